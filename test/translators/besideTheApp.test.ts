import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { withNestCrudFilters } from 'ra-stacked-filters/nestjs-crud';
import { fakeRest, withParamFilters } from 'ra-stacked-filters/params';
import { withPostgrestFilters } from 'ra-stacked-filters/postgrest';
import { withPrismaFilters } from 'ra-stacked-filters/prisma';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { describe, expect, it, vi } from 'vitest';

const fields = { views: { type: 'number' }, status: { type: 'enum' } };
const rows = [
    { id: 1, views: 5, status: 'ordered' },
    { id: 2, views: 50, status: 'ordered' },
];

function setUp(wrapper, options) {
    const result = { data: rows, total: 2 };
    const getList = vi.fn(async () => result);
    const provider = wrapper({ getList, getManyReference: getList }, options);
    const list = (filter, resource = 'posts') =>
        provider.getList(resource, { filter, pagination: { page: 1, perPage: 9 } });
    return { provider, getList, list, result, sent: () => getList.mock.lastCall[1] };
}

const WRAPPERS = Object.entries({
    withMemoryFilters,
    withHasuraFilters,
    withPostgrestFilters,
    withCriteriaFilters,
    withSimpleGraphqlFilters,
    withParamFilters,
    withPrismaFilters,
});

describe.each(WRAPPERS)('%s', (_name, wrapper) => {
    const base = { fields, dialect: fakeRest, json: false };

    it.each(['getList', 'getManyReference'])('leaves %s alone where the options are false', async method => {
        const { provider, getList, result } = setUp(wrapper, resource => resource === 'posts' && base);
        const params = {
            filter: { date_gte: '2024', q: 'a', _or: 'odd' },
            pagination: { page: 2, perPage: 5 },
        };
        expect(await provider[method]('orders', params)).toBe(result);
        expect(getList).toHaveBeenCalledTimes(1);
        expect(getList.mock.lastCall[1]).toBe(params);
    });

    it('offers no groups, and hides no operator, where the options are false', async () => {
        const { groups, supports } = await setUp(wrapper, () => false).provider.getFilterCapabilities(
            'orders',
        );
        expect([groups, supports('a', 'q')]).toEqual([false, true]);
    });

    it.each([[['distance_within', 'geo.near_eq']], [key => /distance|near/.test(key)]])(
        'passes the keys of %o untouched',
        async passthrough => {
            const { list, sent, provider } = setUp(wrapper, { ...base, passthrough });
            await list({ distance_within: { km: 2 }, geo: { near_eq: 'Nice' }, views_gt: 10 });
            expect(sent().filter).toMatchObject({ distance_within: { km: 2 }, geo: { near_eq: 'Nice' } });
            expect((await provider.getFilterCapabilities('posts')).supports('distance', 'within')).toBe(true);
        },
    );

    it('lifts such a key out of an _and, and refuses it in any other group', async () => {
        const { list, sent } = setUp(wrapper, { ...base, passthrough: ['distance_lte'] });
        await list({ _and: [{ distance_lte: 2 }, { views_gt: 10 }] });
        expect(sent().filter.distance_lte).toBe(2);
        for (const filter of [
            { _or: [{ distance_lte: 2 }, { views_gt: 1 }] },
            { distance_lte: 1, _and: [{ distance_lte: 2 }] },
        ]) {
            await expect(list(filter)).rejects.toMatchObject({ code: 'unsupported', key: 'distance_lte' });
        }
    });

    it("passes a config's own suffix that ends in one of ours", async () => {
        const config = { views: { type: 'number', operators: [{ value: 'not_eq' }, { value: 'gt' }] } };
        const { list, sent } = setUp(wrapper, { ...base, fields: config });
        await list({ views_not_eq: 5 });
        expect(sent().filter).toEqual({ views_not_eq: 5 });
    });

    it("keeps a tab's key beside the form's on the same value", async () => {
        const { list, sent } = setUp(wrapper, base);
        await list({ status: 'ordered', status_eq: 'ordered' });
        expect(sent().filter.status).toBe('ordered');
    });

    it.each([
        [{ ...base, passthrough: 'a' }, 'list of keys'],
        [{ ...base, search: 'name' }, 'list of fields'],
        [{ ...base, fields: ['views'] }, 'must be an object'],
        [Promise.resolve(base), 'cannot be async'],
    ])('names the mistake in the options %o', async (options, words) => {
        await expect(setUp(wrapper, () => options).list({})).rejects.toThrow(words);
    });
});

describe('withNestCrudFilters, which moves every key into `s`,', () => {
    it('leaves a resource alone where the options are false', async () => {
        const { list, sent } = setUp(withNestCrudFilters, () => false);
        await list({ date_gte: '2024', q: 'a' });
        expect(sent().filter).toEqual({ date_gte: '2024', q: 'a' });
    });

    it('gives a passthrough key the meaning that the provider would', async () => {
        const { list, sent } = setUp(withNestCrudFilters, { fields, passthrough: ['distance_lte'] });
        await list({ distance_lte: 2 });
        expect(sent().filter).toEqual({ distance_lte: 2 });
        await list({ distance_lte: 2, views_gt: 1 });
        expect(JSON.parse(sent().filter.q.s)).toEqual({
            $and: [{ distance_lte: { $eq: 2 } }, { views: { $gt: 1 } }],
        });
    });
});

describe.each(
    Object.entries({ withHasuraFilters, withPostgrestFilters, withPrismaFilters, withNestCrudFilters }),
)('a bare q under %s', (_name, wrapper) => {
    it('searches the name before the title', async () => {
        const { list, sent } = setUp(wrapper, {
            fields: { title: { type: 'text' }, name: { type: 'text' } },
        });
        await list({ q: 'zo' });
        expect(JSON.stringify(sent())).toMatch(/name.*zo/);
        expect(JSON.stringify(sent())).not.toContain('title');
    });

    it('asks for `search` where neither is known, unless the server has a q', async () => {
        await expect(setUp(wrapper, { fields }).list({ q: 'zo' })).rejects.toThrow('`search`');
        const { list, sent } = setUp(wrapper, { fields, passthrough: ['q'] });
        await list({ q: 'zo' });
        expect(sent().filter).toEqual({ q: 'zo' });
    });
});

it.each([
    [{ q: '' }, [{ page: 1, perPage: 9 }]],
    [{ status_eq_any: [] }, []],
])('withMemoryFilters reads no table for %j, which selects every row or none', async (filter, pages) => {
    const { list, getList } = setUp(withMemoryFilters, { fields, search: ['name'] });
    await list(filter);
    expect(getList.mock.calls.map(([, params]) => params.pagination)).toEqual(pages);
});

describe('a key that nothing can evaluate', () => {
    it.each([{ distance_lte: 2 }, { distance_neq: 2 }, { _or: [{ distance_lte: 2 }, { views_gt: 10 }] }])(
        'is an error in %j',
        async filter => {
            await expect(setUp(withMemoryFilters, { fields }).list(filter)).rejects.toMatchObject({
                name: 'FilterError',
                message: expect.stringMatching(/do not include "distance".*`passthrough`/),
            });
        },
    );

    it.each([{ views_gte: '10' }, { views_eq_any: ['5'] }, { status_neq: 1 }])(
        'includes %j, on untyped values of another kind',
        async filter => {
            await expect(setUp(withMemoryFilters, { fields: {} }).list(filter)).rejects.toThrow(
                'Give the field its `type`',
            );
        },
    );

    it('is not one that fields lacks but the records have', async () => {
        expect((await setUp(withMemoryFilters, { fields: {} }).list({ views_gt: 10 })).total).toBe(1);
    });

    it('includes a numeric id that the provider has replaced with an IRI', async () => {
        const getList = async () => ({ data: [{ id: '/posts/1' }], total: 1 });
        const provider = withMemoryFilters({ getList }, { fields: { id: { type: 'number' } } });
        await expect(provider.getList('posts', { filter: { id_gt: 0 } })).rejects.toThrow('"/posts/1"');
    });
});

describe('a refusal', () => {
    it.each([
        [{ views_gt: 1, status: 'ordered', status_eq: 'paid' }, 'status_eq'],
        [{ ids: [1], views_gt: 1 }, 'views_gt'],
        [{ status: 'ordered', id_eq_any: [1, 2] }, 'id_eq_any'],
    ])("of %j is about the form's key %s", async (filter, key) => {
        const { check } = await setUp(withSimpleGraphqlFilters, { fields }).provider.getFilterCapabilities(
            'posts',
        );
        expect(check(filter)).toMatchObject({ key, message: expect.stringContaining('Remove one of them.') });
    });

    it('is a sentence that names the ways out', async () => {
        await expect(
            setUp(withSimpleGraphqlFilters, { fields }).list({ _or: [{ views_gt: 1 }, { status_eq: 'a' }] }),
        ).rejects.toThrow(
            'Filter "views_gt": json-graphql-server cannot select the rows that meet any one of several conditions. ' +
                'Keep one of them, or require them all. With `clientFallback`, the app would apply it in the browser.',
        );
    });

    it('does not offer the fallback for what has no meaning', async () => {
        const error = await setUp(withSimpleGraphqlFilters, { fields })
            .list({ views_q: 'a' })
            .catch(thrown => thrown);
        expect(error.message).toBe(
            'Filter "views_q": "q" does not apply to number fields. Use another operator.',
        );
    });
});
