import { createRequire } from 'node:module';
import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import { hql } from 'ra-stacked-filters/hql';
import { afterAll, describe, expect, it } from 'vitest';
import { connectHasura } from '../backends/hasura/backend.js';
import { startHasura } from '../backends/hasura/standIn.js';
import { idsFrom } from '../backends/listIds.js';
import { cases, options, records } from '../conformance/fixtures.js';

const standIn = await startHasura();
afterAll(() => standIn.close());
const { provider } = await connectHasura(standIn.url);
await standIn.load(records);

it('the real ra-data-hasura passes every conformance case with its introspection and no fields', async () => {
    const wrapped = withHasuraFilters(provider, { timeZone: options.timeZone, now: options.now });
    // With no `fields`, a bare `q` would also look in `status`, which is a text column here.
    const searching = withHasuraFilters(provider, { search: ['title', 'note'] });
    for (const { filter, ids } of cases) {
        const through = /"q":/.test(JSON.stringify(filter)) ? searching : wrapped;
        // A group makes the wrapper translate bare keys too.
        expect(await idsFrom(through, { _and: [filter] }), JSON.stringify(filter)).toEqual(ids);
    }
});

describe('hql through Apollo Client', () => {
    const { ApolloClient, HttpLink, InMemoryCache } = createRequire(import.meta.url)('@apollo/client');
    const client = new ApolloClient({ link: new HttpLink({ uri: standIn.url }), cache: new InMemoryCache() });
    const ids = rows => rows.map(row => row.id);

    it('filters and sorts root and nested fields, with or without a `where` variable', async () => {
        const best = hql`fragment Best on posts { comments(stars_gte: $stars, stars_ord: $dir) { id } }`;
        const query = hql`
            query ($where: posts_bool_exp, $stars: Int, $dir: order_by) {
                posts(where: $where, views_lte: 10, id_nin: [8], views_ord: $dir, id_ord: desc) { id ...Best }
                us: authors(country_eq: "US", name_nilike: "z%") { id }
            }
            ${best}`;
        const { data } = await client.query({ query, variables: { stars: 4, dir: 'desc' } });
        expect(data.posts.map(post => [post.id, ids(post.comments)])).toEqual([
            [9, [7, 6]],
            [2, [3]],
            [5, []],
            [1, [1]],
        ]);
        expect(ids(data.us)).toEqual([3]);
        const variables = { stars: 4, dir: 'asc', where: { published: { _eq: true } } };
        expect(ids((await client.query({ query, variables })).data.posts)).toEqual([1, 9]);
    });

    it('mutates only the rows that match', async () => {
        const mutation = hql`mutation ($n: Int!) { delete_comments(stars_lte: $n) { returning { id } } }`;
        const { data } = await client.mutate({ mutation, variables: { n: 1 } });
        expect(ids(data.delete_comments.returning)).toEqual([2, 5]);
    });
});
