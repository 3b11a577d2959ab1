import { nameField } from '../../src/provider/defaultSearch.js';
import { mergeIntoFilter } from '../../src/provider/mergeIntoFilter.js';
import type {
    Adapter,
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import type { Clause, Pair } from './clause.js';
import { toClause } from './toPostgrest.js';

const adapter: Adapter<Clause> = {
    send(params, { member, embeds, embedded }) {
        if (!member) return params;
        // The provider cannot send a name twice, so where the app has an `and` of its own, ours is negated twice.
        const isTaken = Object.keys(params.filter).some(key => /^and@|@and$/.test(key));
        const tree: Pair = isTaken ? ['not.and', `(not.and(${member}))`] : ['and', `(${member})`];
        // With nothing after its `@`, a key's value is sent untouched.
        const raw = [tree, ...embedded].map(([name, value]) => [`${name}@`, value]);
        const request = mergeIntoFilter(params, Object.fromEntries(raw));
        if (!embeds.length) return request;
        const meta = params.meta as { columns?: string | string[] } | undefined;
        const columns = [meta?.columns?.length ? meta.columns : '*', embeds].flat();
        return { ...request, meta: { ...meta, columns } };
    },
    isNative: key => key.includes('@'),
    // The provider would take `q` for a column.
    defaultSearch: nameField,
};

/**
 * Teaches `@raphiniert/ra-data-postgrest` the filter keys.
 *
 * @example
 * const dataProvider = withPostgrestFilters(postgrestRestProvider(settings), { fields: config });
 */
export const withPostgrestFilters = <Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<WrapperOptions>,
): FilteringProvider<Provider> => withFilters(dataProvider, toClause, options, adapter);
