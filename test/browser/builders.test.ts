import { chromeVersion, firstShipped, newlyAvailable, type Matcher } from '../stories/webFeatures.js';
import { test } from './harness/fixtures.js';
import { stackFilters, type Row } from './harness/form.js';
import { expectFeatures, openPlayground } from './harness/playground.js';

const cases: [behaviour: string, Row, Matcher][] = [
    ['textFilter takes punctuation literally', ['Name', 'Contains', ' () '], f => f.name.includes('()')],
    [
        'numberFilter keeps rows with no value under a negation',
        ['Chrome version', 'Does not equal', '1'],
        f => chromeVersion(f) !== 1,
    ],
    [
        'numberFilter includes both ends of a range',
        ['Chrome version', 'Is between', { from: '100', to: '105' }],
        f => chromeVersion(f) >= 100 && chromeVersion(f) <= 105,
    ],
    [
        'dateFilter leaves out the day itself',
        ['Newly available', 'Is after', '2023-03-27'],
        f => newlyAvailable(f)! > '2023-03-27',
    ],
    [
        'dateFilter finds missing dates',
        ['Widely available', 'Has no value'],
        f => !f.status.baseline_high_date,
    ],
    // 19:00 in New York is midnight UTC, at the start of the day on which Chrome 1 came out.
    [
        'dateTimeFilter reads a time in the local zone',
        ['First shipped at', 'Equals', '2008-12-10T19:00'],
        f => firstShipped(f).at === Date.UTC(2008, 11, 11),
    ],
    ['booleanFilter applies Yes', ['Discouraged', 'Equals', { pick: ['Yes'] }], f => f.discouraged],
    ['booleanFilter applies No', ['Discouraged', 'Equals', { pick: ['No'] }], f => !f.discouraged],
    [
        'choicesFilter takes several choices',
        ['Baseline', 'Is any of', { pick: ['Newly available', 'Limited availability'] }],
        f => f.status.baseline !== 'high',
    ],
    [
        'choicesArrayFilter can require every choice',
        ['Supported in', 'Includes all of', { pick: ['Firefox', 'Safari'] }],
        f => f.status.support.firefox && f.status.support.safari,
    ],
    [
        'referenceFilter picks a record by name',
        ['First shipped in', 'Equals', { pick: ['Firefox'] }],
        f => firstShipped(f).browser === 'firefox',
    ],
    [
        'referenceArrayFilter picks several records',
        ['Groups', 'Includes any of', { pick: ['Grid', 'Flexbox'] }],
        f => f.group?.includes('grid') || f.group?.includes('flexbox'),
    ],
];

for (const [behaviour, row, matches] of cases) {
    test(behaviour, async ({ page }) => {
        await openPlayground(page);
        await stackFilters(page, row);
        await expectFeatures(page, matches);
    });
}
