import { quoteName } from '../../core/quoteName.js';
import { emptyTable, type Table } from '../tables.js';
import { asSpelledIn, groupBy, type Query, type Reader, type Row } from './query.js';
import { columnOfType, needsSample, SAMPLE } from './sqliteTypes.js';

const literal = (text: unknown): string => `'${String(text).replaceAll("'", "''")}'`;

/** Lists the tables as `t`, but for those that are given as `schema.name`. */
const listed = (passedOver: string[]): string => `WITH t AS MATERIALIZED (
    SELECT schema AS db, name AS tbl, type FROM pragma_table_list
    WHERE type IN ('table', 'view', 'virtual') AND schema <> 'temp' AND substr(name, 1, 7) <> 'sqlite_'
        AND schema || '.' || name NOT IN (${passedOver.map(literal).join(', ')})
)`;

const COLUMNS = `SELECT db, tbl, c.name, c.type, c."notnull" AS required, c.pk
    FROM t, pragma_table_xinfo(tbl, db) AS c WHERE c.hidden <> 1 ORDER BY db <> 'main', db, tbl, c.cid`;

const UNIQUE_KEYS = `SELECT db, tbl, i.name AS id, i.origin, c.name
    FROM t, pragma_index_list(tbl, db) AS i, pragma_index_info(i.name, db) AS c
    WHERE i."unique" AND NOT i.partial ORDER BY db, tbl, i.name, c.seqno`;

const FOREIGN_KEYS = `SELECT db, tbl, f.id, f."from" AS name, f."table" AS to_tbl, f."to" AS to_name
    FROM t, pragma_foreign_key_list(tbl, db) AS f ORDER BY db, tbl, f.id DESC, f.seq`;

const quoted = (name: unknown): string => quoteName(String(name), '"');

/** One statement for all, with a row for each column. */
function samplesOf(columns: Row[]): string {
    const rows = columns.map(({ db, tbl, name }, index) => {
        const source = `${quoted(db)}.${quoted(tbl)} WHERE ${quoted(name)} IS NOT NULL`;
        return `(${index}, (SELECT ${SAMPLE} FROM (SELECT ${quoted(name)} AS v FROM ${source} LIMIT 1000)))`;
    });
    return `SELECT column1 AS position, column2 AS sample FROM (VALUES ${['(-1, NULL)', ...rows].join(', ')})`;
}

const resourceOf = (db: unknown, tbl: unknown): string => (db === 'main' ? String(tbl) : `${db}.${tbl}`);

/** A view whose table is gone, or a virtual table whose module is missing, fails any query that meets it. */
async function findBroken(query: Query): Promise<string[]> {
    const broken: string[] = [];
    for (const { db, tbl } of await query(`${listed([])} SELECT db, tbl FROM t WHERE type <> 'table'`)) {
        const columns = query(`SELECT name FROM pragma_table_xinfo(${literal(tbl)}, ${literal(db)})`);
        await columns.catch(() => broken.push(`${db}.${tbl}`));
    }
    return broken;
}

export const readSqlite: Reader = async (query, schemas) => {
    let broken: string[] = [];
    async function read(sql: string): Promise<Row[]> {
        const rows = await query(`${listed(broken)} ${sql}`);
        return rows.filter(({ db }) => schemas?.includes(String(db)) ?? true);
    }
    const byKey = (rows: Row[]) => groupBy(rows, ({ db, tbl, id }) => [db, tbl, String(id)]);
    const columns = await read(COLUMNS).catch(async () => {
        broken = await findBroken(query);
        return read(COLUMNS);
    });
    const uniqueKeys = byKey(await read(UNIQUE_KEYS));
    const foreignKeys = byKey(await read(FOREIGN_KEYS));

    // SQLite keeps any value in any column, so the rows are asked what they hold.
    const doubtful = columns.filter(({ type }) => needsSample(String(type)));
    const samples = new Map(
        (await query(samplesOf(doubtful))).map(({ position, sample }) => [
            doubtful[Number(position)],
            JSON.parse(String(sample)),
        ]),
    );
    const withKeyIndex = new Set(
        uniqueKeys.filter(([{ origin }]) => origin === 'pk').map(([{ db, tbl }]) => resourceOf(db, tbl)),
    );

    const tables = new Map<string, Table>();
    for (const rows of groupBy(columns, ({ db, tbl }) => [db, tbl])) {
        const table = emptyTable(resourceOf(rows[0].db, rows[0].tbl), String(rows[0].tbl));
        tables.set(table.resource, table);
        const keyParts = rows.filter(({ pk }) => Number(pk) > 0).sort((a, b) => Number(a.pk) - Number(b.pk));
        table.primaryKey = keyParts.map(({ name }) => String(name));
        for (const row of rows) {
            // A primary key can hold NULL, unless it is the rowid, which needs no index.
            const isRowid = Number(row.pk) > 0 && !withKeyIndex.has(table.resource);
            const column = columnOfType(String(row.type), `{table}.${quoted(row.name)}`, samples.get(row));
            const isRequired = !!Number(row.required) || isRowid;
            // An expression gives NULL for what is no value.
            const nullable = !isRequired || (typeof column !== 'string' && !!column.sql);
            table.columns.set(
                String(row.name),
                typeof column === 'string' ? column : { ...column, nullable },
            );
        }
    }

    for (const parts of uniqueKeys) {
        // An expression has no name.
        if (parts.some(({ name }) => name === null)) continue;
        tables
            .get(resourceOf(parts[0].db, parts[0].tbl))
            ?.uniqueKeys.push(parts.map(({ name }) => String(name)));
    }
    for (const parts of foreignKeys) {
        const [{ db, tbl, to_tbl }] = parts;
        const table = tables.get(resourceOf(db, tbl));
        const target = tables.get(asSpelledIn(tables.keys(), resourceOf(db, to_tbl)) ?? '');
        if (!table || !target) continue;
        // A key that names no columns points to the primary key. SQLite does not check that those exist.
        const to = parts.map(({ to_name }, index) =>
            to_name === null ? target.primaryKey[index] : asSpelledIn(target.columns.keys(), String(to_name)),
        );
        if (!to.every(name => name !== undefined)) continue;
        table.foreignKeys.push({
            columns: parts.map(({ name }) => String(name)),
            resource: target.resource,
            to,
        });
    }
    return [...tables.values()];
};
