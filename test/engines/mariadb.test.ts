import { createConnection } from 'mysql2/promise';
import { afterAll, expect, inject, it } from 'vitest';
import { describeSql, selectFrom, type SqlEngine } from './describeSql.js';
import { edgeOptions } from './edges/data.js';

const db = await createConnection({
    uri: inject('mariadb'),
    multipleStatements: true,
    maxPreparedStatements: 100,
});
afterAll(() => db.end());

// The server's default collation ignores case, accents and trailing spaces.
await db.query(`
    create database blog; use blog;
    create table authors (id int primary key, name text not null, country varchar(50));
    create table posts (
        id int primary key, title varchar(200) not null, note text, views int not null, score decimal(10, 2),
        published boolean, status enum('draft', 'live', 'archived'), released_on date, created_at datetime(3),
        tags json, tag_ids json, author_id int, stock_qty int not null, delta_q int not null, key (title)
    );
    create table comments (id int primary key, post_id int, body text, stars int, posted_at datetime(3));
    create table people (
        id int primary key, name varchar(50), boss_id int, code varchar(50), small smallint, big bigint,
        exact decimal(40, 20), seen_at datetime(6), \`order\` int, value json, team_ids json, \`odd "na\`\`me\` int
    );
    create table teams (id int primary key, name text);
    create table memberships (person_id int, team_id int)`);

function stored(value: unknown) {
    if (Array.isArray(value)) return JSON.stringify(value);
    return typeof value === 'string' ? value.replace(/^([\d-]{10})T(.*)Z$/, '$1 $2') : value;
}

const engine: SqlEngine = {
    name: 'MariaDB',
    dialect: 'mysql',
    async load(data) {
        for (const [table, rows] of Object.entries(data)) {
            const columns = Object.keys(rows[0]);
            const values = rows.map(row => columns.map(column => stored(row[column])));
            await db.query('delete from ??; insert into ?? (??) values ?', [table, table, columns, values]);
        }
    },
    query: async (sql, params) => (await db.execute(sql, params as never))[0] as never,
};
const people = selectFrom(engine, 'people');

describeSql(engine);

it('leaves case, accents and spaces to the column under nativeCollation', async () => {
    const options = { ...edgeOptions, nativeCollation: true };
    expect(await people({ name: 'ADA' }, options)).toEqual([0, 1]);
    expect(await people({ name_q: 'ada' }, options)).toEqual([0, 1, 2]);
});

it('is exact on a latin1 column, and under NO_BACKSLASH_ESCAPES', async () => {
    await db.query(`create table old (id int, name varchar(9) charset latin1);
        insert into old values (1, 'é_'), (2, 'É_'), (3, 'ex'), (4, 'éx');
        set sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES'`);
    expect(await selectFrom(engine, 'old')({ name: 'é_' }, edgeOptions)).toEqual([1]);
    expect(await selectFrom(engine, 'old')({ name_q: 'É_' }, edgeOptions)).toEqual([1, 2]);
    await db.query('set sql_mode = default');
});

it('takes a JSON null for no array', async () => {
    await db.query(
        `create table lists (id int, value json); insert into lists values (1, 'null'), (2, '["a"]')`,
    );
    expect(await selectFrom(engine, 'lists')({ value_is_null: true }, edgeOptions)).toEqual([1]);
});

it('finds text in JSON that was written with \\u escapes', async () => {
    await db.query('create table coded (id int, value json); insert into coded values (1, ?)', [
        '["\\u00e9", "a\\/b"]',
    ]);
    expect(await selectFrom(engine, 'coded')({ value_inc: ['é', 'a/b'] }, edgeOptions)).toEqual([1]);
    expect(await selectFrom(engine, 'coded')({ value_inc_any: ['é', 'x'] }, edgeOptions)).toEqual([1]);
});
