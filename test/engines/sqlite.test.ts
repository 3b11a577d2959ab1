import Database from 'better-sqlite3';
import { afterAll, expect, it } from 'vitest';
import { describeSql, selectFrom, type SqlEngine } from './describeSql.js';
import { edgeOptions } from './edges/data.js';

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
    create table memberships (person_id integer, team_id integer)`);

const stored = (value: unknown) =>
    Array.isArray(value) ? JSON.stringify(value) : typeof value === 'boolean' ? Number(value) : value;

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
    query: (sql, params) => db.prepare(sql).all(params) as never,
};
const people = selectFrom(engine, 'people');

describeSql(engine, {
    'a decimal that a double would round': /would round this/,
    'a microsecond': /3 decimals/,
});

it('folds only ASCII, and follows NOCASE, under nativeCollation', async () => {
    const options = { ...edgeOptions, nativeCollation: true };
    expect(await people({ name: 'ADA' }, options)).toEqual([0]);
    expect(await people({ name_q: 'DA' }, options)).toEqual([0, 1, 2]);
    expect(await people({ name_q: 'жук' }, options)).toEqual([]);
    expect(await people({ name_q: '_' }, options)).toEqual([]);
});

it('reads a time in any of its text formats', async () => {
    db.exec(`create table visits (id integer, seen_at text);
        insert into visits values (1, '2024-03-10 00:00:00'), (2, '2024-03-10T23:59:59.999Z'),
                                  (3, '2024-03-10T23:00:00-02:00'), (4, '2024-03-11 00:00:00')`);
    expect(await selectFrom(engine, 'visits')({ seen_at: '2024-03-10' }, edgeOptions)).toEqual([1, 2]);
});

it('compares Unix times through serialize', async () => {
    db.exec('create table ticks (id integer, at integer); insert into ticks values (1, 86399), (2, 86400)');
    const at = { type: 'datetime', serialize: time => Date.parse(time) / 1000 } as const;
    expect(
        await selectFrom(engine, 'ticks')({ at: '1970-01-02' }, { timeZone: 'UTC', fields: { at } }),
    ).toEqual([2]);
});

it('refuses a search that is too long for GLOB', async () => {
    await expect(people({ name_q: 'ж'.repeat(10_000) }, edgeOptions)).rejects.toMatchObject({
        code: 'too_large',
    });
});
