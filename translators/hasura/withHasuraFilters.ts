import { isHasuraRawQuery } from '../../src/core/syntax/rawQuery.js';
import type {
    Adapter,
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import { prepareSchema } from '../../src/schema/graphql/prepareSchema.js';
import type { SchemaOptions } from '../../src/schema/graphql/schemaFields.js';
import type { BoolExp } from './boolExp.js';
import { toHasura } from './toHasura.js';

const adapter: Adapter<BoolExp, SchemaOptions> = {
    // ra-data-hasura appends `customFilters` to `where._and` untouched, provided that `filter` is an object.
    send: (params, where) => ({
        ...params,
        customFilters: [...((params.customFilters as BoolExp[] | undefined) ?? []), where],
    }),
    isNative: (_key, value) => isHasuraRawQuery(value),
};

/**
 * Teaches ra-data-hasura the filter keys. Types and operators come from the provider's introspection.
 *
 * @example
 * const dataProvider = withHasuraFilters(await buildHasuraProvider({ clientOptions }), { fields: config });
 */
export const withHasuraFilters = <Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<WrapperOptions & SchemaOptions>,
): FilteringProvider<Provider> =>
    withFilters(dataProvider, toHasura, options, {
        ...adapter,
        prepare: prepareSchema(dataProvider, 'where'),
    });
