import Database from 'better-sqlite3';
import { afterAll } from 'vitest';
import type { SqlEngine } from './describeSql.js';

/** A new database with the conformance tables and those of the edge cases, all empty. */
export function sqliteDatabase() {
    const db = new Database(':memory:');
    afterAll(() => void db.close());

    db.exec(`
        create table authors (id integer primary key, name text, country text);
        create table posts (
            id integer primary key, title text, note text, views integer, score real, published integer, status text,
            released_on text, created_at text, tags text, tag_ids text, author_id integer, stock_qty integer,
            delta_q integer
        );
        create table comments (id integer primary key, post_id integer, body text, stars integer, posted_at text);
        create table people (
            id integer primary key, name text collate nocase, boss_id integer, code text, small integer, big integer,
            exact real, seen_at text, "order" integer, value text, team_ids text, "odd ""na\`me" integer
        );
        create table teams (id integer primary key, name text);
        create table memberships (person_id integer, team_id integer);
        create table owners (id integer primary key, first_name text, last_name text);
        create table items (
            id integer primary key, owner_id integer, name text, note text, ref text, stage text, email text, code text,
            qty integer, pages integer, big integer, cents integer, at text, naive text, epoch integer, day text,
            opens text, meta text, labels text, tags text, ratio real, fee real, millis integer
        );
        create table lines (id integer primary key, item_id integer, lang text, body text, stars integer, at text)`);

    function stored(value: unknown) {
        if (value && typeof value === 'object') return JSON.stringify(value);
        return typeof value === 'boolean' ? Number(value) : value;
    }

    const engine: SqlEngine = {
        name: 'SQLite',
        dialect: 'sqlite',
        load(data) {
            for (const [table, rows] of Object.entries(data)) {
                const columns = Object.keys(rows[0]);
                const names = columns.map(column => `[${column}]`);
                db.exec(`delete from ${table}`);
                const insert = db.prepare(`insert into ${table} (${names}) values (${names.map(() => '?')})`);
                for (const row of rows) insert.run(columns.map(column => stored(row[column])));
            }
        },
        query(sql, params) {
            const statement = db.prepare(sql);
            return (statement.reader ? statement.all(params) : statement.run(params)) as never;
        },
    };
    return { db, engine };
}
