import type { Filter, TranslateOptions } from '../../src/core/options.js';

/**
 * One step to a related table.
 *
 * @example
 * const author: SqlJoin = { table: 'authors', on: { author_id: 'id' } };
 */
export interface SqlJoin {
    /** `'authors'`, or `'blog.authors'` with a schema. */
    table: string;
    /** From each column of the table before this one to the column here that equals it. */
    on: Record<string, string>;
    /** An index starts with the columns here. PostgreSQL then counts related rows only for the records that it needs. */
    indexed?: boolean;
}

/**
 * What `toSql` takes beside the filter.
 *
 * @example
 * const options: SqlOptions = { dialect: 'sqlite', table: 'posts', fields: { views: { type: 'number' } } };
 */
export interface SqlOptions extends TranslateOptions {
    /** Default: `'postgres'`. MariaDB is `'mysql'`. */
    dialect?: 'postgres' | 'mysql' | 'sqlite';
    /** The table or alias that qualifies the record's columns. Relations need it. */
    table?: string;
    /** The join of each relation, by its path on the backend. Many-to-many is a list of two. */
    relations?: Record<string, SqlJoin | SqlJoin[]>;
    /** The number of the first `$n` on PostgreSQL. Default: 1. */
    firstParam?: number;
    /** Gives `?` on PostgreSQL too, as Knex takes them. */
    placeholders?: '?';
    /** On MySQL and SQLite, lets each column's collation decide on case, accents and trailing spaces. */
    nativeCollation?: boolean;
}

/**
 * A condition for WHERE, and the values of its placeholders.
 *
 * @example
 * const { sql, params }: SqlCondition = toSql({ views_gt: 10 });
 */
export interface SqlCondition {
    sql: string;
    params: unknown[];
}

/** The arguments of a template's tag. */
export type SqlTemplate = [strings: TemplateStringsArray, ...values: unknown[]];

/** The params of react-admin's `getList`. */
export interface SqlListRequest {
    filter?: Filter;
    sort?: { field: string; order?: string };
    /** Default: the first `maxPerPage` rows. */
    pagination?: { page?: number | string; perPage?: number | string };
}

/**
 * What `toSqlList` takes beside the request. It needs `table` and `fields`.
 *
 * @example
 * const options: SqlListOptions = { ...tableOptions(catalog, 'orders'), scope: { tenant_id: user.tenantId } };
 */
export interface SqlListOptions extends SqlOptions {
    /** The columns that tell rows apart, by which ties are broken. Default: `id`, or with none every selected column. */
    key?: readonly string[];
    /** The fields to select. One that `fields` lacks is selected, but closed to filters. Default: the table's own. */
    columns?: readonly string[];
    /** A filter of the app's own that every row must pass. It may name columns that `fields` does not list. */
    scope?: Filter;
    /** The most rows in a page. Default: 1,000, which react-admin's export asks for. */
    maxPerPage?: number;
}

export interface SqlList {
    rows: SqlCondition;
    /** One row, with the column `count`. */
    count: SqlCondition;
}
