import { backendPath, listedField, withDeclared, type Field } from '../../core/fields.js';
import { isTemporal } from '../../core/fieldTypes.js';
import { lazyFields } from '../../core/lazyFields.js';
import type { TranslateOptions } from '../../core/options.js';
import type { SchemaSource } from './readSchema.js';
import { fieldAt, findTable, type FilterArgument, type Table } from './table.js';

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

export const withTable = <Options extends SchemaOptions>(
    options: Options,
    table: Table,
): WithSchema<Options> => ({
    ...options,
    fields: schemaFields(table, options),
    schemaTable: table,
});

/** `fields` completed by the schema. It lists the given fields, or else the table's own that can be filtered on. */
function schemaFields(table: Table, options: TranslateOptions): Record<string, Field> {
    const { fields, allowUnlisted, strict } = options;
    const columns = () => Object.keys(table.row).filter(name => !table.input || table.input[name]);
    return lazyFields(fields ? Object.keys(fields) : columns(), name => {
        const declared = listedField(fields, name);
        const isAllowed = declared || !fields || (!strict && (allowUnlisted || name === 'id'));
        if (!isAllowed) return undefined;
        const inSchema = fieldAt(table, backendPath(name, fields));
        return declared && inSchema ? completed(declared, inSchema) : (declared ?? inSchema);
    });
}

function completed(declared: Field, inSchema: Field): Field {
    const field = withDeclared(inSchema, declared);
    // A day picker on a timestamp column still means the whole day, so here the schema knows better.
    return isTemporal(declared) && isTemporal(inSchema) ? { ...field, type: inSchema.type } : field;
}
