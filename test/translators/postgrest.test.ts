import { toPostgrest, withPostgrestFilters } from 'ra-stacked-filters/postgrest';
import { describe, expect, it, vi } from 'vitest';
import { options as items } from '../conformance/columns/fixtures.js';
import { options } from '../conformance/fixtures.js';

describe('toPostgrest', () => {
    it.each([
        [{}, []],
        [{ _or: [] }, ['pg_typeof=is.null', 'pg_typeof=not.is.null']],
        [{ 'comments.stars': 1, ids: [] }, ['id=is.null', 'id=not.is.null']],
        [{ views_between: [1, 5] }, ['views=gte.1', 'views=lte.5']],
        [{ title: 'a,"b"' }, ['title=eq.a,"b"']],
        [{ title_eq_any: ['a,"b"', 'null'] }, ['title=in.("a,\\"b\\"","null")']],
        [{ title_starts_with: '5*' }, ['title=imatch.^5\\*']],
        [{ note_neq: 'a)' }, ['or=(note.not.eq."a)",note.is.null)']],
        [{ tags_inc: ['a', 'b c'] }, ['tags=cs.{a,"b c"}']],
        [{ 'comments.stars': 5 }, ['select=*,_f1:comments()', '_f1=not.is.null', '_f1.stars=eq.5']],
        [
            { 'comments._none': { stars: 5, body: 'a' } },
            ['select=*,_f1:comments()', 'not.and=(_f1.not.is.null)', '_f1.and=(and(stars.eq.5,body.eq.a))'],
        ],
        [{ 'tags._count_between': [2, 3] }, ['tags->1=not.is.null', 'tags->3=is.null']],
    ])('writes %j', (filter, pairs) => {
        expect(toPostgrest(filter, options).map(pair => pair.join('='))).toEqual(pairs);
    });

    it('never lets a field pass for one of the reserved parameters', () => {
        expect(toPostgrest({ select_eq: 'a' })).toEqual([['and', '("select".eq.a)']]);
    });

    it.each([
        [{ select: 'name,qty' }, 'name'],
        [{ select: 'alias:name' }, 'pg_typeof'],
        [{ fields: { id: { path: 'code' } } }, 'code'],
    ])('says "no row" with a column that %j vouches for', (given, column) => {
        expect(toPostgrest({ _or: [] }, given).at(-1)).toEqual([column, 'not.is.null']);
    });

    it.each([
        [{ 'meta.color_eq': 'red' }, ['meta->>color=eq.red']],
        [{ 'meta.color_eq': '7' }, ['meta->color=eq."7"']],
        [{ 'meta.size_gt': 9 }, ['meta->size=gt.9', 'meta->size=lt.false']],
        [{ labels_inc: ['a'] }, ['labels=cs.["a"]']],
        [{ fee_eq_any: [-19.99, 20] }, ['fee=in.("-19.,99",20)']],
        [{ code_ends_with: 'b' }, ['code=imatch.b *$']],
    ])('writes %j on its column', (filter, pairs) => {
        expect(toPostgrest(filter, items).map(pair => pair.join('='))).toEqual(pairs);
    });

    it.each([
        [{ type: 'datetime' }, '2024-03-10', /time inside JSON/],
        [{ type: 'date' }, '2024-03-10', /storage: 'date'/],
        [{ type: 'time' }, '09:30', /time inside JSON/],
        [{ type: 'id' }, 1, /`integer`/],
        [{ storage: 'float4' }, 1, /as float4/],
    ] as const)('refuses to order %j inside JSON', (field, value, message) => {
        const fields = { meta: { type: 'json' }, 'meta.key': field } as const;
        expect(() => toPostgrest({ 'meta.key_gt': value }, { fields })).toThrow(message);
    });

    it("adds its embeds to the caller's columns", () => {
        expect(toPostgrest({ comments_not_null: true }, { ...options, select: 'id' })[0]).toEqual([
            'select',
            'id,_f1:comments()',
        ]);
    });
});

describe('withPostgrestFilters', () => {
    const { getList } = withPostgrestFilters(
        { getList: async (_resource, params: object) => params },
        options,
    );

    it("sends a raw tree beside the provider's own keys", async () => {
        const theirs = { status: 'live', '@or': { stock_lt: 1 } };
        expect(await getList('posts', { filter: { ...theirs, views_gt: 1 } })).toEqual({
            filter: { ...theirs, 'and@': '(views.gt.1)' },
        });
    });

    it.each([undefined, '', []])('still selects every column where the app names %j', async columns => {
        const params = { filter: { comments_not_null: true }, meta: { columns } };
        expect(await getList('posts', params)).toMatchObject({ meta: { columns: ['*', '_f1:comments()'] } });
    });

    it('makes no request for a filter that matches no row, or whose URL is too long', async () => {
        const provider = { getList: vi.fn() };
        const list = (filter: object) =>
            withPostgrestFilters(provider, { maxUrlLength: 100 }).getList('posts', { filter });
        expect(await list({ id_eq_any: [] })).toEqual({ data: [], total: 0 });
        await expect(list({ 'title@like': 'a'.repeat(100), id_gt: 1 })).rejects.toMatchObject({
            code: 'too_large',
        });
        expect(provider.getList).not.toHaveBeenCalled();
    });

    it('asks only once where no filter can be the cause of the error', async () => {
        const error = { status: 401, body: { code: '42501', message: 'permission denied' } };
        const provider = { getList: vi.fn().mockRejectedValue(error) };
        await expect(withPostgrestFilters(provider).getList('posts', { filter: { id_gt: 1 } })).rejects.toBe(
            error,
        );
        expect(provider.getList).toHaveBeenCalledOnce();
    });

    it('sends nothing for a filter that matches every row', async () => {
        expect(await getList('posts', { filter: { title_q: '' } })).toEqual({ filter: {} });
    });
});
