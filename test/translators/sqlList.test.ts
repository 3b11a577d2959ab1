import { tableOptions } from 'ra-stacked-filters/schema';
import { toSql, toSqlList, toSqlTemplate } from 'ra-stacked-filters/sql';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../core/outcomes.js';
import { shop } from '../schema/shop.js';

// test/engines/catalog and test/engines/queryBuilders.test.ts run these on the real engines.

const fields = { name: { type: 'text' }, price: { type: 'number', path: 'cents' } } as const;
const options = { table: 't', fields };
const rowsOf = (request, more = {}) => toSqlList(request, { ...options, ...more }).rows.sql;

describe('toSqlList', () => {
    it('selects the listed columns under their names, with the scope, the order, the key and the page', () => {
        const request = {
            filter: { price_gt: 5 },
            sort: { field: 'price', order: 'desc' },
            pagination: { page: '3', perPage: 10 },
        };
        const where = 'FROM "t" WHERE "t"."shop" = $1 AND "t"."cents" > $2';
        expect(toSqlList(request, { ...options, scope: { shop: 7 } })).toEqual({
            rows: {
                sql: `SELECT "t"."id" AS "id", "t"."name" AS "name", "t"."cents" AS "price" ${where} ORDER BY "t"."cents" DESC, "t"."id" LIMIT 10 OFFSET 20`,
                params: [7, 5],
            },
            count: { sql: `SELECT COUNT(*) AS "count" ${where}`, params: [7, 5] },
        });
    });

    it('gives one page even when none is asked for', () => {
        expect([rowsOf({}), rowsOf({}, { maxPerPage: 5 })].map(sql => sql.split('LIMIT ')[1])).toEqual([
            '1000',
            '5',
        ]);
    });

    it.each([
        [{ key: ['a', 'b'] }, '"t"."a" DESC, "t"."b" DESC'],
        [{ strict: true }, '"t"."name" DESC, "t"."cents" DESC'],
    ])("takes react-admin's sort by `id` for the key, with %j", (more, order) => {
        expect(rowsOf({ sort: { field: 'id', order: 'DESC' } }, more)).toContain(`ORDER BY ${order} LIMIT`);
    });

    it('selects what `columns` names, without opening it to filters', () => {
        const more = { columns: ['name', 'avatar'], strict: true };
        expect(rowsOf({}, more)).toMatch(/^SELECT "t"."name" AS "name", "t"."avatar" AS "avatar" FROM/);
        expect(errorOf(() => rowsOf({ sort: { field: 'avatar' } }, more))?.code).toBe('unknown_field');
    });

    it.each([
        [{ sort: { field: 'salary' } }, 'unknown_field'],
        [{ sort: { field: 'manager.salary' } }, 'unknown_field'],
        [{ sort: { field: 'id; drop table x' } }, 'unknown_field'],
        [{ sort: { field: '__proto__' } }, 'unknown_field'],
        [{ sort: { field: 'meta' } }, 'unsupported'],
        [{ sort: { field: 'team' } }, 'unsupported'],
        [{ sort: { field: 'team.employees.id' } }, 'unsupported'],
        [{ sort: { field: ['id'] } }, 'invalid_value'],
        [{ sort: { field: 'id', order: 'DESC, 1' } }, 'invalid_value'],
        [{ sort: ['id', 'ASC'] }, 'invalid_value'],
        [{ pagination: [0, 9] }, 'invalid_value'],
        [{ pagination: { page: 1.5, perPage: 10 } }, 'invalid_value'],
        [{ pagination: { page: 1, perPage: '1 OFFSET 2' } }, 'invalid_value'],
        [{ pagination: { page: 1, perPage: -1 } }, 'invalid_value'],
        [{ pagination: { page: 2 ** 52, perPage: 10 } }, 'invalid_value'],
        [{ pagination: { page: 1, perPage: 1001 } }, 'too_large'],
        [{ filter: null }, 'invalid_value'],
    ])('refuses the request %j as %s', (request, code) => {
        const given = tableOptions(shop(), 'employees', { depth: 2, exclude: ['salary'] });
        expect(errorOf(() => toSqlList(request as never, given))?.code).toBe(code);
    });

    it.each([
        [{ scope: { shop: undefined } }, 'no undefined'],
        [{ scope: { price: 'abc' } }, '`scope` has no meaning'],
        [{ scope: null }, 'must be a filter'],
        [{ table: undefined }, 'needs `table`'],
        [{ fields: undefined }, 'and `fields`'],
        [{ columns: ['a.b'] }, 'no column of the table itself'],
        [{ maxPerPage: Infinity }, '`maxPerPage`'],
    ])("throws a TypeError, which is not the client's to see, for the options %j", (more, message) => {
        expect(() => rowsOf({}, more)).toThrow(
            expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(message) }),
        );
    });
});

describe('a field with `sql`', () => {
    it('stands in parentheses where its column would, under the alias of its table', () => {
        const given = {
            table: 'orders',
            relations: { line: { table: 'lines', on: { id: 'order_id' } } },
            fields: { 'line.total': { type: 'number', sql: '{table}.qty * {table}.price' } },
        } as const;
        expect(toSql({ 'line.total_gt': 5 }, given).sql).toContain('("_r1".qty * "_r1".price) > $1');
    });

    it('gives the document in which a key is read', () => {
        const given = { doc: { type: 'json', sql: 'a || b' }, 'doc.n': { type: 'number' } } as const;
        expect(toSql({ 'doc.n_not_null': true }, { fields: given }).sql).toContain(
            '((a || b)::jsonb -> $1::text)',
        );
    });

    it('refuses a subquery that would hide its own table, and may end in a comment', () => {
        const reports = (sql: string) => toSql({ n_gt: 0 }, { table: 'User', fields: { n: { sql } } }).sql;
        expect(() => reports('SELECT count(*) FROM "User" WHERE boss = {table}.id')).toThrow(
            'Give that an alias',
        );
        expect(reports('SELECT count(*) FROM "User" u WHERE boss = {table}.id -- all')).toContain(
            '"User".id -- all\n) > $1',
        );
    });

    it('needs `table` for {table}', () => {
        expect(() => toSql({ a: 1 }, { fields: { a: { sql: '{table}.b' } } })).toThrow('needs `table`');
    });
});

describe('for a query builder', () => {
    const filter = { price_gt: 5, name_eq_any: ['a"', 'b\\'] };

    it('toSqlTemplate gives what a tag is given', () => {
        const tag = (strings, ...values) => ({ strings: [...strings], raw: [...strings.raw], values });
        expect(tag(...toSqlTemplate(filter, { fields }))).toEqual(
            tag`"cents" > ${5} AND "name" = ANY(${'{"a\\"","b\\\\"}'})`,
        );
    });

    it("`placeholders: '?'` numbers nothing", () => {
        expect(toSql(filter, { fields, placeholders: '?' }).sql).toBe('"cents" > ? AND "name" = ANY(?)');
        expect(() => toSql(filter, { placeholders: ':' as never })).toThrow('`placeholders`');
    });
});
