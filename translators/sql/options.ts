import type { TranslateOptions } from '../../src/core/options.js';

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
