import { withFilters } from 'ra-stacked-filters/translators';
import { toAppSync } from '../../examples/appSync.js';
import { appSyncProvider } from '../backends/appSync.js';
import { selectThrough } from '../backends/listIds.js';
import * as columns from './columns/fixtures.js';
import { itemsWith } from './columns/generators.js';
import type { ItemsBackend } from './columns/suite.js';
import { keysOf } from './keysOf.js';
import { roundsOf } from './properties.js';
import { describeBackend, describeFixtures, describeRounds } from './suite.js';

let provider = appSyncProvider([]);

const withoutNulls = (post: object) =>
    Object.fromEntries(Object.entries(post).filter(([, value]) => value !== null));

describeBackend({
    name: "the docs' AppSync translator",
    // An item with no value may lack the attribute, or hold a null.
    load: ({ posts }) =>
        (provider = appSyncProvider(posts.map(post => (post.id % 2 ? post : withoutNulls(post))))),
    select: selectThrough(options => withFilters(provider, toAppSync, options)),
    refusals: {
        allows: (filter, options) =>
            keysOf(filter, options).some(
                ({ field, operator, value }) =>
                    /^(author|comments)(\.|$)/.test(field) ||
                    /^n?q$|_with$/.test(operator) ||
                    (!!options.fields![field].array &&
                        (operator.endsWith('null') || [value].flat().includes(null))),
            ),
        cases: 42,
        share: 0.55,
    },
});

const onItems: ItemsBackend = {
    name: "the docs' AppSync translator",
    // An AWSDateTime always has a zone.
    load: ({ items }) =>
        (provider = appSyncProvider(
            items.map(item => ({
                ...item,
                naive: item.naive && new Date(`${item.naive}Z`).toJSON(),
                at: item.at && new Date(`${item.at}`).toJSON(),
            })),
        )),
    select: selectThrough(options => withFilters(provider, toAppSync, options), 'items'),
    refusals: {
        allows: (filter, options) =>
            keysOf(filter, options).some(
                ({ field, operator, value }) =>
                    /^(owner|lines|meta|labels|email|code)/.test(field) ||
                    (/^n?q$|_with$/.test(operator) && field !== 'stage') ||
                    (field === 'tags' && (operator.endsWith('null') || [value].flat().includes(null))),
            ),
        cases: 25,
        share: 0.5,
    },
};

// GraphQL has no integer of 64 bits.
const cases = columns.cases.filter(({ filter }) => !Object.keys(filter)[0].startsWith('big'));
describeFixtures(onItems, { ...columns, cases }, 'column cases');
describeRounds(
    onItems,
    () =>
        roundsOf(
            itemsWith(name => name !== 'big'),
            { runs: 200 },
        ),
    'columns and filters',
);
