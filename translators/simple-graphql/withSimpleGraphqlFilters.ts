import type { Filter } from '../../src/core/options.js';
import { KeyClash, keyLostToTarget, mergeIntoFilter } from '../../src/provider/mergeIntoFilter.js';
import type {
    Adapter,
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import type { SimpleGraphqlOptions } from './dialect.js';
import { prepareColumns } from './prepareColumns.js';
import { toSimpleGraphql } from './toSimpleGraphql.js';

// The keys are merged as an object, and only then encoded.
const translate = (filter: Filter, options?: SimpleGraphqlOptions): Filter =>
    toSimpleGraphql(filter, { ...options, json: false });

const adapter: Adapter<Filter, SimpleGraphqlOptions> = {
    send(params, query) {
        const { filter, target } = params;
        // `ids` turns off every other key, which does no harm when it selects no row.
        const selectsNoRow = Array.isArray(query.ids) && query.ids.length === 0;
        if (selectsNoRow) return { ...params, filter: query };
        const appKey = target ?? Object.keys(filter).find(key => filter[key] !== undefined);
        if (query.ids && appKey !== undefined) throw new KeyClash(String(appKey));
        if (filter.ids && Object.keys(query).length > 0) throw new KeyClash('ids');
        const lost = keyLostToTarget(params, query);
        if (lost !== undefined) throw new KeyClash(lost);
        return mergeIntoFilter(params, query);
    },
    encode(params, { json }) {
        if (!json) return params;
        const { filter, target, id } = params;
        // The provider cannot add the target of getManyReference to a string.
        const text: unknown = JSON.stringify({
            ...filter,
            ...(typeof target === 'string' && { [target]: id }),
        });
        return { ...params, filter: text as Filter };
    },
};

/**
 * Teaches ra-data-graphql-simple the filter keys, as far as json-graphql-server can answer them.
 *
 * @example
 * const dataProvider = withSimpleGraphqlFilters(buildGraphQLProvider({ clientOptions }), { fields: config });
 */
export const withSimpleGraphqlFilters = <Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<WrapperOptions & SimpleGraphqlOptions>,
): FilteringProvider<Provider> =>
    withFilters(dataProvider, translate, options, {
        ...adapter,
        prepare: prepareColumns(dataProvider),
    });
