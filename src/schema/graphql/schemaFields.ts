import type { TranslateOptions } from '../../core/options.js';
import { withCatalog } from '../withCatalog.js';
import type { FilterArgument } from './lists.js';
import type { SchemaSource } from './readSchema.js';
import { findTable, type Table } from './table.js';

/** The options of the translators that read a GraphQL schema. */
export interface SchemaOptions extends TranslateOptions {
    /**
     * Gives the fields' types and operators. A `GraphQLSchema` or an introspection result. In a wrapper the
     * default is the provider's `getIntrospection()`, which `null` turns off.
     */
    schema?: SchemaSource | null;
    /** The records' type in `schema`, or the query that lists them. In a wrapper the default is the resource. */
    resource?: string;
}

/** Options over whose `fields` a schema has been laid. */
export type WithSchema<Options> = Options & {
    /** The list that `resource` names. Undefined where there is no schema. */
    schemaTable?: Table;
};

/** Lays the options' schema over their `fields`, unless a wrapper has done so for this request already. */
export function withSchema<Options extends SchemaOptions>(
    options: WithSchema<Options>,
    argument: FilterArgument,
): WithSchema<Options> {
    const { schema, resource, schemaTable } = options;
    if (!schema || schemaTable) return options;
    const table = findTable(schema, resource, argument);
    if (!table) {
        throw new TypeError(
            `The schema has no list of "${resource}" that takes \`${argument}\`. Check \`resource\`.`,
        );
    }
    return withTable(options, table);
}

export function withTable<Options extends SchemaOptions>(
    options: Options,
    table: Table,
): WithSchema<Options> {
    const { catalog, resource, input } = table;
    const filterable = Object.keys(catalog[resource].columns).filter(name => !input || input[name]);
    return { ...withCatalog(options, catalog, resource, filterable), schemaTable: table };
}
