import { toSimpleGraphql, withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { describe, expect, it } from 'vitest';
import { serve } from '../backends/jsonGraphqlServer.js';
import { everything, idsFrom } from '../backends/listIds.js';
import { options, records } from '../conformance/fixtures.js';
import { errorOf } from '../core/outcomes.js';

const unsupported = { code: 'unsupported' };

describe('toSimpleGraphql writes as a person would', () => {
    it.each([
        [
            { views_between: [10, 20], status_eq: 'live' },
            { views_gte: 10, views_lte: 20, status: 'live' },
        ],
        [
            { views_between: [5, 50], views_gt: 15 },
            { views_gt: 15, views_lte: 50 },
        ],
        [{ score_gt: 5, score_not_null: true }, { score_gt: 5 }],
        [{ score_lt: 5 }, { score_lt: 5, score_neq: null }],
        [
            { score_lte: 5, score_neq: 5 },
            { score_lt: 5, score_neq: null },
        ],
        [{ views_lt: 5 }, { views_lt: 5 }],
        [
            { status_eq_any: ['live'], note_neq_any: ['a'] },
            { status: 'live', note_neq: 'a' },
        ],
        [{ tags_eq: 'a', tags_inc: ['b'] }, { tags: ['a', 'b'] }],
        [{ _or: [{ id: 1 }, { ids: [2, 3] }], id_neq: 2 }, { ids: [1, 3] }],
        [{ views_eq: 1, views_gt: 1, title_eq: 'a' }, { ids: [] }],
    ])('%j', (filter, query) => expect(toSimpleGraphql(filter, options)).toEqual(query));
});

describe('on the real server and provider', () => {
    const things = [
        { id: 1, n: 10, price_ltd: 1, at: new Date(0), on: true, ns: [10] },
        { id: 2, n: null, price_ltd: 2, at: null, on: false, ns: [] },
        { id: 3, n: 1, price_ltd: 3, at: new Date('2024-01-01T12:00Z'), on: false, ns: [1] },
    ];
    const provider = serve({ things });
    const fields = {
        n: { type: 'number' },
        price_ltd: { type: 'number' },
        at: { type: 'datetime' },
        on: { type: 'boolean', nullable: false },
        ns: { type: 'number', array: true },
        count: { type: 'number', integer: true, path: 'n' },
    };
    const select = (filter, given = { fields, timeZone: 'UTC' }) =>
        idsFrom(provider, toSimpleGraphql(filter, given), 'Thing');

    it.each([
        [{ price_ltd_gte: 2, price_ltd_neq: 3 }, [2]],
        [{ at_lt: '2024-01-01' }, [1]],
        [{ at: new Date(0) }, [1]],
        [{ on_neq: true }, [2, 3]],
        [{ on: 'false' }, [2, 3]],
        [{ n_is_null: true }, [2]],
        [{ count: 10.7 }, []],
        [{ count_lt: 10.7, n_gt: 1 }, [1]],
    ])('%j selects %j', async (filter, ids) => expect(await select(filter)).toEqual(ids));

    it('keeps NULL out of an untyped comparison', async () => {
        expect(await select({ n_lt: 5 }, {})).toEqual([3]);
        expect(await select({ at_lt: '2020-01-01' }, {})).toEqual([1]);
    });

    it.each([10.7, 1e21])('fails instead of cutting %d short on an undeclared Int', async n => {
        await expect(select({ n })).rejects.toThrow(/Int cannot represent/);
    });

    it.each([
        [{ price_ltd: 1 }, { fields }],
        [{ price_ltd_gt: 1 }, { fields }],
        [{ at_neq: new Date(0) }, { fields }],
        [{ at_gt: '2024-01-01T00:00:00.0005Z' }, { fields }],
        [{ n: '9007199254740993' }, { fields }],
        [{ count_lt: 2 ** 31 }, { fields }],
        [{ ns_inc: [10.7] }, { fields }],
        [{ n: '' }, {}],
        [{ on: 'false' }, {}],
        [{ id_gt: 1 }, {}],
        [{ q_eq: 'a' }, {}],
        [{ 'a.b': 1 }, {}],
    ])('refuses %j, which would be misread', (filter, given) => {
        expect(errorOf(() => toSimpleGraphql(filter, given))).toMatchObject(unsupported);
    });
});

describe('withSimpleGraphqlFilters', () => {
    const base = serve(structuredClone(records));
    const provider = withSimpleGraphqlFilters(base, options);
    const byAuthor = async filter =>
        (
            await provider.getManyReference('Post', { ...everything, target: 'author_id', id: 1, filter })
        ).data.map(post => Number(post.id));

    it("leaves q, ids and bare keys to the server's own meaning", async () => {
        expect(await idsFrom(provider, { q: 'lorem', published: true, views_lt: 50 }, 'Post')).toEqual([1]);
        expect(await idsFrom(provider, { ids: [1, 2] }, 'Post')).toEqual([1, 2]);
    });

    it.each([
        { ids: [1, 2], views_gt: 5 },
        { id_eq_any: [1, 2], published: true },
        { status: 'live', status_eq: 'draft' },
    ])('refuses %j, where one key would cancel another', async filter => {
        await expect(idsFrom(provider, filter, 'Post')).rejects.toMatchObject(unsupported);
    });

    it('answers a filter that no row can pass, whatever stands beside it', async () => {
        expect(await idsFrom(provider, { ids: [1], status_eq_any: [] }, 'Post')).toEqual([]);
    });

    it('keeps the target of getManyReference', async () => {
        expect(await byAuthor({ views_gt: 0, author_id_eq: '1' })).toEqual([4, 10]);
        await expect(byAuthor({ author_id_eq: 2 })).rejects.toMatchObject(unsupported);
        await expect(byAuthor({ id_eq_any: [1, 2] })).rejects.toMatchObject(unsupported);
    });

    it('finishes in memory what ids would cancel', async () => {
        const patient = withSimpleGraphqlFilters(base, { ...options, clientFallback: { maxRows: 5 } });
        expect(await idsFrom(patient, { ids: [1, 2], views_gt: 5 }, 'Post')).toEqual([2]);
    });

    it('offers only what the server can answer', async () => {
        const { groups, supports, check } = await provider.getFilterCapabilities('Post');
        const offered = field =>
            ['eq', 'neq', 'eq_any', 'q', 'lt', 'inc', 'is_null'].filter(op => supports(field, op)).join(' ');
        expect(['title', 'published', 'tags', 'id', 'author.name'].map(offered)).toEqual([
            'eq neq lt inc is_null',
            'eq inc is_null',
            'eq inc',
            'eq neq eq_any inc is_null',
            '',
        ]);
        expect(groups).toBe(false);
        expect(check({ score_lt: 15, score_neq: 10 })).toMatchObject(unsupported);
    });
});
