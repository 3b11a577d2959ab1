import type { Filter } from '../../src/model/options.js';
import { mergeIntoFilter } from '../core/planRequest.js';
import type {
    Adapter,
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../core/provider.js';
import { withFilters } from '../core/withFilters.js';
import { refuse } from './tests.js';
import { toSimpleGraphql } from './toSimpleGraphql.js';

const adapter: Adapter<Filter> = {
    send(params, query) {
        const { filter, target } = params;
        // No row is no row, whichever keys it turns off.
        if ((query.ids as unknown[] | undefined)?.length === 0) return { ...params, filter: query };
        const hasOthers = target !== undefined || Object.values(filter).some(value => value !== undefined);
        if (query.ids ? hasOthers : filter.ids && Object.keys(query).length) {
            refuse({ key: 'ids' }, 'combine a list of ids with other conditions');
        }
        // In getManyReference the provider writes the target over a key of the same name.
        if (typeof target === 'string' && Object.hasOwn(query, target)) {
            if (query[target] === null || String(query[target]) !== String(params.id)) {
                refuse({ key: target }, 'combine these conditions on one field');
            }
        }
        return mergeIntoFilter(params, query);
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
    options?: PerResource<WrapperOptions>,
): FilteringProvider<Provider> => withFilters(dataProvider, toSimpleGraphql, options, adapter);
