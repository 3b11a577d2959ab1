import { backendPath, listedField, type Field } from '../../core/fields.js';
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

/** The table that the options name, if they have a schema, and the options with its fields. */
export function withSchema(options: SchemaOptions, argument: FilterArgument): [TranslateOptions, Table?] {
    const { schema, resource } = options;
    if (!schema) return [options];
    const table = findTable(schema, resource, argument);
    if (!table)
        throw new TypeError(
            `The schema has no list of "${resource}" that takes \`${argument}\`. Check \`resource\`.`,
        );
    return [{ ...options, fields: schemaFields(table, options) }, table];
}

/**
 * `fields` completed by the schema. A Proxy, since cyclic relations have paths without end: it lists the given
 * fields, or else the table's own, and finds the others when they are asked for.
 */
export function schemaFields(
    table: Table,
    { fields, allowUnlisted }: TranslateOptions,
): Record<string, Field> {
    const found: Record<string, Field | undefined> = Object.create(null);

    function describe(name: string): Field | undefined {
        const given = listedField(fields, name);
        if (fields && !given && !allowUnlisted && name !== 'id') return undefined;
        const known = fieldAt(table, backendPath(name, fields));
        if (!given || !known) return given ?? known;
        // A day picker on a timestamp column still means the whole day.
        const isMoment = [given, known].every(({ type }) => type?.startsWith('date'));
        const said = Object.entries(given).filter(
            ([key, value]) => value !== undefined && !(isMoment && key === 'type'),
        );
        return { ...known, ...Object.fromEntries(said) };
    }

    const get = (_target: object, name: string | symbol) =>
        (found[name as string] ??= describe(String(name)));
    return new Proxy(
        {},
        {
            get,
            getOwnPropertyDescriptor: (target, name) =>
                get(target, name) && { enumerable: true, configurable: true },
            ownKeys: () =>
                Object.keys(fields ?? table.row).filter(name => fields || !table.input || table.input[name]),
        },
    );
}
