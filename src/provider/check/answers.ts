import type { FilterError } from '../../core/errors.js';
import { vocabularyOf } from '../../core/fields.js';
import { splitKey } from '../../core/syntax/splitKey.js';
import type { Row } from '../types.js';
import { expectationOf, type Expectation } from './expectation.js';
import { columnsOf, type Probe } from './probes.js';
import { keyOf, type Reading } from './readList.js';
import { comesBefore, isAscending, type Sample } from './sample.js';
import { isPassthrough } from '../wrapperOptions.js';
import type { Settings } from './settings.js';
import type { Id } from './types.js';

/** The server's rows for a probe, set against the evaluator's. */
export interface Answer {
    kind: 'answer';
    probe: Probe;
    ids: Id[];
    total?: number;
    /** The returned rows that match. */
    rightIds: Id[];
    /** Returned rows that do not match, whether sampled or not. */
    extra: Row[];
    /** Some of those fail only the permanent filter. */
    breaksPermanentFilter: boolean;
    /** Sampled rows that match, and that the answer shows to be left out. */
    missing: Row[];
    /** Some other sampled row matches and was not returned, but nothing proves that a fault. */
    isInDoubt: boolean;
    /** Every sampled row was returned. */
    hasAllRows: boolean;
    hasDuplicates: boolean;
    isMiscounted: boolean;
    isOnePage: boolean;
}

export type Outcome =
    | Answer
    | { kind: 'refusal'; probe: Probe; error: FilterError }
    | { kind: 'failure'; probe: Probe; error: unknown };

export const isWrong = (answer: Answer): boolean =>
    answer.extra.length > 0 || answer.missing.length > 0 || answer.hasDuplicates || answer.isMiscounted;

/** Makes the function that sets a reading against what its probe expects. */
export function judgeOf(sample: Sample, settings: Settings): (probe: Probe, reading: Reading) => Answer {
    const permanent = permanentConditions(sample, settings);

    return (probe, reading) => {
        // A period means other days if midnight has passed since the probe was made.
        const expectsNow = expectationOf(probe.filter, columnsOf(probe), settings);
        const fails = (row: Row) => probe.expects(row) === false && expectsNow(row) === false;
        const failsPermanent = (row: Row) => permanent.some(expects => expects(row) === false);
        const extra = new Set(reading.rows.filter(row => fails(row) || failsPermanent(row)));

        const returned = new Set(reading.rows.map(keyOf));
        const absent = [...probe.selected].filter(row => !returned.has(keyOf(row)) && expectsNow(row));
        const last = sample.isSorted && isAscending(reading.rows) ? reading.rows.at(-1) : undefined;
        const missing = absent.filter(row => reading.isComplete || (last && comesBefore(row, last)));
        return {
            kind: 'answer',
            probe,
            ids: reading.ids,
            total: reading.total,
            rightIds: reading.rows.filter(row => !extra.has(row)).map(row => row.id as Id),
            extra: [...extra].slice(0, settings.sampleSize),
            breaksPermanentFilter: [...extra].some(failsPermanent),
            missing,
            isInDoubt: missing.length < absent.length,
            hasAllRows: sample.rows.every(row => returned.has(keyOf(row))),
            hasDuplicates: reading.ids.length > reading.rows.length,
            isMiscounted: reading.isMiscounted,
            isOnePage: reading.pages === 1,
        };
    };
}

/**
 * The keys of the permanent filter that every answer must satisfy too. A key may have the provider's own meaning,
 * so it counts only if the sample agrees with ours. For a bare key, that takes all of the rows.
 */
function permanentConditions({ rows, isComplete }: Sample, settings: Settings): Expectation[] {
    return Object.entries(settings.filter).flatMap(([key, value]) => {
        const isBare = !splitKey(key, vocabularyOf(settings.fields)).suffix;
        if (isPassthrough(settings, key, value) || (isBare && !isComplete)) return [];
        try {
            const expects = expectationOf({ [key]: value }, [], settings);
            return rows.every(row => expects(row) !== false) ? expects : [];
        } catch {
            return [];
        }
    });
}
