import { createRequire } from 'node:module';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { afterAll, describe, expect, it } from 'vitest';
import { serve } from '../backends/jsonGraphqlServer.js';
import { everything, idsFrom } from '../backends/listIds.js';
import { startRest } from '../backends/rest.js';
import { options, records } from '../conformance/fixtures.js';

// The providers have loaded this copy already, and it brings no UI with it.
const { combineDataProviders, withLifecycleCallbacks } = createRequire(import.meta.url)('ra-core');

const rest = await startRest();
rest.backend.load(records);
const graphql = serve(structuredClone(records));
afterAll(() => Promise.all([rest.close(), graphql.close()]));

const criteria = provider => withCriteriaFilters(provider, options);
const simple = provider => withSimpleGraphqlFilters(provider, options);
const combine = (posts, other) => combineDataProviders(resource => (resource === 'posts' ? posts : other));
const hooked = provider =>
    withLifecycleCallbacks(
        provider,
        ['posts', 'Post'].map(resource => ({ resource, afterRead: async row => ({ ...row, seen: true }) })),
    );

/** As docs/guides/wrappers.md has it. */
function hookedOutside(combined) {
    return { ...hooked(combined), getFilterCapabilities: combined.getFilterCapabilities };
}

describe.each([
    ['callbacks inside the wrappers', combine(criteria(hooked(rest.provider)), simple(hooked(graphql)))],
    ['callbacks around each wrapper', combine(hooked(criteria(rest.provider)), hooked(simple(graphql)))],
    ['callbacks around both', hookedOutside(combine(criteria(rest.provider), simple(graphql)))],
    [
        'wrappers around a combined provider',
        (both => combine(criteria(both), simple(both)))(hooked(combine(rest.provider, graphql))),
    ],
])('two APIs, with %s', (_order, provider) => {
    it.each(['posts', 'Post'])('filter %s, and run the callbacks', async resource => {
        const { data } = await provider.getList(resource, {
            ...everything,
            filter: { score_between: [0, 4.5] },
        });
        expect(data.map(row => [Number(row.id), row.seen])).toEqual([3, 6, 7].map(id => [id, true]));
    });

    it('give each resource its own translator', async () => {
        expect(await idsFrom(provider, { title_q: 'lorem' })).toEqual([1, 2]);
        await expect(idsFrom(provider, { title_q: 'lorem' }, 'Post')).rejects.toMatchObject({
            code: 'unsupported',
        });
    });

    it('give each resource its own capabilities', async () => {
        const all = await Promise.all(['posts', 'Post'].map(name => provider.getFilterCapabilities(name)));
        expect(all.map(({ groups, supports }) => [groups, supports('title', 'q')])).toEqual([
            [true, true],
            [false, false],
        ]);
    });

    it('keep the other methods', async () => {
        expect((await provider.getOne('Post', { id: 1 })).data).toMatchObject({ views: 0, seen: true });
    });
});

it('translates a key that a callback around the wrapper adds', async () => {
    const beforeGetList = async params => ({ ...params, filter: { ...params.filter, score_lt: 1 } });
    const provider = withLifecycleCallbacks(simple(graphql), [{ resource: 'Post', beforeGetList }]);
    expect(await idsFrom(provider, { views_gt: 20 }, 'Post')).toEqual([4]);
});

it("keeps the server's order, and pages and counts the rows that the fallback leaves", async () => {
    const provider = withSimpleGraphqlFilters(graphql, { ...options, clientFallback: { maxRows: 7 } });
    const { data, total } = await provider.getList('Post', {
        filter: { views_gte: 10, title_nq: 'lorem' },
        sort: { field: 'views', order: 'DESC' },
        pagination: { page: 2, perPage: 2 },
    });
    expect([data.map(row => row.views), total]).toEqual([[50, 20], 6]);
});
