import type { Catalog, CatalogColumn } from './catalog.js';
import { arrayOf, postgresColumn } from './postgresTypes.js';
import type { Step } from './relations.js';
import { cannotFilter, catalogOf, emptyTable, type Route, type Table } from './tables.js';

interface Property {
    /** The column's type in PostgreSQL. */
    format?: string;
    enum?: string[];
    description?: string;
}

interface Definition {
    required?: string[];
    properties?: Record<string, Property>;
}

/** The values of each enum, by its type's name. */
type Enums = Map<string | undefined, string[]>;

/**
 * Reads the OpenAPI document that PostgREST serves at its root.
 *
 * @example
 * const catalog = describePostgrest(await (await fetch(apiUrl)).json());
 */
export function describePostgrest(document: object): Catalog {
    const { swagger, definitions } = Object(document) as {
        swagger?: string;
        definitions?: Record<string, Definition>;
    };
    if (!swagger && !definitions) {
        throw new TypeError(
            "describePostgrest takes the OpenAPI document that is served at PostgREST's root.",
        );
    }
    // An array of an enum shows no values, but another column of that type may.
    const properties = Object.values(definitions ?? {}).flatMap(each => Object.values(each.properties ?? {}));
    const enums: Enums = new Map(properties.flatMap(each => (each.enum ? [[each.format, each.enum]] : [])));
    const tables = Object.entries(definitions ?? {}).map(([name, definition]) =>
        tableOf(name, definition, enums),
    );
    return catalogOf(tables, embedding);
}

function tableOf(resource: string, { required = [], properties = {} }: Definition, enums: Enums): Table {
    const table = emptyTable(resource, resource);
    for (const [name, property] of Object.entries(properties)) {
        const { format = 'unknown', description = '' } = property;
        const column = columnOf(format, enums);
        table.columns.set(
            name,
            column ? { ...column, nullable: !required.includes(name) } : cannotFilter(format),
        );
        if (description.includes('<pk/>')) table.primaryKey.push(name);
        const [, target, to] = /<fk table='(.*?)' column='(.*?)'\/>/.exec(description) ?? [];
        if (target) table.foreignKeys.push({ columns: [name], resource: target, to: [to] });
    }
    return table;
}

/** Later versions give integers the names that OpenAPI has for them. */
const INTEGERS = new Map([
    ['int32', 'int4'],
    ['int64', 'int8'],
]);

function columnOf(format: string, enums: Enums): CatalogColumn | undefined {
    if (format.endsWith('[]')) return arrayOf(columnOf(format.slice(0, -2), enums));
    if (enums.has(format)) return { type: 'enum', values: enums.get(format) };
    // The type of an extension has its schema in front.
    return postgresColumn(format.endsWith('.citext') ? 'citext' : (INTEGERS.get(format) ?? format));
}

const quoted = (name: string): string => (/^\w+$/.test(name) ? name : `"${name.replace(/["\\]/g, '\\$&')}"`);

/** The column is always given as a hint, since two tables can be tied by more keys than the document shows. */
function embedOf({ from, table, foreignKey, isReverse }: Step): string {
    const column = quoted(foreignKey.columns[0]);
    // Within one table, the hint means the way back.
    return from === table && !isReverse ? column : `${quoted(table.name)}!${column}`;
}

const embedding: Route = steps => ({ path: steps.map(embedOf).join('.') });
