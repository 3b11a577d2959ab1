import { quoteName } from '../../core/quoteName.js';
import type { CatalogColumn } from '../catalog.js';
import type { Table } from '../tables.js';

export type Row = Record<string, unknown>;

/** Runs one statement, and gives its rows as objects. */
export type Query = (sql: string, params?: string[]) => Promise<Row[]>;

/** Reads the tables of one kind of database, in a number of queries that does not depend on theirs. */
export type Reader = (query: Query, schemas: readonly string[] | undefined) => Promise<Table[]>;

/** A column, with the type to read it as where its own takes no plain parameter. */
export type CastColumn = CatalogColumn & { cast?: string };

/** `mark` quotes a name. */
export function withCast({ cast, ...column }: CastColumn, name: string, mark: string): CatalogColumn {
    return cast ? { ...column, sql: `CAST({table}.${quoteName(name, mark)} AS ${cast})` } : column;
}

/** The rows that share each value, in their order. */
export function groupBy<Item>(items: Item[], nameOf: (item: Item) => unknown): Item[][] {
    const groups = new Map<string, Item[]>();
    for (const item of items) {
        const name = JSON.stringify(nameOf(item));
        if (groups.has(name)) groups.get(name)!.push(item);
        else groups.set(name, [item]);
    }
    return [...groups.values()];
}

/** MySQL and SQLite keep a name in a constraint as it was typed there, in any case. */
export const asSpelledIn = (names: Iterable<string>, name: string): string | undefined =>
    [...names].find(each => each.toLowerCase() === name.toLowerCase());
