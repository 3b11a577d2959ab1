import type { Filter } from '../../src/core/options.js';
import { mergeIntoFilter } from '../../src/provider/planRequest.js';
import type {
    Adapter,
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/provider.js';
import { withFilters } from '../../src/provider/withFilters.js';
import { prepareSchema } from '../../src/schema/graphql/prepareSchema.js';
import type { SimpleGraphqlOptions } from './dialect.js';
import { refuse } from './tests.js';
import { toSimpleGraphql } from './toSimpleGraphql.js';

// The keys are merged as an object, and only then encoded.
const translate = (filter: Filter, options?: SimpleGraphqlOptions): Filter =>
    toSimpleGraphql(filter, { ...options, json: false });

const adapter: Adapter<Filter, SimpleGraphqlOptions> = {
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
        prepare: prepareSchema(dataProvider, 'filter'),
    });
