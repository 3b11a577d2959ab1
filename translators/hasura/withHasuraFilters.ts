import { backendPath } from '../../src/core/fields.js';
import { isHasuraRawQuery } from '../../src/core/syntax/rawQuery.js';
import { nameField } from '../../src/provider/defaultSearch.js';
import type {
    Adapter,
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import { prepareSchema } from '../../src/schema/graphql/prepareSchema.js';
import type { SchemaOptions, WithSchema } from '../../src/schema/graphql/schemaFields.js';
import { fieldAt } from '../../src/schema/graphql/table.js';
import type { BoolExp } from './boolExp.js';
import { explain } from './explain.js';
import { translate, type Translation } from './toHasura.js';

/** The conditions behind each list of `customFilters` that was sent, to blame an error on one of them. */
const sent = /* @__PURE__ */ new WeakMap<object, Translation['conditions']>();

const adapter: Adapter<Translation, SchemaOptions> = {
    // ra-data-hasura appends `customFilters` to `where._and` untouched, provided that `filter` is an object.
    send(params, { where, conditions }) {
        const customFilters = [...((params.customFilters as BoolExp[] | undefined) ?? []), where];
        sent.set(customFilters, conditions);
        return { ...params, customFilters };
    },
    explain: (error, params) => explain(error, sent.get(params.customFilters as object) ?? []),
    isNative: (_key, value) => isHasuraRawQuery(value),
    // The provider would take `q` for a column. One `fields` may serve many resources, so the schema has the last word.
    defaultSearch(options: WithSchema<SchemaOptions>) {
        const { schemaTable: table, fields } = options;
        return nameField(options, name => !table || !!fieldAt(table, backendPath(name, fields)));
    },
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
    withFilters(dataProvider, translate, options, {
        ...adapter,
        prepare: prepareSchema(dataProvider, 'where'),
    });
