import { newlyAvailable, type Matcher } from '../stories/webFeatures.js';
import type { Row } from './harness/form.js';

/** Three filters that every backend answers: as a user enters them, as list state holds them, and on the data. */
export const threeFilters = {
    rows: [
        ['Groups', 'Includes all of', { pick: ['CSS'] }],
        ['Baseline', 'Equals', { pick: ['Widely available'] }],
        ['Newly available', 'Is after', '2021-01-01'],
    ] as Row[],
    keys: { group_ids_inc: ['css'], baseline_eq: 'high', baseline_low_date_gt: '2021-01-01' },
    matches: (f =>
        f.group?.includes('css') &&
        f.status.baseline === 'high' &&
        newlyAvailable(f)! > '2021-01-01') as Matcher,
};
