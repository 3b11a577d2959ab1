import { toPredicate } from 'ra-stacked-filters/memory';
import { toPrisma, type PrismaOptions } from 'ra-stacked-filters/prisma';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { options as itemOptions, records } from '../conformance/columns/fixtures.js';
import { Prisma } from './prisma/dist/client.js';
import { prismaDatabase } from './prismaDatabase.js';

const { prisma, connect, url, client, load } = await prismaDatabase('prisma_columns');
await load(records);
await client.query(`
    create type part_kind as enum ('bolt', 'nut');
    create table makers (name text primary key, rank int not null, note text, info jsonb);
    create table parts (
        part_sku text primary key, qty int not null, sizes int[], widths float8[], made timestamp(3) not null,
        shift text, doc json, spec jsonb not null, kind part_kind not null, secret text, made_by text references makers
    );
    insert into makers values ('m', 1, '', '{"a": 1}'), ('n', 2, null, '{}'), ('o', 3, 'x', null);
    insert into parts values
        ('a', 10, '{10}', '{10.5}', '2024-03-10', '09:30', '{"0": "DbNull", "id": 1, "l": [1]}', 'null', 'bolt', 's', 'm'),
        ('b', 11, '{11}', '{10}', '2024-03-11', '09:30:00', '["DbNull"]', '"50%"', 'nut', null, 'n'),
        ('c', -10, null, null, '2024-03-09 22:59:59.999', '09:30:45', 'null', '"50"', 'nut', null, 'o'),
        ('d', 0, '{}', '{}', '2024-03-11 03:59', null, '{"id": "1", "l": ["1"]}', '{}', 'nut', null, null),
        ('e', 1, '{}', '{}', '2020-01-01', null, null, '{}', 'nut', null, null)`);

/** The letters of the parts that a filter selects, beside a condition of the app's own. */
async function parts(filter: Filter, options: PrismaOptions): Promise<string> {
    const where = { AND: [{ sku: { not: 'z' } }, toPrisma(filter, options)] };
    const rows = await prisma.parts.findMany({ where, select: { sku: true }, orderBy: { sku: 'asc' } });
    return rows.map(row => row.sku).join('');
}

async function expectParts(filter: Filter, options: PrismaOptions, letters: string): Promise<void> {
    const others = [...'abcde'].filter(letter => !letters.includes(letter)).join('');
    expect([await parts(filter, options), await parts({ _not: filter }, options)]).toEqual([letters, others]);
}

const items = async (model, filter: Filter, options: PrismaOptions): Promise<number[]> =>
    (
        await model.findMany({
            where: toPrisma(filter, options),
            select: { id: true },
            orderBy: { id: 'asc' },
        })
    ).map(row => row.id);

const failsWith = (code: string, message: RegExp) =>
    expect.objectContaining({ code, message: expect.stringMatching(message) });

const model = prisma.parts;

describe('with no client', () => {
    const fields: Record<string, Field> = {
        sku: { type: 'id', nullable: false },
        qty: { type: 'number', nullable: false },
        sizes: { type: 'number', array: true },
        widths: { type: 'number', array: true },
        made: { type: 'date', nullable: false },
        shift: { type: 'time', storage: 'text' },
        doc: { type: 'json' },
        'doc.0': { type: 'text' },
        'doc.id': { type: 'id' },
        'doc.l': { type: 'id', array: true },
        spec: { type: 'text', storage: 'jsonb', nullable: false },
        maker: { type: 'relation' },
        'maker.note': { type: 'text', blank: true },
        'maker.info': { type: 'json' },
        'maker.info.a': { type: 'number' },
    };

    it.each([
        [{ qty_gte: 10.5 }, 'b'],
        [{ qty_lt: -9.5 }, 'c'],
        [{ qty_eq: 10.5 }, ''],
        [{ sizes_inc_any: [10.5, 11] }, 'b'],
        [{ widths_inc_any: [10.5, 11] }, 'a'],
        [{ sku_eq_any: [] }, ''],
        [{ shift_eq: '09:30:00' }, 'ab'],
        [{ shift_gt: '09:30:00' }, 'c'],
        [{ doc_is_null: true }, 'ce'],
        [{ 'doc.0_eq': 'DbNull' }, 'a'],
        [{ 'doc.0_is_null': true }, 'bcde'],
        [{ 'doc.id_eq': 1 }, 'ad'],
        [{ 'doc.l_inc': ['1'] }, 'ad'],
        [{ spec_is_null: true }, 'a'],
        [{ spec_q: '0%' }, 'b'],
        [{ 'maker.note_not_null': true }, 'c'],
        [{ 'maker.note_lt': 'y' }, 'c'],
        [{ 'maker.info.a_eq': 1 }, 'a'],
        [{ 'maker.info.a_not_null': true }, 'a'],
    ])('%j selects "%s", and its negation the rest', (filter, letters) =>
        expectParts(filter, { fields }, letters),
    );

    it.each([
        ['UTC', 'a'],
        ['Europe/Berlin', 'a'],
        ['Asia/Tokyo', 'ac'],
        ['America/New_York', 'ad'],
    ])(
        'finds in one DateTime both the days at UTC midnight and the instants of a day in %s',
        async (timeZone, letters) => {
            await expectParts({ made_eq: '2024-03-10' }, { fields, timeZone }, letters);
            await expectParts({ made_eq: '2024-03-10' }, { fields, timeZone, model }, letters);
        },
    );

    it('names no null for a range that every value of a required column passes', async () => {
        const unsaid = { qty: { storage: 'int4' }, made: { type: 'date' } } as const;
        expect(await parts({ qty_lt: 3e9, made_gte: '0001-01-01' }, { fields: unsaid })).toBe('abcde');
    });

    it('asks for a number where every day of a unix time passes', async () => {
        const filter = { epoch_day_between: [null, null] };
        expect(await items(prisma.items, filter, itemOptions)).toEqual([1, 2, 4, 5]);
    });

    it('takes Prisma.DbNull itself', async () => {
        expect(await parts({ doc_is_null: true }, { fields, dbNull: Prisma.DbNull })).toBe('ce');
    });

    it('ignores the padding of a char whose width is stated', async () => {
        const given = { fields: { code: { storage: 'CHAR(5)' } } };
        expect(await items(prisma.items, { code_ends_with: 'b' }, given)).toEqual([1, 4]);
    });

    it('answers as many values as it lets through, and no more', async () => {
        const asked = (length: number) => ({ 'doc.id_eq_any': Array.from({ length }, (_, index) => index) });
        expect(await parts(asked(250), { fields })).toBe('ad');
        expect(() => toPrisma(asked(1000), { fields })).toThrow(failsWith('too_large', /1200 comparisons/));
        expect(() => toPrisma(asked(4001), { fields })).toThrow(
            failsWith('too_large', /"doc.id_eq_any".*32000 values/),
        );
    });

    it('refuses unix seconds that an Int may not hold, which the client settles', async () => {
        const filter = { epoch_lt: '2050-01-01' };
        expect(() => toPrisma(filter, itemOptions)).toThrow(failsWith('unsupported', /2038/));
        expect(await items(prisma.items, filter, { ...itemOptions, model: prisma.items })).toEqual([
            1, 2, 4, 5,
        ]);
    });
});

describe('with the client', () => {
    it.each([
        [{ qty_gte: 10.5 }, 'b'],
        [{ qty_eq: 3_000_000_000 }, ''],
        [{ qty_lt: '3000000000' }, 'abcde'],
        [{ qty_is_null: true }, ''],
        [{ sizes_eq: '10' }, 'a'],
        [{ kind_gt: 'BOLT' }, 'bcde'],
        [{ kind_q: 'ol' }, 'a'],
        [{ kind_eq: 'gone' }, ''],
        [{ made_between: ['2024-03-10', '2024-03-11'] }, 'abd'],
        [{ spec_is_null: true }, 'a'],
        [{ 'doc.id': 1 }, 'a'],
        [{ 'doc.id_neq': 1 }, 'bcde'],
        [{ doc_q: 'null' }, ''],
        [{ doc_inc: ['DbNull'] }, 'b'],
        [{ 'maker.parts.spec_starts_with': '5' }, 'bc'],
        [{ 'maker.parts.doc.l_inc': [1] }, 'a'],
        [{ 'maker.parts.qty_gt': 10 }, 'b'],
        [{ 'maker.rank_neq': 1 }, 'bcde'],
        [{ 'maker._some': { rank_neq: 1, 'parts._every': { qty_gt: 0 } } }, 'b'],
        [{ 'maker.parts._none': { 'doc.id': 1 } }, 'bcde'],
        [{ 'maker.parts._count_gte': 1 }, 'abc'],
        [{ 'sizes._count': 0 }, 'cde'],
    ])('and no fields, %j selects "%s"', (filter, letters) =>
        expectParts(filter, { model, timeZone: 'UTC' }, letters),
    );

    it.each([{ nothing: 1 }, { id: 1 }, { 'qty.part': 1 }])('knows that the model lacks %j', filter => {
        expect(() => toPrisma(filter, { model })).toThrow(failsWith('unknown_field', /no field/));
    });

    const fields = { qty: {}, 'maker.parts.kind': {}, 'doc.id': {} };

    it.each([
        { secret_q: 's' },
        { secret_eq_any: [] },
        { maker_is_null: true },
        { doc_is_null: true },
        { sku: 'a' },
    ])('keeps %j outside the allow-list', filter => {
        const given = { model, fields, search: ['secret'], scopes: { maker: { rank_eq: 1 } } };
        expect(() => toPrisma(filter, given)).toThrow(failsWith('unknown_field', /no field/));
    });

    it('allows nothing under strict with no fields', () => {
        expect(() => toPrisma({ qty: 1 }, { model, strict: true })).toThrow(
            failsWith('unknown_field', /no field/),
        );
    });

    it('knows the steps of a listed path, the names in search and those in a scope, though none is listed', async () => {
        await expectParts({ 'maker.parts.kind': 'BOLT', 'doc.id': 1 }, { model, fields, strict: true }, 'a');
        await expectParts({ q: 'B' }, { model, fields, search: ['maker.parts.sku'] }, 'b');
        const scopes = { maker: { rank_neq: '2' } };
        await expectParts({ 'maker.parts.kind': 'NUT' }, { model, fields, strict: true, scopes }, 'c');
    });

    it('keeps words to one row on a path that has another name, or that leads into JSON', async () => {
        const worded = { of_maker: { path: 'maker.parts.sku', words: true }, 'doc.0': { words: true } };
        await expectParts({ of_maker_q: 'b B' }, { model, fields: worded }, 'b');
        await expectParts({ 'doc.0_q': 'null db' }, { model, fields: worded }, 'a');
    });

    it('takes _some on a relation that is not listed itself, but not on JSON', async () => {
        await expectParts({ 'maker.parts._some': { kind: 'BOLT' } }, { model, fields, strict: true }, 'a');
        expect(() => toPrisma({ 'doc._some': { id: 1 } }, { model, fields })).toThrow(
            failsWith('unsupported', /no relation/),
        );
    });

    it('negates a to-one relation inside the scope of a list', async () => {
        const scopes = { 'maker.parts': { 'maker.note_neq': 'x' } };
        await expectParts({ 'maker.parts.kind': 'NUT' }, { model, fields, scopes }, 'b');
    });

    it("gives serialize the filter's own values", async () => {
        const kind = { type: 'enum', serialize: name => name.toUpperCase() } as const;
        await expectParts({ kind: 'bolt' }, { model, fields: { kind } }, 'a');
    });

    it('reads an extended client, and that of a transaction', async () => {
        const where = { qty: { gte: 11 } };
        expect(toPrisma({ qty_gte: 10.5 }, { model: prisma.$extends({}).parts })).toEqual(where);
        expect(
            await prisma.$transaction(async tx => toPrisma({ qty_gte: 10.5 }, { model: tx.parts })),
        ).toEqual(where);
    });
});

describe('on a database whose zone is not UTC', async () => {
    await client.query("alter database prisma_columns set timezone = 'Asia/Tokyo'");
    const filter = { at_eq: '2024-03-10T15:30:00Z' };
    const inTokyo = connect({}).items;

    it('Prisma itself misses an instant', async () => {
        expect(await inTokyo.count({ where: { at: new Date(filter.at_eq) } })).toBe(0);
    });

    it.each([
        ['the client', { model: inTokyo }],
        [
            'the client, against its word',
            { model: connect({ options: '-c timezone=Asia/Tokyo' }).items, utcConnection: true },
        ],
        ['storage', { fields: { at: { storage: 'timestamptz' } } }],
    ])('refuses a timestamptz that is known from %s, and names the setting', (_source, given) => {
        expect(() => toPrisma(filter, given)).toThrow(failsWith('unsupported', /-c timezone=UTC/));
    });

    it.each([
        ['its options', { options: '-c statement_timeout=9000 -c TimeZone=UTC' }],
        ['its URL', { connectionString: `${url}?options=-c%20timezone%3DUTC` }],
    ])('answers once the adapter sets UTC in %s', async (_place, settings) => {
        const inUtc = connect(settings).items;
        expect(await items(inUtc, filter, { model: inUtc })).toEqual([1]);
    });

    it('takes the word of utcConnection', async () => {
        const given = { fields: { at: { storage: 'timestamptz' } }, utcConnection: true };
        expect(await items(prisma.items, filter, given)).toEqual([1]);
    });

    it.each([
        { naive_eq: '2024-03-11' },
        { plain_day_eq: '2024-03-10' },
        { opens_gt: '09:30' },
        { at_not_null: true },
    ])('still answers %j, on which the zone has no bearing', async asked => {
        const expected = records.items.filter(toPredicate(asked, itemOptions)).map(item => item.id);
        expect(expected).not.toEqual([]);
        expect(await items(inTokyo, asked, { ...itemOptions, model: inTokyo })).toEqual(expected);
    });
});
