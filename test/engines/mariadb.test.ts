import { createConnection } from 'mysql2/promise';
import { toSql } from 'ra-stacked-filters/sql';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { describeSql, selectFrom, type SqlEngine } from './describeSql.js';
import { edgeOptions } from './edges/data.js';
import { columnsOf, EQUALITY, UUID } from './sqlColumns/column.js';
import { DAYS, describeDays, INSTANTS, SPELLED_MOMENTS } from './sqlColumns/describeDays.js';
import { describeJson } from './sqlColumns/describeJson.js';
import { describeTextColumns } from './sqlColumns/describeTextColumns.js';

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
    create table memberships (person_id int, team_id int);
    create table owners (id int primary key, first_name text, last_name text);
    create table items (
        id int primary key, owner_id int, name text not null, note text, ref char(36),
        stage enum('new', 'paid', 'shipped'), email varchar(50), code char(5), qty smallint, pages int, big bigint,
        cents int, at datetime(3), naive datetime(3), epoch int, day date, opens time, meta json, labels json,
        tags json, ratio float, fee decimal(19, 2), millis bigint
    );
    create table \`lines\` (id int primary key, item_id int, lang text, body text, stars int, at datetime(3));
    set time_zone = '+00:00'`);

function stored(value: unknown) {
    if (value && typeof value === 'object') return JSON.stringify(value);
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
const column = columnsOf(engine);

describeSql(engine);
describeJson(engine, 'json');
describeTextColumns(engine, 'varchar(40) collate utf8mb4_bin');

const WALL_TIMES = INSTANTS.map(instant => instant.slice(0, -1));

describe('with the session five hours behind UTC', () => {
    const west = {
        ...engine,
        query: (sql, params) => inZone(sql.startsWith('select') ? '-05:00' : '+00:00', sql, params),
    };
    async function inZone(zone: string, sql: string, params: unknown[]) {
        await db.query('set time_zone = ?', [zone]);
        return engine.query(sql, params);
    }
    afterAll(async () => void (await db.query("set time_zone = '+00:00'")));

    describeDays(west, [
        { type: 'date', stored: DAYS },
        { type: 'datetime(3)', stored: WALL_TIMES },
        { type: 'timestamp(3) null', stored: WALL_TIMES, storage: 'timestamp' },
        { type: 'text', stored: SPELLED_MOMENTS },
        { type: 'text', stored: SPELLED_MOMENTS, storage: 'text' },
    ]);
});

it.each([
    ['float', 'float'],
    ['float', 'float4'],
    ['real', 'real'],
    ['float(53)', 'float(53)'],
    ['double', undefined],
])('compares a %s column whose storage is %s', (type, storage) =>
    column({
        type,
        stored: [4.7, 0.1, 4.75, 1e38],
        field: { type: 'number', storage },
        // Memory takes these names as PostgreSQL does.
        inMemory: { type: 'number' },
        operands: [4.7, 0.1, 1e37, 1e38, 1e39, '1e998'],
    }),
);

it('reads a DATETIME that is declared a timestamp, before 1970 and after 2038', () =>
    column({
        type: 'datetime',
        stored: ['1969-12-31 12:00:00', '1970-01-01 00:00:00', '2051-01-01 12:00:00'],
        field: { storage: 'timestamp' },
        operands: ['1969-12-31', '1970-01-01', '2051-01-01'],
    }));

describe('with no type', () => {
    it('takes no text for a number or a boolean', () =>
        column({
            type: 'text',
            stored: ['abc', '', '1x', '7 up'],
            operands: [0, 1, 7, true, false, 'abc'],
            operators: EQUALITY,
        }));

    it('takes no word for a number', () =>
        column({ type: 'int', stored: [0, 7], operands: [0, 7, 'abc', '7 up', ''], operators: EQUALITY }));

    it('still finds a number, a day or a boolean by its text', async () => {
        await db.query(`create table loose (id int, n decimal(4, 2), d datetime, b boolean, t text);
            insert into loose values (1, 1.5, '2024-03-10', true, '7')`);
        const filter = { id: '1', n: '1.5', d: '2024-03-10', b: true, t: 7 };
        expect(await selectFrom(engine, 'loose')(filter, {})).toEqual([1]);
    });
});

describe.each([
    ['utf8mb4', ['é', 'ж', '😀', '😁', '€']],
    ['utf8mb3', ['é', 'ж', '€']],
    ['latin1', ['é', '€']],
])('a %s column', (charset, letters) => {
    const text = {
        type: `varchar(9) charset ${charset}`,
        stored: [...letters, 'É', '?', 'e'],
        operands: ['é', 'ж', '😀', '€'],
    };

    it.each([{ type: 'text' }, {}] as const)('is compared with letters that it lacks, as %j', field =>
        column({ ...text, field, operators: [...EQUALITY, 'q'] }),
    );

    it('takes an emoji as a bound, and under nativeCollation', async () => {
        await db.query(`create table ${charset} (id int, name varchar(9) charset ${charset});
            insert into ${charset} values (1, 'a')`);
        const filter = { _or: [{ name_lt: '😀' }, { name_gte: '😀' }], name_neq: '😀', name_nq: '😀' };
        expect(await selectFrom(engine, charset)(filter, { nativeCollation: true })).toEqual([1]);
    });
});

describe('on 20,000 rows', () => {
    beforeAll(async () => {
        const rows = Array.from({ length: 20_000 }, (_, n) => {
            const time = new Date(Date.UTC(2020, 0, 1, 2 * n)).toJSON().replace('T', ' ').slice(0, 19);
            return [n, time.slice(0, 10), time, time, time.slice(11), `n${n}`, `n${n}`, `n${n}`, `n${n}`, n];
        });
        await db.query(
            `create table events (
                id int primary key, day date, at datetime, stamp timestamp null, opens time, ref char(36), name varchar(9),
                mb3 varchar(9) charset utf8mb3, latin varchar(9) charset latin1, ratio float,
                key (day), key (at), key (stamp), key (opens), key (ref), key (name), key (mb3), key (latin), key (ratio)
            );
            insert into events values ?; analyze table events`,
            [rows],
        );
    });

    it.each([
        ['day', { type: 'date' }, '2021-03-10'],
        ['at', { type: 'date' }, '2021-03-10'],
        ['stamp', { storage: 'timestamp' }, '2021-03-10'],
        ['opens', { type: 'time' }, '09:30:45'],
        ['ref', { storage: 'uuid' }, UUID],
        ['name', { type: 'text' }, 'ж😀'],
        ['name', {}, 'n7'],
        ['mb3', { type: 'text' }, 'ж'],
        ['latin', { type: 'text' }, 'é'],
        ['ratio', { storage: 'float' }, 4.7],
        ['ratio', {}, 7],
    ] as const)('finds %s as %j from its index', async (name, field, value) => {
        const options = {
            dialect: 'mysql',
            timeZone: 'America/New_York',
            fields: { [name]: field },
        } as const;
        const { sql, params } = toSql({ [name]: value }, options);
        const [plan] = await db.execute(
            `explain format=traditional select * from events where ${sql}`,
            params as never,
        );
        expect(plan).toMatchObject([{ key: name, type: expect.stringMatching(/^(ref|range)$/) }]);
    });
});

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
