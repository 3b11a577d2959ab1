import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import pg from 'pg';
import { toCriteria, withCriteriaFilters } from 'ra-stacked-filters/rest';
import { afterAll, describe, expect, it } from 'vitest';
import { listen } from '../../backends/listen.js';
import { records } from '../../conformance/fixtures.js';
import { postgresDatabase } from '../postgresDatabase.js';
import { postsApi } from './postsApi.js';

const { url, client, load } = await postgresDatabase('example');
await load(records);
// Tenant 1 has posts 1 to 5, and every author but Ann_Lee, who wrote post 5.
await client.query(`
    alter table posts add tenant_id int generated always as (case when id <= 5 then 1 else 2 end) stored;
    alter table authors add tenant_id int generated always as (case when id < 3 then 1 else 2 end) stored`);
const pool = new pg.Pool({ connectionString: url });
const server = await listen(postsApi(pool, () => 1));
afterAll(() => server.close().then(() => pool.end()));

async function get(filter: unknown) {
    const text = typeof filter === 'string' ? filter : JSON.stringify(filter);
    const response = await fetch(`${server.url}/posts?${new URLSearchParams({ filter: text })}`);
    return { status: response.status, body: await response.json() };
}

it('is the code that the docs show', () => {
    const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
    expect(read('../../../docs/guides/server.md')).toContain(`\`\`\`ts\n${read('postsApi.ts')}\`\`\``);
});

it.each([
    [{}, [1, 2, 3, 4, 5]],
    [{ views_gte: '10', q: 'LOREM' }, [2]],
    [{ created_at: '2024-03-11' }, [3, 5]],
    [{ id: [1, 2, 4], criteria: toCriteria({ 'author.name_q': 'zoë' }) }, [1, 4]],
    [{ _or: [{ id: 1 }, { id: 6 }, { views_gt: 99 }] }, [1, 4]],
    [{ _not: { _or: [] } }, [1, 2, 3, 4, 5]],
    [{ title: "x' OR '1'='1" }, []],
    [{ 'author.name': 'Ann_Lee' }, []],
    [{ views_lt: 1e30, views_gt: 20.5 }, [4]],
])("answers %j with the tenant's own rows", async (filter, ids) => {
    const { status, body } = await get(filter);
    expect([status, body.map(row => row.id)]).toEqual([200, ids]);
});

it.each([
    [{ tenant_id: 2 }, 'unknown_field'],
    [{ criteria: [{ field: 'note', operator: 'q', value: 'a' }] }, 'unknown_field'],
    [{ views_gt: 'many' }, 'invalid_value'],
    [{ id: 'abc' }, 'invalid_value'],
    [{ criteria: 5 }, 'invalid_value'],
    [{ views_q: '1' }, 'unsupported'],
    ['{', 'invalid_value'],
    ['null', 'invalid_value'],
    ['[]', 'invalid_value'],
])('answers %j with 400', async (filter, code) => {
    expect(await get(filter)).toMatchObject({
        status: 400,
        body: { code, message: expect.stringMatching(/^Filter/) },
    });
});

describe('through ra-data-simple-rest', () => {
    const stock = createRequire(import.meta.url)('ra-data-simple-rest')(server.url);
    const list = { filter: {}, sort: { field: 'id', order: 'ASC' }, pagination: { page: 1, perPage: 10 } };
    const summary = ({ data, total }) => ({ ids: data.map(post => post.id), total });
    const own = records.posts.filter(post => post.id <= 5);

    it.each([
        ['keys', stock],
        ['criteria', withCriteriaFilters(stock)],
    ])('sorts, pages and counts a list that is filtered by %s', async (_by, provider) => {
        const expected = own.filter(post => post.views > 0).sort((a, b) => b.views - a.views || a.id - b.id);
        const { data, total } = await provider.getList('posts', {
            filter: { views_gt: 0 },
            sort: { field: 'views', order: 'DESC' },
            pagination: { page: 2, perPage: 2 },
        });
        expect(summary({ data, total })).toEqual(
            summary({ data: expected.slice(2, 4), total: expected.length }),
        );
        expect(Object.keys(data[0])).toEqual(['id', 'title', 'views', 'created_at', 'author_id']);
    });

    it('counts an empty list', async () => {
        expect(summary(await stock.getList('posts', { ...list, filter: { id: 6 } }))).toEqual({
            ids: [],
            total: 0,
        });
    });

    it("gives one post, some, or an author's, but none of another tenant", async () => {
        expect((await stock.getOne('posts', { id: 2 })).data.title).toBe(own[1].title);
        await expect(stock.getOne('posts', { id: 6 })).rejects.toMatchObject({ status: 404 });
        expect(summary(await stock.getMany('posts', { ids: [2, 4, 6] })).ids).toEqual([2, 4]);
        const ofAuthor = await stock.getManyReference('posts', { ...list, target: 'author_id', id: 1 });
        expect(summary(ofAuthor)).toEqual({ ids: [1, 4], total: 2 });
    });

    it.each([
        [{ sort: { field: 'tenant_id', order: 'ASC' } }, 'there is no field "tenant_id"'],
        [{ sort: { field: 'id', order: 'ASC; drop table posts' } }, 'expected ASC or DESC'],
        [{ pagination: { page: 1, perPage: 5000 } }, 'more than 1000 rows'],
        [{ pagination: { page: 0, perPage: 10 } }, 'a whole number from 1'],
    ])('says why it refuses %j', async (params, message) => {
        await expect(stock.getList('posts', { ...list, ...params })).rejects.toMatchObject({
            status: 400,
            message: expect.stringContaining(message),
        });
    });
});
