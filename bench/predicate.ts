import { deepStrictEqual, ok } from 'node:assert';
import { guard } from '@ucast/mongo2js';
import { Query } from 'mingo';
import { toPredicate } from 'ra-stacked-filters/memory';
import sift from 'sift';
import { features, type Feature } from '../stories/data/records.js';
import { heading, race, report, type Target } from './measure.js';
import { fields, filter, rowsOf } from './rows.js';

type Mongo = Record<string, unknown>;
type Test = (row: Feature) => boolean;

const UCAST = '@ucast/mongo2js';
const rows = rowsOf(100_000);

const libraries: Record<string, (query: Mongo) => Test> = {
    [UCAST]: query => guard(query) as Test,
    sift: query => sift.default(query),
    mingo(query) {
        const compiled = new Query(query);
        return row => compiled.test(row);
    },
};

// As in an app, other filters have run first, so no contestant's code is specialised for the measured one.
const earlier: [Mongo, Mongo][] = [
    [
        { discouraged_eq: false, firefox_version_lt: 90 },
        { discouraged: false, firefox_version: { $lt: 90 } },
    ],
    [
        { description_starts_with: 'the', first_browser_id_neq: 'edge' },
        { description: /^the/i, first_browser_id: { $ne: 'edge' } },
    ],
    [
        { _or: [{ group_ids_inc: ['css'] }, { baseline_low_date_is_null: true }] },
        { $or: [{ group_ids: { $all: ['css'] } }, { baseline_low_date: null }] },
    ],
    [
        { first_shipped_at_gt: '2020-01-01T00:00:00Z', name_ends_with: ')' },
        { first_shipped_at: { $gt: '2020-01-01T00:00:00Z' }, name: /\)$/ },
    ],
    [
        { chrome_version_eq_any: [1, 4], baseline_neq: 'low' },
        { chrome_version: { $in: [1, 4] }, baseline: { $ne: 'low' } },
    ],
];
for (const [ours, theirs] of earlier) {
    const some = rows.slice(0, 20_000);
    some.filter(toPredicate(ours, { fields }));
    for (const compile of Object.values(libraries)) some.filter(compile(theirs));
}

const mongo = {
    baseline: { $in: ['high', 'low'] },
    chrome_version: { $gte: 20 },
    baseline_low_date: { $gte: '2018-01-01' },
    browser_ids: { $in: ['safari_ios'] },
    name: /e/i,
};

const byHand: Test = row =>
    (row.baseline === 'high' || row.baseline === 'low') &&
    row.chrome_version !== null &&
    row.chrome_version >= 20 &&
    row.baseline_low_date !== null &&
    row.baseline_low_date >= '2018-01-01' &&
    row.browser_ids.includes('safari_ios') &&
    row.name.toLowerCase().includes('e');

function compare(layout: string, rows: Feature[], target?: Target): void {
    // Compiling is part of the work.
    const contestants: Record<string, () => Feature[]> = {
        ours: () => rows.filter(toPredicate(filter, { fields })),
        untyped: () => rows.filter(toPredicate(filter)),
        hand: () => rows.filter(byHand),
        ...Object.fromEntries(
            Object.entries(libraries).map(([name, compile]) => [name, () => rows.filter(compile(mongo))]),
        ),
    };
    const expected = contestants.hand();
    ok(expected.length > 0);
    for (const [name, run] of Object.entries(contestants))
        deepStrictEqual(run(), expected, `${name} disagrees`);

    const times = race(contestants);
    heading(`toPredicate: five conditions, 100,000 rows ${layout}, ${times.ours.toFixed(1)} ms`);
    report(`faster than ${UCAST}`, times[UCAST] / times.ours, target);
    report('the same with no `fields`', times[UCAST] / times.untyped, target);
    report('faster than sift', times.sift / times.ours);
    report('faster than mingo', times.mingo / times.ours);
    report('slower than a hand-written function', times.ours / times.hand);
}

compare('parsed from JSON', rows);
// Their texts and lists fit in the processor's cache, so this shows the work without the wait for memory.
compare(
    'that share their values',
    rows.map((_row, index) => ({ ...features[index % features.length] })),
    { atLeast: 2.5 },
);
