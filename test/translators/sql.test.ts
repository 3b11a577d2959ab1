import { toSql, type SqlOptions } from 'ra-stacked-filters/sql';
import { describe, expect, it } from 'vitest';
import { cases, options } from '../conformance/fixtures.js';

const joined: SqlOptions = {
    ...options,
    table: 'posts',
    relations: {
        author: { table: 'blog.authors', on: { author_id: 'id' } },
        comments: { table: 'comments', on: { id: 'post_id' } },
    },
};

describe('toSql', () => {
    it.each([
        [{}, 'TRUE', []],
        [{ _or: [] }, 'FALSE', []],
        [{ views_gt: 10, title: 'a' }, '"views" > $1 AND "title" = $2', [10, 'a']],
        [{ _or: [{ views: 1 }, { note: null }] }, '("views" = $1 OR "note" IS NULL)', [1]],
        [{ note_neq: 'a' }, '(NOT ("note" = $1) OR "note" IS NULL)', ['a']],
        [{ ids: [1, '2'] }, '"id" = ANY($1)', [[1, 2]]],
        [{ views_lt: 3e9 }, '"views" < $1::bigint', [3e9]],
        [{ title_q: '5%' }, '"title" ILIKE $1', ['%5\\%%']],
        [{ tags_inc_any: ['a', 'b'] }, '"tags" && $1', [['a', 'b']]],
    ])('writes %j for PostgreSQL', (filter, sql, params) => {
        expect(toSql(filter, options)).toEqual({ sql, params });
    });

    it.each([
        ['mysql', { published: true }, '`published` = ?', [1]],
        ['mysql', { created_at_lt: '2024-03-10' }, '`created_at` < ?', ['2024-03-10 05:00:00.000']],
        ['sqlite', { title_starts_with: 'Éa*' }, 'lower(`title`) GLOB ?', ['[Éé]a[*]*']],
        ['sqlite', { ids: [1, 2] }, '`id` IN (?, ?)', [1, 2]],
    ] as const)('writes for %s %j', (dialect, filter, sql, params) => {
        expect(toSql(filter, { ...options, dialect })).toEqual({ sql, params });
    });

    it('numbers from firstParam, and makes a relation an EXISTS', () => {
        expect(toSql({ 'author.name': 'a' }, { ...joined, firstParam: 3 }).sql).toBe(
            'EXISTS (SELECT 1 FROM "blog"."authors" AS "_r1" ' +
                'WHERE "_r1"."id" = "posts"."author_id" AND "_r1"."name" = $3)',
        );
    });

    it.each(['postgres', 'mysql', 'sqlite'] as const)('has a placeholder for each %s parameter', dialect => {
        for (const { filter } of cases) {
            const { sql, params } = toSql(filter, { ...joined, dialect });
            expect(sql.match(/\?|\$\d+/g) ?? [], sql).toHaveLength(params.length);
        }
    });

    it.each([{ table: undefined }, { relations: {} }])('says what a relation needs, given %j', lacking => {
        expect(() => toSql({ author_is_null: true }, { ...joined, ...lacking })).toThrow(
            'Filter "author_is_null": SQL needs `table`, and "author" in `relations`.',
        );
    });

    it.each([{ dialect: 'oracle' }, { firstParam: 0 }, { firstParam: '2' }])('rejects the option %j', bad => {
        expect(() => toSql({}, bad as never)).toThrow(TypeError);
    });

    it('leaves a number as it is where the storage says what it can hold', () => {
        expect(toSql({ price_gt: 4.5 }, { fields: { price: { storage: 'numeric' } } })).toEqual({
            sql: '"price" > $1',
            params: [4.5],
        });
    });

    it.each(['postgres', 'mysql', 'sqlite'] as const)(
        'sends the keys of JSON to %s as parameters',
        dialect => {
            const fields = { meta: { type: 'json' }, color: { type: 'text', path: 'meta.secret' } } as const;
            const { sql, params } = toSql({ color_neq: 'red' }, { dialect, fields });
            expect(sql).not.toContain('secret');
            expect(params.join()).toContain('secret');
        },
    );

    it.each([{ type: 'date' }, { type: 'time' }, { storage: 'citext' }] as const)(
        'refuses to compare the items of a JSON array of %j',
        item => {
            const fields = { meta: { type: 'json' }, 'meta.list': { ...item, array: true } } as const;
            const value = 'type' in item && item.type === 'time' ? '09:30:45' : '2024-03-10';
            expect(() => toSql({ 'meta.list_inc': [value] }, { fields })).toThrow(/items of a JSON array/);
        },
    );

    it('refuses more days inside JSON than PostgreSQL compiles in a moment', () => {
        const fields = { meta: { type: 'json' }, 'meta.due': { type: 'date' } } as const;
        const days = Array.from({ length: 200 }, (_, index) => `${2000 + index}-01-01`);
        expect(toSql({ 'meta.due_eq_any': days.slice(0, 20) }, { fields }).params).toContain('due');
        expect(() => toSql({ 'meta.due_eq_any': days }, { fields })).toThrow(
            expect.objectContaining({ code: 'too_large' }),
        );
    });

    it('refuses more parameters than an engine takes', () => {
        const search = Array.from({ length: 40 }, (_, index) => `f${index}`);
        const filter = { _or: Array.from({ length: 1000 }, () => ({ q: 'a' })) };
        expect(() => toSql(filter, { search, dialect: 'sqlite' })).toThrow(
            expect.objectContaining({ code: 'too_large' }),
        );
    });
});
