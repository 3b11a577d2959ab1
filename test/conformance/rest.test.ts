import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { everything, idsFrom } from '../backends/listIds.js';
import { startRest } from '../backends/rest.js';
import { options, records } from './fixtures.js';
import { describeBackend } from './suite.js';

const rest = await startRest();
afterAll(rest.close);

describeBackend(rest.backend);

describe('the example server', () => {
    const provider = withCriteriaFilters(rest.provider, options);
    beforeAll(() => void rest.backend.load(records));

    it('sorts, pages and counts the filtered rows', async () => {
        const { data, total } = await provider.getList('posts', {
            filter: { views_gt: 10 },
            sort: { field: 'views', order: 'DESC' },
            pagination: { page: 2, perPage: 2 },
        });
        expect([data.map(post => post.views), total]).toEqual([[50, 20], 5]);
    });

    it('applies the target of getManyReference beside the criteria', async () => {
        const params = { ...everything, target: 'author_id', id: 1, filter: { views_gt: 10 } };
        expect((await provider.getManyReference('posts', params)).data.map(post => post.id)).toEqual([4, 10]);
    });

    it('answers a field that it does not list with 400 and the reason', async () => {
        await expect(idsFrom(provider, { password_starts_with: 'a' })).rejects.toMatchObject({
            status: 400,
            message: expect.stringContaining('there is no field "password"'),
            body: { code: 'unknown_field', key: 'password_starts_with' },
        });
    });

    it.each([
        'filter={',
        'filter=5',
        'filter=[]',
        'filter=null',
        'filter={"criteria":1}',
        'filter={"criteria":[{"field":"views","operator":"near","value":1}]}',
        'filter={"criteria":[{"field":"views","operator":"gt"}]}',
        'sort=1',
        'sort=["password","ASC"]',
        'sort=[{"toString":1},"ASC"]',
        'range={}',
        'range=["a","b"]',
    ])('answers %s with 400', async query => {
        expect((await fetch(`${rest.url}/posts?${query}`)).status).toBe(400);
    });
});
