import { readFileSync } from 'node:fs';
import pg from 'pg';
import { toCriteria } from 'ra-stacked-filters/rest';
import { afterAll, expect, it } from 'vitest';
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
    expect(read('../../../docs/server.md')).toContain(`\`\`\`ts\n${read('postsApi.ts')}\`\`\``);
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
