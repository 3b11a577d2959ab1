import { expect, it } from 'vitest';
import { describeSql, selectFrom } from './describeSql.js';
import { edgeOptions } from './edges/data.js';
import { columnsOf } from './sqlColumns/column.js';
import { describeDays, SPELLED_MOMENTS } from './sqlColumns/describeDays.js';
import { describeJson } from './sqlColumns/describeJson.js';
import { describeTextColumns } from './sqlColumns/describeTextColumns.js';
import { sqliteDatabase } from './sqliteDatabase.js';

const { db, engine } = sqliteDatabase();
const people = selectFrom(engine, 'people');

describeSql(engine, {
    'a decimal that a double would round': /would round this/,
    'a microsecond': /3 decimals/,
});
describeJson(engine, 'text');
describeTextColumns(engine, 'text');
describeDays(engine, [
    { type: 'text', stored: SPELLED_MOMENTS },
    { type: 'text', stored: SPELLED_MOMENTS.filter(text => text.length > 10), storage: 'text' },
]);

it.each([
    ['integer', [7, 3e9]],
    ['smallint', [7, 40_000]],
    ['real', [4.7, 4.700_000_01, 1e39]],
])('gives 64 bits to the storage %s', (type, stored) =>
    columnsOf(engine)({
        type,
        stored,
        field: { storage: type },
        inMemory: { type: 'number' },
        operands: stored,
    }),
);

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
