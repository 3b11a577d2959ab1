import type { Catalog, CatalogColumn, CatalogRelation, CatalogResource } from './catalog.js';
import { faultOfName } from './names.js';
import { relationsOf, type Step } from './relations.js';

/** What a reader has found out about a table or a view. */
export interface Table {
    resource: string;
    /** Its name without its schema. */
    name: string;
    /** In their order. A text in place of a column is the reason to leave it out. */
    columns: Map<string, CatalogColumn | string>;
    primaryKey: string[];
    uniqueKeys: string[][];
    /** The columns of each index, where the reader has looked. */
    indexes?: string[][];
    foreignKeys: ForeignKey[];
}

export interface ForeignKey {
    columns: string[];
    resource: string;
    /** The columns of that resource, in the same order. */
    to: string[];
}

export const emptyTable = (resource: string, name: string): Table => ({
    resource,
    name,
    columns: new Map(),
    primaryKey: [],
    uniqueKeys: [],
    foreignKeys: [],
});

export const cannotFilter = (type: string): string => `filters cannot compare its type, ${type}`;

/** How a backend is told the way to related rows. */
export type Route = (steps: Step[]) => Pick<CatalogRelation, 'joins' | 'path'>;

/** Makes a catalog of tables, with a relation for each foreign key and for each way back. */
export function catalogOf(
    given: Table[],
    route: Route,
    common: Pick<CatalogResource, 'dialect'> = {},
): Catalog {
    const byResource = new Map(given.map(table => [table.resource, table]));
    // A key can point to a table that the user may not read, or to a schema that was not asked for.
    const tables = given.map(table => ({
        ...table,
        foreignKeys: withoutTwins(table.foreignKeys).filter(key => byResource.has(key.resource)),
    }));
    const relations = relationsOf(tables);

    function columnOf(table: Table, name: string, column: CatalogColumn): CatalogColumn {
        const keys = table.foreignKeys.filter(key => key.columns.length === 1 && key.columns[0] === name);
        const toRecord = keys.find(key => sameColumns(key.to, keyOf(byResource.get(key.resource)!)));
        // An enum has its choices, and a day its calendar.
        const isId = ['number', 'text', 'id'].includes(column.type ?? '');
        return toRecord && isId ? { ...column, reference: toRecord.resource } : column;
    }

    function describe(table: Table): CatalogResource {
        const columns = new Map<string, CatalogColumn>();
        const skipped = new Map<string, string>();
        for (const [name, column] of table.columns) {
            const fault = faultOfName(name);
            if (typeof column === 'string') skipped.set(name, column);
            else if (fault) skipped.set(name, fault);
            else columns.set(name, columnOf(table, name, column));
        }
        const related = relations
            .get(table)!
            .map(({ name, many, steps }) => [
                name,
                { resource: steps.at(-1)!.table.resource, many, ...route(steps) },
            ]);
        return {
            ...common,
            key: keyOf(table),
            columns: Object.fromEntries(columns),
            relations: Object.fromEntries(related),
            skipped: Object.fromEntries(skipped),
        };
    }

    return Object.fromEntries(tables.map(table => [table.resource, describe(table)]));
}

const sameColumns = (a: string[], b: string[]): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Migrations often add the same constraint twice. */
const withoutTwins = (keys: ForeignKey[]): ForeignKey[] => [
    ...new Map(keys.map(key => [JSON.stringify([key.columns, key.resource, key.to]), key])).values(),
];

/** With no primary key, unique columns that are never null tell rows apart as well. */
function keyOf({ primaryKey, uniqueKeys, columns }: Table): string[] {
    const isRequired = (name: string) => (columns.get(name) as CatalogColumn | undefined)?.nullable === false;
    return primaryKey.length ? primaryKey : (uniqueKeys.find(key => key.every(isRequired)) ?? []);
}
