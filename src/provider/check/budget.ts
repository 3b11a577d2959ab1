import type { FilterError } from '../../core/errors.js';
import { MAX_ROWS_IN_MEMORY } from '../wrapperOptions.js';
import type { Reading } from './readList.js';
import type { Sample } from './sample.js';
import type { Settings } from './settings.js';

/** The client fallback may read the whole list for each filter. This is how many rows it may read in all. */
const FALLBACK_ROWS = 500_000;

export type Limit = 'maxFilters' | 'maxSeconds' | 'fallback';

/** Keeps count of the time taken, and of the rows that a wrapper has read to answer in memory. */
export interface Budget {
    countAnswer: (reading: Reading) => void;
    countRefusal: (error: FilterError) => void;
    /** The limit of which this share is used up, if any. */
    spent: (share: number) => Limit | undefined;
}

/** The wrapper's own requests cannot be seen from outside, so the fallback is known by the shape of its answers. */
export function budgetOf(sample: Sample, { clientFallback, filter, maxSeconds }: Settings): Budget {
    const start = Date.now();
    const maxRows = clientFallback?.maxRows ?? MAX_ROWS_IN_MEMORY;
    const isShapeTelling = !sample.hasTotalAndPageInfo || !!clientFallback;
    // If the permanent filter was itself applied in memory, the sample's total is less than what was read for it.
    const mayBeNarrowed = sample.hasTotalAndPageInfo && Object.keys(filter).length > 0;
    const listSize = sample.isComplete ? sample.rows.length : sample.total;
    const rowsPerReading = mayBeNarrowed ? maxRows : Math.min(listSize ?? maxRows, maxRows);
    let rows = 0;

    return {
        countAnswer({ hasTotalAndPageInfo, pages }) {
            if (isShapeTelling && hasTotalAndPageInfo) rows += rowsPerReading * pages;
        },
        countRefusal({ code }) {
            // With no total, the fallback learns that there are too many rows only by reading them.
            if (code === 'too_large' && sample.total === undefined) rows += rowsPerReading;
        },
        spent(share) {
            if (rows >= FALLBACK_ROWS * share) return 'fallback';
            return Date.now() - start > maxSeconds * 1000 * share ? 'maxSeconds' : undefined;
        },
    };
}
