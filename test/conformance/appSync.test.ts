import { withFilters } from 'ra-stacked-filters/translators';
import { toAppSync } from '../../examples/appSync.js';
import { appSyncProvider } from '../backends/appSync.js';
import { selectThrough } from '../backends/listIds.js';
import { keysOf } from './keysOf.js';
import { describeBackend } from './suite.js';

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
