import type { Database } from './records.js';
import { openSample } from './sample.js';

/** Opens `postgres://…`, `mysql://…` or `sqlite:path`. With no URL, it makes the sample. */
export async function connect(url: string | undefined): Promise<Database> {
    if (!url) return openSample(await import('web-features'));
    if (/^postgres(ql)?:/.test(url)) return postgres(url);
    if (/^(mysql|mariadb):/.test(url)) return mysql(url);
    if (/^(sqlite|file):/.test(url)) return sqlite(url.replace(/^\w+:(\/\/)?/, ''));
    throw new Error('DATABASE_URL must start with postgres://, mysql:// or sqlite:');
}

async function postgres(connectionString: string): Promise<Database> {
    const { default: pg } = await import('pg');
    const pool = new pg.Pool({
        connectionString,
        onConnect: client => client.query("SET jit = off; SET statement_timeout = '20s'"),
    });
    // Unheard, the loss of an idle connection would end the process.
    pool.on('error', error => console.error(error.message));
    return {
        dialect: 'postgres',
        run: async (sql, params) => (await pool.query(sql, params)).rows,
        close: () => pool.end(),
    };
}

async function mysql(uri: string): Promise<Database> {
    const { createPool } = await import('mysql2');
    // By default the driver would round large integers, and read a DATETIME in this machine's zone.
    const pool = createPool({
        uri,
        supportBigNumbers: true,
        dateStrings: true,
        jsonStrings: true,
        maxPreparedStatements: 100,
    });
    pool.on('connection', connection => connection.query("SET time_zone = '+00:00'"));
    return {
        dialect: 'mysql',
        run: async (sql, params) => (await pool.promise().execute(sql, params as never))[0] as never,
        close: () => pool.promise().end(),
    };
}

async function sqlite(path: string): Promise<Database> {
    const { default: Sqlite } = await import('better-sqlite3').catch(() => {
        throw new Error('SQLite needs a driver. Run: npm install --no-save better-sqlite3@12');
    });
    const file = new Sqlite(path, { readonly: true }).defaultSafeIntegers();
    return {
        dialect: 'sqlite',
        run: async (sql, params) => file.prepare(sql).all(params) as never,
        close: async () => void file.close(),
    };
}
