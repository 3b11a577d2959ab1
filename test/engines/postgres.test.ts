import { toSql } from 'ra-stacked-filters/sql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeSql, type SqlEngine } from './describeSql.js';
import { postgresDatabase } from './postgresDatabase.js';
import { columnsOf, EQUALITY, SEARCH, UUID } from './sqlColumns/column.js';
import { DAYS, describeDays, INSTANTS, SPELLED_MOMENTS } from './sqlColumns/describeDays.js';
import { describeJson } from './sqlColumns/describeJson.js';

const { client, load } = await postgresDatabase('sql');

const engine: SqlEngine = {
    name: 'PostgreSQL',
    dialect: 'postgres',
    load,
    query: async (sql, params) => (await client.query(sql, params)).rows,
};
const column = columnsOf(engine);

describeSql(engine);
describeJson(engine, 'jsonb');
describeJson(engine, 'json');

describe('a number that is not declared an integer', () => {
    const operands = [7, 4.7, 10.5, 40_000, 3e9, 123_456_790, 1e39, -1e300, 1e-60, '1e998', '1e-400'];

    it.each([
        ['smallint', [7, 10, 11, -32_768, 0]],
        ['int', [7, 10, 11, 40_000]],
        ['bigint', [10, 3e9, '9007199254740993']],
        ['real', [4.7, 10.5, 40_000, 123_456_790, 0]],
        ['float8', [4.7, 10.5, 0.1 + 0.2, 1e39, 1e-60]],
        ['numeric', [4.7, 10.5, 3e9, '1e998']],
        ['money', [4.7, 7, 10.5, 40_000]],
    ])('is compared with a %s', (type, stored) =>
        column({ type, stored, field: { type: 'number' }, operands }),
    );

    it.each(['smallint[]', 'bigint[]', 'real[]', 'numeric[]'])('is found in a %s', type => {
        const stored = type.includes('int') ? [[7], [7, 10], []] : [[7, 4.7], [10.5], [40_000], []];
        return column({ type, stored, field: { type: 'number', array: true }, operands });
    });
});

it('finds no integer in an array that is too narrow for it', () =>
    column({
        type: 'smallint[]',
        stored: [[7], [7, 10]],
        field: { type: 'number', integer: true, array: true },
        operands: [7, 40_000, 3e9, 1e30],
    }));

it.each([
    ['int', [0, 1], [1, '01', ' 1', 1.5]],
    ['uuid', [UUID], [UUID, UUID.slice(1)]],
    ['text', ['abc', 'ABC', '01', UUID], [1, '01', UUID]],
    ['char(3)', ['abc', 'ABC'], [1, UUID]],
])('compares a word with an id of no storage in a %s column', (type, stored, others) =>
    column({ type, stored, field: { type: 'id' }, operands: ['abc', '', ...others], operators: EQUALITY }),
);

it.each([
    ['uuid', [UUID], ['AAAA', '-1', 'x']],
    ['stage', ['new', 'paid'], ['E', 'pa']],
])('searches a %s as text', (type, stored, operands) =>
    column({ type, stored, field: { type: 'text', storage: type }, operands, operators: SEARCH }),
);

it('reads money as a number, which lc_monetary does not change', async () => {
    const { sql, params } = toSql({ fee: 19.99 }, { fields: { fee: { storage: 'money' } } });
    const { rows } = await client
        .query(
            `prepare fees as select from items where ${sql};
        select parameter_types::text from pg_prepared_statements where name = 'fees'`,
        )
        .then(results => results[1]);
    expect([rows, params]).toEqual([[{ parameter_types: '{numeric}' }], [19.99]]);
});

describe('with the session in Tokyo', () => {
    beforeAll(async () => void (await client.query("set time zone 'Asia/Tokyo'")));
    afterAll(async () => void (await client.query('reset time zone')));

    describeDays(engine, [
        { type: 'date', stored: DAYS },
        { type: 'timestamptz', stored: INSTANTS },
        { type: 'timestamp', stored: INSTANTS },
        { type: 'text', stored: DAYS },
        { type: 'text', stored: SPELLED_MOMENTS, storage: 'text' },
    ]);
});

it.each([{ tags_is_null: true }, { tags_inc: ['a'] }, { tags_inc_any: ['a'] }])(
    'fails on %j for a jsonb array, instead of selecting other rows',
    async filter => {
        const { sql, params } = toSql(filter, { fields: { tags: { type: 'text', array: true } } });
        const query = client.query(`select from (select '[]'::jsonb as tags) t where ${sql}`, params);
        await expect(query).rejects.toThrow(/json/);
    },
);
