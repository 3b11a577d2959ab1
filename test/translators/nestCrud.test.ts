import { toNestCrud, withNestCrudFilters, type NestCrudOptions } from 'ra-stacked-filters/nestjs-crud';
import { describe, expect, it, vi } from 'vitest';
import { options as shared } from '../conformance/fixtures.js';

const options: NestCrudOptions = { ...shared, join: { author: {}, comments: {} }, textArrays: ['tags'] };

const refusal = (key: string, message: RegExp) =>
    expect.objectContaining({ name: 'FilterError', key, message: expect.stringMatching(message) });

describe('toNestCrud', () => {
    it.each([
        [{ _or: [] }, { $not: [{}] }],
        [{ views_gt: '10' }, { views: { $gt: 10 } }],
        [{ title_q: '5%_' }, { title: { $contL: '5\\%\\_' } }],
        [{ title_nq: 'a' }, { title: { $exclL: 'a' } }],
        [{ note_neq: 'a' }, { $or: [{ note: { $ne: 'a' } }, { note: { $isnull: true } }] }],
        [{ note_is_null: false }, { note: { $notnull: true } }],
        [{ _not: { title_starts_with: 'a' } }, { $not: [{ title: { $startsL: 'a' } }] }],
        [{ tags_inc_any: ['a'] }, { tags: { $intersectsArr: ['a'] } }],
        [{ tag_ids_not_null: true }, { tag_ids: { $ne: '{}' } }],
        [
            { _or: [{ views_between: [1, 5] }, { id: 1 }] },
            { $or: [{ $and: [{ views: { $gte: 1 } }, { views: { $lte: 5 } }] }, { id: { $eq: 1 } }] },
        ],
    ])('writes %j', (filter, search) => {
        expect(toNestCrud(filter, options)).toEqual([['s', JSON.stringify(search)]]);
    });

    it('gives no parameter for no condition', () => {
        expect(toNestCrud({}, options)).toEqual([]);
    });

    it('joins each relation once, for its key alone', () => {
        const filter = { _or: [{ 'comments.stars': 1 }, { 'comments.body': 'a' }], author_not_null: true };
        expect(toNestCrud(filter, options).slice(1)).toEqual([
            ['join', 'comments||id'],
            ['join', 'author||id'],
        ]);
    });

    it("uses a join's alias, and leaves an eager one to the server", () => {
        const join = { author: { eager: true, alias: 'writer' } };
        expect(toNestCrud({ 'author.name': 'a' }, { ...options, join })).toEqual([
            ['s', '{"writer.name":{"$eq":"a"}}'],
        ]);
    });

    it('tests a relation by the key that `fields` gives it', () => {
        const fields = {
            writer: { type: 'relation', path: 'author' },
            'writer.id': { path: 'author.uuid' },
        } as const;
        expect(toNestCrud({ writer_not_null: true }, { ...options, fields })).toEqual([
            ['s', '{"author.uuid":{"$notnull":true}}'],
            ['join', 'author||uuid'],
        ]);
    });

    it('sends a bigint from `serialize` as its digits', () => {
        const fields = { big: { serialize: value => BigInt(value) } };
        expect(toNestCrud({ big: 5 }, { fields })).toEqual([['s', '{"big":{"$eq":"5"}}']]);
    });

    it.each([
        [{ tag_ids_inc: [1] }, 'tag_ids_inc', /textArrays/],
        [{ 'comments.body_nq': 'a' }, 'comments.body_nq', /no row of "comments".*clientFallback/],
        [{ 'comments.stars_gt': 1, 'comments.body_q': 'a' }, 'comments.body_q', /two different rows/],
        [{ created_at_gt: '2024-03-10T10:00:00.0000001Z' }, 'created_at_gt', /6 decimals/],
        [{ views_gt: 1, title_q: '!'.repeat(4000) }, 'title_q', /URL/],
    ])('refuses case %#, and names the key and the way out', (filter, key, message) => {
        expect(() => toNestCrud(filter, options)).toThrow(refusal(key, message));
    });

    it('writes money so that a German server reads it as an English one does', () => {
        expect(toNestCrud({ fee_gt: 19.99 }, { fields: { fee: { storage: 'money' } } })).toEqual([
            ['s', '{"fee":{"$gt":"19.,99"}}'],
        ]);
    });

    it('sends a longer URL where the app allows it', () => {
        const [[, s]] = toNestCrud({ title_q: '!'.repeat(4000) }, { ...options, maxUrlLength: 20_000 });
        expect(s).toContain('!'.repeat(4000));
    });

    it('takes a relation that `fields` does not describe for to-many, and says so', () => {
        expect(() => toNestCrud({ 'author.name_neq': 'a' }, { join: { author: {} } })).toThrow(
            refusal('author.name_neq', /only one "author"/),
        );
    });

    it('finds no join on the prototype of the option', () => {
        expect(() => toNestCrud({ 'toString.name': 'a' })).toThrow(refusal('toString.name', /query\.join/));
    });
});

describe('withNestCrudFilters', () => {
    function setUp() {
        const getList = vi.fn(async (_resource: string, _params: object) => ({
            data: [{ id: 1, author: { id: 2 } }],
            total: 1,
        }));
        const wrapped = withNestCrudFilters({ getList }, options);
        return { getList, wrapped, list: (filter: object) => wrapped.getList('posts', { filter }) };
    }

    it('leaves a request with no key of ours as it is', async () => {
        const { getList, list } = setUp();
        const filter = { status: 'live', 'views||$gt': 1, q: { join: 'author' } };
        expect((await list(filter)).data).toEqual([{ id: 1, author: { id: 2 } }]);
        expect(getList.mock.calls).toEqual([['posts', { filter }]]);
    });

    it("moves the app's keys into s, and hides the relation that it joined", async () => {
        const { getList, list } = setUp();
        const { data } = await list({ status: 'live', gone: undefined, 'author.name_eq': 'a' });
        const s = JSON.stringify({ $and: [{ status: { $contL: 'live' } }, { 'author.name': { $eq: 'a' } }] });
        expect(getList.mock.calls).toEqual([['posts', { filter: { q: { s, join: ['author||id'] } } }]]);
        expect(data).toEqual([{ id: 1 }]);
    });

    it.each([
        [{ status: ['a', 'b'] }, 'status', /no operator/],
        [{ status: null }, 'status', /no operator/],
        [{ status: '' }, 'status', /a value/],
        [{ 'views||$near': 1 }, 'views||$near', /no operator "\$near"/],
        [{ q: { s: '{' } }, 'q.s', /JSON/],
        [{ q: { join: 'author||name||on[0]=author.id||$eq||1' } }, 'author.name_eq', /only some rows/],
    ])('refuses %j beside a key of ours', async (native, key, message) => {
        await expect(setUp().list({ ...native, 'author.name_eq': 'a' })).rejects.toEqual(
            refusal(key, message),
        );
    });

    it.each([
        ['is down', [500, 500]],
        ['fails once', [500, 200, 200]],
        ['goes down meanwhile', [500, 200, 500, 500]],
    ])('blames no key where the server %s', async (_what, statuses) => {
        const { getList, list } = setUp();
        for (const status of statuses) {
            if (status === 200) getList.mockResolvedValueOnce({ data: [], total: 0 });
            else getList.mockRejectedValueOnce({ status });
        }
        await expect(list({ views_gt: 1 })).rejects.toEqual({ status: 500 });
        expect(getList).toHaveBeenCalledTimes(statuses.length);
    });

    it('tells the form what the server can do', async () => {
        const { groups, supports } = await setUp().wrapped.getFilterCapabilities('posts');
        expect(groups).toBe(true);
        expect([supports('tags', 'inc'), supports('tag_ids', 'inc')]).toEqual([true, false]);
        expect([supports('author.name', 'nq'), supports('comments.body', 'nq')]).toEqual([true, false]);
    });

    it('says so when it is given the promise of a provider', () => {
        expect(() => withNestCrudFilters(Promise.resolve({}) as never)).toThrow(/await it/);
    });
});
