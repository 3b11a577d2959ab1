import { toHasura } from 'ra-stacked-filters/hasura';
import { defineTranslator, withFilters } from 'ra-stacked-filters/translators';
import { describe, expect, it, vi } from 'vitest';

const echo = { getList: async (_, params) => params, getManyReference: async (_, params) => params };
const sent = async (filter, options?) =>
    (await withFilters(echo, toHasura, options).getList('posts', { filter })).filter;

describe('withFilters', () => {
    it('translates suffixed keys, nested ones and groups, and leaves the others as they were', async () => {
        const filter = {
            a_gt: 1,
            r: { b_lt: 2 },
            _or: [{ c: 1 }, { c: 2 }],
            q: 'x',
            s: { t: [1] },
            u_mine: 1,
            v_eq: undefined,
        };
        const before = structuredClone(filter);
        expect(await sent(filter)).toEqual({
            a: { _gt: 1 },
            r: { b: { _lt: 2 } },
            _or: [{ c: { _eq: 1 } }, { c: { _eq: 2 } }],
            q: 'x',
            s: { t: [1] },
            u_mine: 1,
        });
        expect(filter).toEqual(before);
    });

    it.each([Promise.resolve(echo), undefined])('says at once that %o is no provider', provider => {
        expect(() => withFilters(provider, toHasura)).toThrow('await it');
    });

    it('keeps both a flat and a nested key of the same name', async () => {
        expect(await sent({ 'r.a_gt': 1, r: { a_gt: 2 } })).toEqual({
            _and: [{ r: { a: { _gt: 1 } } }, { r: { a: { _gt: 2 } } }],
        });
    });

    it('translates a bare q only when search is given', async () => {
        expect(await sent({ q: 'x' }, { fields: { a: { type: 'text' } } })).toEqual({ q: 'x' });
        expect(await sent({ q: 'x' }, { search: ['a'] })).toEqual({ a: { _ilike: '%x%' } });
    });

    it("takes each resource's fields as a description, not an allow-list", async () => {
        const options = resource => ({ posts: { fields: { a: { type: 'number' }, delta_q: {} } } })[resource];
        expect(await sent({ a_eq: '1', tenant_id_eq: '7', delta_q: 1 }, options)).toEqual({
            a: { _eq: 1 },
            tenant_id: { _eq: '7' },
            delta_q: 1,
        });
    });

    it('passes on the other params and the whole result', async () => {
        const result = { data: [], pageInfo: { hasNextPage: true }, meta: {} };
        const getManyReference = vi.fn(async () => result);
        const params = { target: 'a', id: 1, meta: { b: 1 }, signal: new AbortController().signal };
        const provider = withFilters({ ...echo, getManyReference }, toHasura);
        expect(await provider.getManyReference('posts', { ...params, filter: { c_gt: 1 } })).toBe(result);
        expect(getManyReference).toHaveBeenCalledWith('posts', { ...params, filter: { c: { _gt: 1 } } });
    });

    it.each([
        [{ a_gt: null }, 'invalid_value'],
        ['abc', 'invalid_value'],
        [{ a: 1, a_gt: 1 }, 'unsupported'],
    ])('rejects %j instead of throwing', async (filter, code) => {
        await expect(withFilters(echo, toHasura).getList('posts', { filter })).rejects.toMatchObject({
            code,
        });
    });

    it("keeps a class's private state, also once spread", async () => {
        class Provider {
            #name = 'mine';
            supportAbortSignal = true;
            getList = echo.getList;
            getOne() {
                return this.#name;
            }
            custom() {
                return this.#name;
            }
        }
        const provider = withFilters(new Provider(), toHasura);
        const copy = { ...provider };
        expect([provider.custom(), copy.getOne(), copy.supportAbortSignal]).toEqual(['mine', 'mine', true]);
    });

    it('keeps every method of a Proxy, and can be awaited', async () => {
        const proxy = new Proxy({}, { get: (_, name) => async (_resource, params) => [name, params] });
        const provider = await withFilters(proxy, toHasura);
        expect(await provider.anything('posts', 1)).toEqual(['anything', 1]);
        expect(await { ...provider }.getList('posts', { filter: { a_gt: 1 } })).toEqual([
            'getList',
            { filter: { a: { _gt: 1 } } },
        ]);
    });

    it("reports capabilities without showing samples to a field's serialize", async () => {
        const serialize = () => {
            throw new Error('no ObjectId');
        };
        const provider = withFilters(echo, toHasura, { fields: { id: { type: 'id', serialize } } });
        const { groups, supports } = await provider.getFilterCapabilities('posts');
        expect([groups, supports('id', 'eq'), supports('id', 'q'), supports('id', 'mine')]).toEqual([
            true,
            true,
            false,
            true,
        ]);
    });
});

describe('clientFallback', () => {
    const none = {
        eq_any: null,
        range: null,
        q: null,
        starts_with: null,
        ends_with: null,
        not_null: null,
        inc: null,
        inc_any: null,
        not_empty: null,
    };
    const onlyEquality = defineTranslator({
        name: 'The API',
        and: parts => Object.assign({}, ...parts),
        operators: { ...none, eq: ({ field, value }) => ({ [field.column]: value }) },
    });
    const rows = Array.from({ length: 1200 }, (_, id) => ({ id, odd: id % 2 === 1 }));

    /** A server that caps its pages at 100 rows, and describes each with `describePage`. */
    function setUp(maxRows, describePage = total => ({ total })) {
        const getList = vi.fn(async (_, { filter, pagination: { page, perPage } }) => {
            const all = rows.filter(row => filter.odd === undefined || row.odd === filter.odd);
            const start = (page - 1) * perPage;
            const data = all.slice(start, start + Math.min(perPage, 100));
            return { data, ...describePage(all.length, start + data.length < all.length) };
        });
        const provider = withFilters({ getList }, onlyEquality, { clientFallback: maxRows && { maxRows } });
        const list = (filter, more?) =>
            provider.getList('rows', { filter, pagination: { page: 2, perPage: 3 }, ...more });
        return { getList, list, provider };
    }

    it('is off by default', async () => {
        await expect(setUp(undefined).list({ id_gt: 1 })).rejects.toMatchObject({
            code: 'unsupported',
            key: 'id_gt',
        });
    });

    it.each([
        ['a total', total => ({ total })],
        ['pageInfo', (_, hasNextPage) => ({ pageInfo: { hasNextPage } })],
        ['neither', () => ({})],
        ['a total of NaN', () => ({ total: NaN })],
        ['a total of -1', () => ({ total: -1 })],
    ])('sends what it can, then pages and counts, on a backend with %s', async (_what, describePage) => {
        const filter = { _and: [{ odd_eq: true, id_gt: 1000 }] };
        const { data, total } = await setUp(600, describePage).list(filter);
        expect([data.map(row => row.id), total]).toEqual([[1007, 1009, 1011], 100]);
        await expect(setUp(599, describePage).list(filter)).rejects.toMatchObject({ code: 'too_large' });
    });

    it('makes one ordinary request where the backend can answer', async () => {
        const { getList, list } = setUp(1);
        expect((await list({ odd_eq: true })).total).toBe(600);
        expect(getList).toHaveBeenCalledTimes(1);
    });

    it('stops at the signal', async () => {
        const controller = new AbortController();
        const { getList, list } = setUp(5000, total => (controller.abort(), { total }));
        await expect(list({ id_gt: 1 }, { signal: controller.signal })).rejects.toMatchObject({
            name: 'AbortError',
        });
        expect(getList).toHaveBeenCalledTimes(1);
    });

    it.each([{}, { pageInfo: {} }])(
        'fails where the pages hold fewer rows than the total, with %j',
        async more => {
            const { list } = setUp(5000, total => ({ total: total + 1, ...more }));
            await expect(list({ id_gt: 1 })).rejects.toMatchObject({ code: 'unsupported' });
        },
    );

    it.each([{ 'author.name_neq': 'a' }, { id_within: 'today' }])('does not guess at %j', async filter => {
        await expect(setUp(5000).list(filter)).rejects.toMatchObject({ code: 'unsupported' });
    });

    it.each([undefined, { page: 1 }, { page: 1, perPage: -1 }])(
        'gives every match for the page %j',
        async pagination => {
            const { data, pageInfo } = await setUp(5000).list({ id_lt: 700 }, { pagination });
            expect([data.length, pageInfo.hasNextPage]).toEqual([700, false]);
        },
    );

    describe('on records that hold only part of their data', () => {
        const data = [
            { id: 1, editor: 7, author: { id: 7 }, comments: [{ body: null }, {}], reviewer: null, tags: [] },
            { id: 2, editor: null, author: null, comments: [], reviewer: null, tags: [] },
        ];
        const { getList } = withFilters(
            { getList: async (_, _params) => ({ data, total: 2 }) },
            onlyEquality,
            {
                clientFallback: { maxRows: 10 },
                fields: { title: { type: 'text', nullable: false }, note: { type: 'text' } },
            },
        );

        it.each(['editor.name', 'author.name', 'author.company.name', 'comments.author.name', 'title'])(
            'does not take the missing %s for empty',
            path =>
                expect(getList('posts', { filter: { [`${path}_nq`]: 'a' } })).rejects.toThrow(
                    `do not include "${path}"`,
                ),
        );

        it.each(['comments.body', 'reviewer.name', 'tags.name', 'note'])('takes %s for empty', async path => {
            expect((await getList('posts', { filter: { [`${path}_nq`]: 'a' } })).total).toBe(2);
        });
    });

    it('widens the capabilities', async () => {
        const { groups, supports } = await setUp(1).provider.getFilterCapabilities('rows');
        expect([groups, supports('a', 'q')]).toEqual([true, true]);
    });
});
