import { quote } from '../../core/errors.js';
import type { Catalog, SqlDialect } from '../catalog.js';
import { catalogOf, type Route, type Table } from '../tables.js';
import { readMysql } from './mysql.js';
import { readPostgres } from './postgres.js';
import type { Query, Reader, Row } from './query.js';
import { readSqlite } from './sqlite.js';

interface DatabaseOptions {
    /** Default: `'postgres'`. MariaDB is `'mysql'`. */
    dialect?: SqlDialect;
    /** The schemas to read. Default: on MySQL the current database, and elsewhere all that are not the engine's own. */
    schemas?: readonly string[];
}

const READERS: Record<SqlDialect, Reader> = { postgres: readPostgres, mysql: readMysql, sqlite: readSqlite };

/**
 * Reads the tables and views of a database, in a few queries that change nothing. `run` gives a statement's rows.
 *
 * @example
 * const catalog = await describeDatabase(async (sql, params) => (await pool.query(sql, params)).rows);
 */
export async function describeDatabase(
    run: (sql: string, params: string[]) => readonly unknown[] | PromiseLike<readonly unknown[]>,
    { dialect = 'postgres', schemas }: DatabaseOptions = {},
): Promise<Catalog> {
    if (!Object.hasOwn(READERS, dialect)) throw new TypeError('`dialect` is postgres, mysql or sqlite.');
    if (schemas && (!Array.isArray(schemas) || !schemas.length)) {
        throw new TypeError("`schemas` must be a list, such as ['public'].");
    }

    const query: Query = async (sql, params = []) => {
        const rows = await run(sql, params);
        if (!Array.isArray(rows) || rows.some(row => typeof row !== 'object' || Array.isArray(row))) {
            const fix = 'With pg that is `result.rows`, and with mysql2 `result[0]`.';
            throw new TypeError(
                `describeDatabase needs a list of rows as objects, but got ${quote(rows)}. ${fix}`,
            );
        }
        return rows as Row[];
    };

    const tables = await READERS[dialect](query, schemas);
    if (schemas && !tables.length)
        throw new TypeError(`There is no table to read in ${schemas.join(', ')}. Check \`schemas\`.`);
    return catalogOf(withoutDottedNames(tables), joins, { dialect });
}

const joins: Route = steps => ({
    joins: steps.map(({ table, foreignKey: { columns, to }, isReverse }) => ({
        table: table.resource,
        on: Object.fromEntries(
            columns.map((name, index) => (isReverse ? [to[index], name] : [name, to[index]])),
        ),
        ...(isReverse && hasIndexOn(table, columns) && { indexed: true }),
    })),
});

const hasIndexOn = ({ indexes = [] }: Table, columns: string[]): boolean =>
    indexes.some(index => columns.every(name => index.slice(0, columns.length).includes(name)));

/** In the name of a table, a dot would be taken for the end of its schema. So it has no columns and no relations. */
function withoutDottedNames(tables: Table[]): Table[] {
    const isDotted = ({ name, resource }: Table) => name.includes('.') || resource.split('.').length > 2;
    const dotted = new Set(tables.filter(isDotted).map(table => table.resource));
    return tables.map(table => {
        if (!isDotted(table)) {
            return { ...table, foreignKeys: table.foreignKeys.filter(key => !dotted.has(key.resource)) };
        }
        const columns = new Map([...table.columns.keys()].map(name => [name, "its table's name has a dot"]));
        return { ...table, columns, foreignKeys: [] };
    });
}
