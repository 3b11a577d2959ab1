import { toPostgrest, withPostgrestFilters } from 'ra-stacked-filters/postgrest';
import { describe, expect, it } from 'vitest';
import { options } from '../conformance/fixtures.js';

describe('toPostgrest', () => {
    it.each([
        [{}, []],
        [{ _or: [] }, ['id=in.()']],
        [{ views_between: [1, 5] }, ['views=gte.1', 'views=lte.5']],
        [{ title: 'a,"b"' }, ['title=eq.a,"b"']],
        [{ title_eq_any: ['a,"b"', 'null'] }, ['title=in.("a,\\"b\\"","null")']],
        [{ title_starts_with: '5*' }, ['title=imatch.^5\\*']],
        [{ note_neq: 'a)' }, ['or=(note.not.eq."a)",note.is.null)']],
        [{ tags_inc: ['a', 'b c'] }, ['tags=cs.{a,"b c"}']],
        [{ 'comments.stars': 5 }, ['select=*,_f1:comments()', '_f1=not.is.null', '_f1.stars=eq.5']],
    ])('writes %j', (filter, pairs) => {
        expect(toPostgrest(filter, options).map(pair => pair.join('='))).toEqual(pairs);
    });

    it('never lets a field pass for one of the reserved parameters', () => {
        expect(toPostgrest({ select_eq: 'a' })).toEqual([['and', '("select".eq.a)']]);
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

    it('sends nothing for a filter that matches every row', async () => {
        expect(await getList('posts', { filter: { title_q: '' } })).toEqual({ filter: {} });
    });
});
