import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toPostgrest } from 'ra-stacked-filters/postgrest';
import { toPrisma } from 'ra-stacked-filters/prisma';
import { toCriteria } from 'ra-stacked-filters/rest';
import { toSql, type SqlOptions } from 'ra-stacked-filters/sql';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';

const many = <T>(length: number, item: (index: number) => T) => Array.from({ length }, (_, at) => item(at));
const failure = (code: string, text = '') =>
    expect.objectContaining({ code, message: expect.stringContaining(text) });

const fields: Record<string, Field> = {
    title: { type: 'text' },
    score: { type: 'number' },
    lines: { type: 'relation', many: true, path: 'order_lines' },
    'lines.body': { type: 'text' },
};
const joins: SqlOptions = {
    table: 'orders',
    relations: { order_lines: { table: 'lines', on: { id: 'order_id' } } },
};

describe.each(Object.entries({ toSql, toHasura, toPrisma, toPostgrest, toMongo, toPredicate, toCriteria }))(
    '%s',
    (_name, translate) => {
        it.each([{ id: 1 }, { id_gt: 1 }, { ids: [1] }, { _not: { id_eq: 1 } }, { other: 1 }])(
            'refuses %j under `strict`',
            filter => {
                const options = { fields, strict: true, allowUnlisted: true };
                expect(() => translate(filter, options)).toThrow(failure('unknown_field'));
            },
        );

        it('refuses a search under `strict` that has no listed field to look in', () => {
            const options = { fields, strict: true, search: ['secret'] };
            expect(() => translate({ q: 'a' }, options)).toThrow(failure('unknown_field', '`search`'));
        });

        it.each<[string, Filter]>([
            ['conditions', { _or: many(1000, index => ({ q: `${index}` })) }],
            ['characters', { score_eq_any: many(10_000, () => '1e998') }],
            ['characters', { title_eq_any: many(200, index => `${index}`.padEnd(10_000)) }],
            ['characters', { [`${'a'.repeat(9000)}_inc`]: many(200, Number) }],
        ])('refuses a short filter that would be too many %s', (limit, filter) => {
            const options = { fields, allowUnlisted: true, search: many(50, index => `text${index}`) };
            expect(() => translate(filter, options)).toThrow(failure('too_large', limit));
        });
    },
);

it('takes a listed id under `strict`, and searches only the listed names', () => {
    const options = {
        fields: { ...fields, id: { type: 'id' } },
        strict: true,
        search: ['title', 'secret'],
    } as const;
    expect(toHasura({ ids: [1, 2], q: 'a' }, options as never)).toEqual({
        id: { _in: [1, 2] },
        title: { _ilike: '%a%' },
    });
});

describe('subqueries', () => {
    const onEach = (count: number) => ({ _and: many(count, index => ({ [`r${index}.a_eq`]: 1 })) });
    const relations = Object.fromEntries(many(51, index => [`r${index}`, { table: 't', on: { id: 'id' } }]));

    it.each(Object.entries({ toSql, toHasura, toPrisma, toPostgrest }))(
        'are limited by %s',
        (_name, translate) => {
            const options = { table: 't', relations };
            expect(() => translate(onEach(50), options)).not.toThrow();
            expect(() => translate(onEach(51), options)).toThrow(failure('too_large', '50 subqueries'));
        },
    );

    it('for many alternatives on one relation are one', () => {
        const bodies = many(60, String);
        expect(toHasura({ _or: bodies.map(body => ({ 'lines.body': body })) }, { fields })).toEqual({
            order_lines: { _or: bodies.map(_eq => ({ body: { _eq } })) },
        });
    });

    it('that SQL folds into one hold a limited number of conditions', () => {
        const filter = { _and: many(501, index => ({ 'lines.body_q': `${index}` })) };
        expect(() => toSql(filter, { fields, ...joins })).toThrow(failure('too_large', '100 tests'));
        expect(() => toSql(filter, { fields, ...joins, dialect: 'mysql' })).toThrow(
            failure('too_large', '500 conditions'),
        );
    });
});

it.each(Object.entries({ toSql, toPrisma }))(
    '%s limits what PostgreSQL has to compile',
    (_name, translate) => {
        const days = (from: number) =>
            many(50, index => new Date((from + 2 * index) * 86_400_000).toJSON().slice(0, 10));
        const lists = (count: number) => ({
            _or: many(count, index => ({ score_gt: index, at_eq_any: days(100 * index) })),
        });
        const options = { fields: { ...fields, at: { storage: 'timestamp' } } };
        expect(() => translate(lists(10), options)).not.toThrow();
        expect(() => translate(lists(50), options)).toThrow(failure('too_large', '1200 comparisons'));
    },
);

describe('a scope', () => {
    const orders = [
        { id: 1, order_lines: [{ body: 'secret', tenant_id: 2 }] },
        { id: 2, order_lines: [{ body: 'secret', tenant_id: 1 }] },
    ];
    const select = (filter: Filter, scopes, given = fields) =>
        orders.filter(toPredicate(filter, { fields: given, strict: true, scopes })).map(order => order.id);

    it.each(['lines', 'order_lines'])('under the name %s may use a column that clients cannot', name => {
        const scopes = { [name]: { tenant_id: 1 } };
        expect(select({ 'lines.body_q': 'sec' }, scopes)).toEqual([2]);
        expect(select({ 'lines.body_nq': 'sec' }, scopes)).toEqual([1]);
        expect(select({ lines_is_null: true }, scopes)).toEqual([1]);
        expect(() => select({ 'lines.tenant_id': 2 }, scopes)).toThrow(failure('unknown_field'));
    });

    it('makes a relation of a name that `fields` leaves untyped', () => {
        const scopes = { order_lines: { tenant_id: 1 } };
        expect(orders.filter(toPredicate({ order_lines_not_null: true }, { scopes }))).toEqual([orders[1]]);
    });

    it('holds for a field that reaches the relation by its `path`', () => {
        const aliased = { text: { type: 'text', path: 'order_lines.body' } } as const;
        expect(select({ text: 'secret' }, { order_lines: { tenant_id: 1 } }, aliased)).toEqual([2]);
    });

    it.each([
        { lines: { tenant_id: undefined } },
        { lines: { _or: [{ tenant_id_eq: undefined }] } },
        { lines: undefined },
        { lines: { tenant_id: NaN } },
        { line: { tenant_id: 1 } },
        { title: { tenant_id: 1 } },
    ])('that would leave rows open is a mistake: %j', scopes => {
        expect(() => select({ title: 'a' }, scopes)).toThrow(TypeError);
    });
});
