import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { connectHasura } from '../backends/hasura/backend.js';
import { startHasura } from '../backends/hasura/standIn.js';
import { serve } from '../backends/jsonGraphqlServer.js';
import { idsFrom } from '../backends/listIds.js';

// test/package/oldGraphql.test.ts has the real ra-data-graphql 4, which is version 5 without these two members.
function asVersion4({ getIntrospection, client, ...methods }) {
    return { ...methods, getList: vi.fn(methods.getList) };
}

const timeZone = 'Europe/Berlin';
const day = { type: 'date' } as const;
const post = { title: 'A', views: 0, stock_qty: 0, delta_q: 0 };
const posts = [
    { ...post, id: 1, released_on: '2024-03-09', created_at: '2024-03-09T22:59:00Z' },
    { ...post, id: 2, released_on: '2024-03-10', created_at: '2024-03-09T23:00:00Z' },
    { ...post, id: 3, released_on: null, created_at: '2024-03-10T14:30:00Z' },
];
const comments = [{ id: 1, post_id: 3, stars: 1, posted_at: '2024-03-09T23:30:00Z' }];

const standIn = await startHasura();
afterAll(() => standIn.close());
const { provider: hasura } = await connectHasura(standIn.url);
await standIn.load({ posts, comments });

describe('on a ra-data-graphql that hides its schema', () => {
    it.each([
        ['a day picker on a timestamp', { created_at: day }, { created_at_eq: '2024-03-10' }, [2, 3]],
        ['a day picker on a date', { released_on: day }, { released_on_eq: '2024-03-10' }, [2]],
        [
            'a time picker on a date',
            { released_on: { type: 'datetime' } },
            { released_on_eq: '2024-03-10' },
            [2],
        ],
        ['a renamed field', { at: { ...day, path: 'created_at' } }, { at_lt: '2024-03-10' }, [1]],
        [
            'a day picker behind a relation',
            { 'comments.posted_at': day },
            { 'comments.posted_at_eq': '2024-03-10' },
            [3],
        ],
        ['a field with no type', { created_at: {} }, { created_at_eq: '2024-03-10' }, [2, 3]],
        ['an unlisted timestamp', {}, { created_at_eq: '2024-03-10' }, [2, 3]],
        ['no fields', undefined, { created_at_eq: '2024-03-10', views_eq: 0 }, [2, 3]],
    ])('a day is right for %s', async (_name, fields, filter, ids) => {
        const provider = withHasuraFilters(asVersion4(hasura), { fields, timeZone });
        expect(await idsFrom(provider, filter)).toEqual(ids);
    });

    it('a day is right on json-graphql-server', async () => {
        const server = serve({
            posts: posts.map(({ id, created_at }) => ({ id, at: new Date(created_at) })),
        });
        const provider = withSimpleGraphqlFilters(asVersion4(server), { fields: { at: day }, timeZone });
        const ids = await idsFrom(provider, { at_eq: '2024-03-10' }, 'Post').finally(server.close);
        expect(ids).toEqual([2, 3]);
    });

    it.each([{ allowUnlisted: false }, { strict: true }])(
        'a timestamp that the rows show stays forbidden under %j',
        async more => {
            const provider = withHasuraFilters(asVersion4(hasura), { fields: {}, ...more });
            await expect(idsFrom(provider, { created_at_eq: '2024-03-10' })).rejects.toMatchObject({
                code: 'unknown_field',
            });
        },
    );

    it('there is one sample, however many requests race', async () => {
        const base = asVersion4(hasura);
        const provider = withHasuraFilters(base);
        await Promise.all([idsFrom(provider, {}), idsFrom(provider, {})]);
        await idsFrom(provider, {});
        expect(base.getList).toHaveBeenCalledTimes(4);
    });

    it('a failed sample does not fail the request, and is taken again', async () => {
        const base = asVersion4(hasura);
        base.getList.mockRejectedValueOnce(new Error('offline'));
        const provider = withHasuraFilters(base, { timeZone });
        expect(await idsFrom(provider, { views_eq: 0 })).toEqual([1, 2, 3]);
        expect(await idsFrom(provider, { created_at_eq: '2024-03-10' })).toEqual([2, 3]);
    });

    it('an empty table answers a day, and is sampled again once it has rows', async () => {
        const provider = withHasuraFilters(asVersion4(hasura), { timeZone });
        await standIn.load({ posts: [] });
        const before = await idsFrom(provider, { created_at_eq: '2024-03-10' }).finally(() =>
            standIn.load({ posts, comments }),
        );
        expect(before).toEqual([]);
        expect(await idsFrom(provider, { created_at_eq: '2024-03-10' })).toEqual([2, 3]);
    });

    it.each([
        ['a schema', standIn.schema],
        ['`schema: null`', null],
    ])('%s ends the sampling', async (_name, schema) => {
        const base = asVersion4(hasura);
        const provider = withHasuraFilters(base, { fields: { released_on: day }, schema });
        expect(await idsFrom(provider, { released_on_eq: '2024-03-10' })).toEqual([2]);
        expect(base.getList).toHaveBeenCalledTimes(1);
    });
});

it("an app's own provider with no schema gets no other request, and a day is right on either column", async () => {
    const base = { getList: vi.fn(hasura.getList) };
    const provider = withHasuraFilters(base, { fields: { released_on: day, created_at: day }, timeZone });
    expect(await idsFrom(provider, { released_on_eq: '2024-03-10' })).toEqual([2]);
    expect(await idsFrom(provider, { created_at_eq: '2024-03-10' })).toEqual([2, 3]);
    expect(base.getList).toHaveBeenCalledTimes(2);
});
