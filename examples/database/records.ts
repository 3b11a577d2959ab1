import type { SqlCondition } from 'ra-stacked-filters/sql';
import type { Field } from 'ra-stacked-filters/translators';

export type Row = Record<string, unknown>;

export interface Database {
    dialect: 'postgres' | 'mysql' | 'sqlite';
    run: (sql: string, params: unknown[]) => Promise<Row[]>;
    close: () => Promise<void>;
}

/** Runs a SELECT, and gives its rows as plain JSON that looks the same from every database. */
export async function selectRecords(
    { dialect, run }: Database,
    { sql, params }: SqlCondition,
    fields: Record<string, Field>,
): Promise<Row[]> {
    // A driver would move a day into its own zone, and leave an array of enums as text. PostgreSQL's JSON does neither.
    const rows =
        dialect === 'postgres'
            ? (await run(`SELECT row_to_json(_page.*)::text AS json FROM (${sql}) AS _page`, params)).map(
                  parseRow,
              )
            : await run(sql, params);
    return rows.map(row =>
        Object.fromEntries(
            Object.entries(row).map(([name, value]) => [name, plain(value, fields[name], dialect)]),
        ),
    );
}

/** A number that a double would round stays its digits. */
function parseRow({ json }: Row): Row {
    const exact = String(json).replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/g, token =>
        token.startsWith('"') || token.length <= 15 || String(Number(token)) === token ? token : `"${token}"`,
    );
    return JSON.parse(exact);
}

function plain(value: unknown, { type }: Field, dialect: Database['dialect']): unknown {
    if (value === null || Array.isArray(value)) return value;
    // MySQL sends a BIT as bytes.
    if (type === 'boolean') return Number(value instanceof Uint8Array ? value[0] : value) === 1;
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (typeof value !== 'string') return value;
    if (type === 'json' && dialect !== 'postgres') return JSON.parse(value);
    // A stored time with no zone is in UTC, where a browser would take it for its own.
    return type === 'datetime' ? value.replace(/^([\d-]{10})[T ]([\d:.]+)$/, '$1T$2Z') : value;
}
