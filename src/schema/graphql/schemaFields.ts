import {
    backendPath,
    isWellFormed,
    listedField,
    withDeclared,
    withImplied,
    type Field,
} from '../../core/fields.js';
import { lazyFields } from '../../core/lazyFields.js';
import type { TranslateOptions } from '../../core/options.js';
import { splitKey } from '../../core/syntax/splitKey.js';
import type { SchemaSource } from './readSchema.js';
import { fieldAt, findTable, jsonColumnOf, type FilterArgument, type Table } from './table.js';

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
        const path = backendPath(name, fields);
        const inSchema = fieldAt(table, path);
        if (declared && inSchema) return completed(declared, inSchema);
        return declared ?? inSchema ?? (isKeyInJson(table, name, path) ? {} : undefined);
    });
}

/** A schema shows a JSON column but not its keys, so any name under one is a field, short of an operator's suffix. */
const isKeyInJson = (table: Table, name: string, path: string): boolean =>
    !!jsonColumnOf(table, path) && isWellFormed(name) && !splitKey(name, { isField: () => false }).suffix;

/** What the schema says of a field, with the app's own word laid over it. */
function completed(declared: Field, inSchema: Field): Field {
    // A filter's values are not the column's until `serialize` has had them.
    const known = declared.serialize ? { ...inSchema, values: undefined } : inSchema;
    return withDeclared(known, withImplied(declared));
}
