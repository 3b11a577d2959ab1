import { quoteName } from '../../core/quoteName.js';
import { storageOf, storageTraitsOf } from '../../core/storages.js';
import type { CatalogColumn } from '../catalog.js';
import { cannotFilter, emptyTable, type Table } from '../tables.js';
import { asSpelledIn, groupBy, withCast, type CastColumn, type Reader } from './query.js';

type Text<Name extends string> = Record<Name | 'db' | 'tbl', string>;

// information_schema is slow to join, so each of its tables is read alone.
export const readMysql: Reader = async (query, given) => {
    const [{ current, version }] = await query('SELECT DATABASE() AS current, VERSION() AS version');
    if (!given && current === null) {
        throw new TypeError('The connection has no database. Name one in it, or in `schemas`.');
    }
    const schemas = given ? [...given] : [String(current)];

    async function read<Name extends string>(
        columns: string,
        source: string,
        order: string,
    ): Promise<Text<Name>[]> {
        const schema = source === 'CHECK_CONSTRAINTS' ? 'CONSTRAINT_SCHEMA' : 'TABLE_SCHEMA';
        const rows = await query(
            `SELECT ${schema} AS db, TABLE_NAME AS tbl, ${columns} FROM information_schema.${source} ` +
                `WHERE ${schema} IN (${schemas.map(() => '?').join(', ')}) ORDER BY db, tbl, ${order}`,
            schemas,
        );
        // Some drivers give these as bytes.
        const asText = (row: object) =>
            Object.entries(row).map(([name, value]) => [name, String(value ?? '')]);
        return rows.map(row => Object.fromEntries(asText(row)));
    }

    const kinds = await read<'kind'>('TABLE_TYPE AS kind', 'TABLES', 'kind');
    const columns = await read<'name' | 'type' | 'nullable'>(
        'COLUMN_NAME AS name, COLUMN_TYPE AS type, IS_NULLABLE AS nullable',
        'COLUMNS',
        'ORDINAL_POSITION',
    );
    const keyColumns = await read<'name' | 'col' | 'to_db' | 'to_tbl' | 'to_col'>(
        'CONSTRAINT_NAME AS name, COLUMN_NAME AS col, REFERENCED_TABLE_SCHEMA AS to_db, ' +
            'REFERENCED_TABLE_NAME AS to_tbl, REFERENCED_COLUMN_NAME AS to_col',
        'KEY_COLUMN_USAGE',
        'name, ORDINAL_POSITION',
    );
    // MariaDB's JSON is text with a check on it.
    const isMariadb = /MariaDB/.test(String(version));
    const checks = isMariadb ? await read<'test'>('CHECK_CLAUSE AS test', 'CHECK_CONSTRAINTS', 'test') : [];

    const resourceOf = (db: string, tbl: string) => (db === String(current) ? tbl : `${db}.${tbl}`);
    const tables = new Map<string, Table>();
    const views = new Set<Table>();
    for (const { db, tbl, kind } of kinds.filter(each => each.kind !== 'SEQUENCE')) {
        const table = emptyTable(resourceOf(db, tbl), tbl);
        tables.set(table.resource, table);
        if (kind.includes('VIEW')) views.add(table);
    }

    const checked = new Set(checks.map(({ db, tbl, test }) => JSON.stringify([db, tbl, test])));
    for (const { db, tbl, name, type, nullable } of columns) {
        const table = tables.get(resourceOf(db, tbl));
        if (!table) continue;
        const isJson = checked.has(JSON.stringify([db, tbl, `json_valid(${quoteName(name, '`')})`]));
        const column = columnOfType(isJson ? 'json' : type);
        const isRequired = nullable === 'NO' && !views.has(table);
        table.columns.set(
            name,
            column ? { ...withCast(column, name, '`'), nullable: !isRequired } : cannotFilter(type),
        );
    }

    // A unique key and a foreign key can have the same name.
    for (const parts of groupBy(keyColumns, ({ db, tbl, name, to_tbl }) => [db, tbl, name, to_tbl])) {
        const [{ db, tbl, name, to_db, to_tbl }] = parts;
        const table = tables.get(resourceOf(db, tbl));
        if (!table) continue;
        const names = parts.map(({ col }) => asSpelledIn(table.columns.keys(), col) ?? col);
        const target = tables.get(resourceOf(to_db, to_tbl));
        if (target) {
            const to = parts.map(({ to_col }) => asSpelledIn(target.columns.keys(), to_col) ?? to_col);
            table.foreignKeys.push({ columns: names, resource: target.resource, to });
        } else if (name === 'PRIMARY') table.primaryKey = names;
        else if (!to_tbl) table.uniqueKeys.push(names);
    }
    // A view whose table is gone shows no columns.
    return [...tables.values()].filter(table => table.columns.size > 0);
};

/** The types whose names mean something else in other databases, or nothing. */
const OWN_TYPES = new Map<string, CastColumn>([
    ['json', { type: 'json', storage: 'json' }],
    ['float', { type: 'number', storage: 'float4' }],
    ['timestamp', { type: 'datetime', storage: 'timestamptz' }],
    ['datetime', { type: 'datetime', storage: 'datetime' }],
    // Compared with a YEAR, 24 means 2024.
    ['year', { type: 'number', storage: 'int2', cast: 'signed' }],
]);

/** `type` is as in `int(10) unsigned`. */
function columnOfType(type: string): CastColumn | undefined {
    if (/^(tinyint|bit)\(1\)/.test(type)) return { type: 'boolean' };
    const [name] = type.split(/\W/);
    if (name === 'enum') return enumOf(type);
    if (OWN_TYPES.has(name)) return OWN_TYPES.get(name);
    const isUnsignedInteger = name.endsWith('int') && type.includes('unsigned');
    const storage = storageOf({ storage: isUnsignedInteger ? `${name} unsigned` : name });
    return storage && { type: storageTraitsOf({ storage }).type, storage };
}

const ESCAPES: Record<string, string> = { "''": "'", '\\\\': '\\', '\\n': '\n', '\\r': '\r', '\\0': '\0' };

function enumOf(type: string): CatalogColumn {
    const values = [...type.matchAll(/'((?:[^']|'')*)'/g)].map(([, value]) =>
        value.replace(/''|\\[\\nr0]/g, escape => ESCAPES[escape]),
    );
    // information_schema shows an emoji as "?", so that list may not be the column's.
    return values.some(value => value.includes('?')) ? { type: 'enum' } : { type: 'enum', values };
}
