import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { jsonServer, withParamFilters } from 'ra-stacked-filters/params';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { expect, it, vi } from 'vitest';
import { shop } from './shop.js';

const echo = { getList: async (_resource, { filter }) => ({ data: [], total: 0, filter }) };
const sent = async (provider, filter, resource = 'employees') =>
    (await provider.getList(resource, { filter })).filter;
const seniors = { criteria: [{ field: 'manager.manager.level', operator: 'eq_any', value: ['senior'] }] };

it.each([
    ['itself', shop],
    ['a promise', async () => shop()],
    ['a function', () => async () => shop()],
])('reads keys by a catalog that is given as %s, however deep they go', async (_as, given) => {
    const provider = withCriteriaFilters(echo, { catalog: given() });
    expect(await sent(provider, { 'manager.manager.level_gt': 'junior' })).toEqual(seniors);
});

it('does so behind a dialect too', async () => {
    const provider = withParamFilters(echo, { dialect: jsonServer, catalog: shop() });
    expect(await sent(provider, { 'team.id_gte': 1.5 })).toEqual({ 'team.id_gte': 2 });
});

it('fetches once for all resources, or once for each where each has its own function', async () => {
    const catalog = vi.fn(async () => shop());
    const ask = provider =>
        Promise.all(['employees', 'teams', 'employees'].map(name => sent(provider, {}, name)));
    await ask(withCriteriaFilters(echo, { catalog }));
    expect(catalog).toHaveBeenCalledTimes(1);
    await ask(withCriteriaFilters(echo, () => ({ catalog: () => catalog() })));
    expect(catalog).toHaveBeenCalledTimes(3);
});

it('fails with a failed fetch, and asks again next time', async () => {
    const catalog = vi.fn(async () => shop()).mockRejectedValueOnce(new Error('offline'));
    const provider = withCriteriaFilters(echo, { catalog });
    await expect(sent(provider, {})).rejects.toThrow('offline');
    expect(await sent(provider, { 'manager.manager.level_gt': 'junior' })).toEqual(seniors);
});

it('refuses what is no catalog', async () => {
    await expect(
        sent(withCriteriaFilters(echo, { catalog: { swagger: '2.0' } as never }), {}),
    ).rejects.toThrow('no catalog');
});

it('lays `fields` over it, and under `strict` offers no more than they list', async () => {
    const data = [
        { id: 1, salary: 1999 },
        { id: 2, salary: 19.99 },
    ];
    const base = { getList: async () => ({ data, total: 2 }) };
    const provider = withMemoryFilters(base, {
        catalog: shop(),
        fields: { salary: { scale: 2 } },
        strict: true,
    });
    expect((await provider.getList('employees', { filter: { salary_eq: 19.99 } })).data).toEqual([data[0]]);
    expect((await provider.getFilterCapabilities('employees')).fields).toEqual({
        salary: expect.objectContaining({ storage: 'numeric', scale: 2 }),
    });
});

it('leaves a resource that it lacks as it was', async () => {
    const provider = withCriteriaFilters(echo, { catalog: shop() });
    expect(await sent(provider, { a_gt: '1' }, 'reports')).toEqual({
        criteria: [{ field: 'a', operator: 'gt', value: '1' }],
    });
    expect((await provider.getFilterCapabilities('reports')).fields).toBeUndefined();
});
