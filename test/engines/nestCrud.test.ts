import crudProvider from 'ra-data-nestjsx-crud';
import { toNestCrud, withNestCrudFilters, type NestCrudOptions } from 'ra-stacked-filters/nestjs-crud';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { everything, idsFrom, selectThrough } from '../backends/listIds.js';
import { cases, options, records } from '../conformance/fixtures.js';
import { keysOf } from '../conformance/keysOf.js';
import { describeBackend } from '../conformance/suite.js';
import { edgeData, edgeOptions } from './edges/data.js';
import { describeEdges } from './edges/describeEdges.js';
import { entities, Person, Post } from './nestCrud/entities.js';
import { needsMoreThanOneJoin } from './nestCrud/refusals.js';
import { postgresDatabase } from './postgresDatabase.js';
import { propertyRun } from './propertyRun.js';
import { startNestCrud } from './servers/nestCrud.js';

/** The `query.join` of each controller. */
const JOINS = {
    posts: { author: {}, comments: {} },
    eager: { author: { eager: true }, comments: { eager: true } },
    nested: { author: { eager: true, alias: 'writer' }, 'author.posts': { alias: 'siblings' } },
    required: { author: { required: true } },
    scoped: {},
    people: {
        boss: {},
        'boss.boss': { alias: 'grandboss' },
        'boss.teams': { alias: 'boss_teams' },
        reports: {},
        'reports.boss': { alias: 'reports_boss' },
        'reports.reports': { alias: 'indirect' },
        teams: {},
    },
} satisfies Record<string, NestCrudOptions['join']>;

const { url: databaseUrl, client, load } = await postgresDatabase('nest_crud');
await load(edgeData);
const server = await startNestCrud(databaseUrl, entities, {
    posts: { entity: Post, query: { join: JOINS.posts } },
    eager: { entity: Post, query: { join: JOINS.eager } },
    nested: { entity: Post, query: { join: JOINS.nested } },
    required: { entity: Post, query: { join: JOINS.required } },
    scoped: { entity: Post, query: { filter: { id: { $lte: 5 } }, maxLimit: 2 } },
    people: { entity: Person, query: { join: JOINS.people } },
});
afterAll(server.stop);

const provider = crudProvider(server.url);
const clientFallback = { maxRows: 100 };
const wrap = (given: object = options) =>
    withNestCrudFilters(provider, resource => ({
        join: JOINS[resource],
        textArrays: ['tags', 'value', 'boss.value'],
        ...given,
    }));

/** What docs/backends/nestjs-crud.md says that the server cannot answer. */
function isBeyondServer(filter: Filter, given: TranslateOptions): boolean {
    const keys = keysOf(filter, given);
    const looksInIntegerArray = keys.some(key => key.field === 'tag_ids' && !/null$/.test(key.operator));
    return looksInIntegerArray || needsMoreThanOneJoin(keys.filter(key => key.field.startsWith('comments.')));
}

describeBackend(
    {
        name: 'NestJS CRUD',
        load,
        select: selectThrough(wrap),
        refusals: { allows: isBeyondServer, cases: 8, share: 0.11 },
    },
    propertyRun,
);

describeBackend(
    {
        name: 'NestJS CRUD with clientFallback and eager relations',
        load,
        select: selectThrough(given => wrap({ ...given, clientFallback }), 'eager'),
    },
    propertyRun,
);

// Here the comments are joined for one condition and needed whole for another, which must not mix.
describeBackend(
    {
        name: 'NestJS CRUD with clientFallback alone',
        load,
        select: selectThrough(given => wrap({ ...given, clientFallback })),
        refusals: {
            allows: (filter, given) =>
                isBeyondServer(filter, given) &&
                keysOf(filter, given).some(key => /^(author|comments)(\.|$)/.test(key.field)),
            cases: 4,
            share: 0.08,
        },
    },
    propertyRun,
);

describeEdges('NestJS CRUD', filter => selectThrough(wrap, 'people')(filter, edgeOptions), {
    'text finds integer ids in an array': /text\[\]/,
    'an array item past an int': /text\[\]/,
    'a NULL array across a relation': /text\[\]/,
    '10,000 array items': /text\[\]/,
    'and down, then up': /no row of "reports"/,
    'many-to-many, each of two': /two different rows/,
    'a search of 5,000 Georgian letters': /URL/,
    '10,000 ids': /URL/,
    '10,000 texts': /URL/,
    '10,000 days': /URL/,
    '1,000 conditions': /URL/,
    // The server cannot cast a value, and nothing says what these columns can hold.
    'a word is not the integer id 0': /fails on this condition/,
    'a bound past a smallint': /fails on this condition/,
    'a list item past an int': /fails on this condition/,
    'a bound past a bigint': /fails on this condition/,
    // The entity has no such property.
    'a column with quotes in its name': /fails on this condition/,
});

describe('on the conformance records', () => {
    beforeAll(() => load(records));

    const list = (filter: Filter, resource = 'posts', more = {}) =>
        wrap().getList(resource, { ...everything, filter, ...more } as never);
    const idsOf = ({ data }): number[] => data.map(row => row.id);
    const byId = (first, second): number => first.id - second.id;
    const refusal = (key: string, message: RegExp) => ({
        name: 'FilterError',
        key,
        message: expect.stringMatching(message),
    });

    it('takes the parameters of toNestCrud in a request of its own', async () => {
        const filter = { 'comments.body_q': 'great', 'author.name_neq': 'x & y+z#' };
        const pairs = toNestCrud(filter, { ...options, join: JOINS.posts });
        const response = await fetch(`${server.url}/posts?sort=id,ASC&${new URLSearchParams(pairs)}`);
        expect(idsOf({ data: await response.json() })).toEqual([1, 2, 9]);
    });

    describe("beside the app's own keys", () => {
        const s = JSON.stringify({ $or: [{ views: 0 }, { status: 'draft' }] });

        it.each([
            { status: 'live' },
            { status: 'IV' },
            { title: 'a%' },
            { title: '"a"' },
            { title: 'a[1]' },
            { title: 'a||zzz' },
            { views: 10 },
            { views: '10' },
            { published: false },
            { 'views||$lt': 20 },
            { 'views:$gte': 10, '_max.views||lte': 20 },
            { _min: { 'views||$gt': 10 } },
            { 'status||$in': ['draft', 'archived'] },
            { 'views||$between': '10,20' },
            { 'note||$isnull': true },
            { 'note||$notnull': false },
            { 'created_at||$gte': '2024-03-10' },
            { 'created_at||$lt': '2024-03-10T05:00:00Z' },
            { 'released_on||$eq': '2024-03-10' },
            { $OR: { status: 'draft', views: 10 } },
            { published: true, $OR: { status: 'draft', 'views||$gt': 0 } },
            { author: { 'country||$notnull': true }, q: { join: 'author' } },
            { q: { s } },
            { q: { filter: ['views||$gt||0', 'views||$lt||20'] } },
            { q: { 'filter[0]': 'views||$gt||10' } },
            { published: true, q: { or: 'status||$eq||draft' } },
        ])('%j selects what it does without the wrapper', async native => {
            const alone = await idsFrom(provider, native);
            expect(alone.length).toBeGreaterThan(0);
            expect(alone.length).toBeLessThan(records.posts.length);
            const [first, ...rest] = alone;
            expect(idsOf(await list({ ...native, id_neq: first }))).toEqual(rest);
        });

        it("holds a tab's status and the form's together", async () => {
            const live = records.posts.filter(post => post.status === 'live').map(post => post.id);
            expect(idsOf(await list({ status: 'live', status_eq: 'draft' }))).toEqual([]);
            expect(idsOf(await list({ status: 'live', status_eq_any: ['live', 'draft'] }))).toEqual(live);
        });

        it("holds a bare key beside the app's own s, which the server would drop", async () => {
            const expected = records.posts.filter(post => post.status === 'draft').map(post => post.id);
            expect(idsOf(await list({ q: { s }, status: 'draft', id_gt: 0 }))).toEqual(expected);
        });

        it('keeps the other raw parameters, also where `search` is given', async () => {
            const filter = { q: { fields: 'title' }, id_eq: 1 };
            const wrapped = wrap({ ...options, search: ['title'] });
            const { data } = await wrapped.getList('posts', { ...everything, filter } as never);
            expect(data).toEqual([{ id: 1, title: records.posts[0].title }]);
        });

        it.each([
            [{}, [1, 4, 10]],
            [{ author_id_neq: 2, views_gt: 0 }, [4, 10]],
            [{ author_id_eq: 2 }, []],
            [{ 'comments.stars_eq': 5 }, [1]],
            [{ _or: [{ id_eq: 2 }, { id_eq: 4 }] }, [4]],
            [{ 'views||$gt': 0, id_lt: 10 }, [4]],
            [{ q: { or: 'views||$gt||0' }, id_lt: 10 }, [4]],
        ])('keeps the target of getManyReference beside %j', async (filter, ids) => {
            const params = { ...everything, target: 'author_id', id: 1, filter };
            expect(idsOf(await wrap().getManyReference('posts', params as never))).toEqual(ids);
        });

        it("lifts no filter of the controller's own", async () => {
            const wrapped = wrap({ ...options, clientFallback });
            for (const { filter, ids } of cases) {
                if (keysOf(filter, options).some(key => /^(author|comments)(\.|$)/.test(key.field))) continue;
                const params = { ...everything, filter: { _and: [filter] } };
                const { total } = await wrapped.getList('scoped', params as never);
                expect(total, JSON.stringify(filter)).toBe(ids.filter(id => id <= 5).length);
            }
        });

        it('searches with a bare q only where `search` is given, since the server ignores it', async () => {
            expect(await idsFrom(provider, { q: 'live' })).toHaveLength(records.posts.length);
            const searching = wrap({ ...options, search: ['author.name'] });
            const expected = idsOf(await list({ 'author.name_q': 'zo' }));
            expect(expected.length).toBeGreaterThan(0);
            expect(await idsFrom(searching, { q: 'zo' })).toEqual(expected);
        });
    });

    describe('across relations', () => {
        /** The whole records, as the provider alone returns them. */
        async function unfiltered(resource: string, ids: number[], filter = {}) {
            const { data } = await provider.getList(resource, { ...everything, filter } as never);
            return ids.map(id => data.find(row => row.id === id));
        }

        it('pages, sorts and counts records, not joined rows, and adds nothing to them', async () => {
            const commented = new Set(records.comments.map(comment => comment.post_id));
            expect(commented.size).toBeLessThan(records.comments.length);
            const filter = { 'comments.stars_gte': 0, 'author.name_neq': 'nobody' };
            const more = { pagination: { page: 2, perPage: 2 }, sort: { field: 'id', order: 'DESC' } };
            const ids = [...commented].sort((a, b) => b - a).slice(2, 4);
            expect(await list(filter, 'posts', more)).toEqual({
                data: await unfiltered('posts', ids),
                total: commented.size,
            });
        });

        it('leaves eager relations whole', async () => {
            const { data } = await list({ 'author.name_q': 'a', comments_not_null: true }, 'eager');
            expect(data.length).toBeGreaterThan(0);
            // The server returns related rows in no set order.
            const sorted = rows => rows.map(row => ({ ...row, comments: row.comments.toSorted(byId) }));
            expect(sorted(data)).toEqual(sorted(await unfiltered('eager', idsOf({ data }))));
        });

        it("leaves the app's own join as it asked for it", async () => {
            const q = { join: ['author||name'] };
            const { data } = await list({ q, 'author.country_not_null': true, 'comments.stars_eq': 5 });
            expect(data.length).toBeGreaterThan(0);
            expect(data).toEqual(await unfiltered('posts', idsOf({ data }), { q }));
        });

        it('hides a join behind an eager one, and follows aliases', async () => {
            const { data } = await list({ 'author.posts.id_eq': 4 }, 'nested');
            expect(data).toEqual(await unfiltered('nested', [1, 4, 10]));
        });

        it.each([
            ['eager', {}],
            ['posts', { q: { join: 'comments' } }],
        ])('never trims the comments that %s returns with %j', async (resource, native) => {
            const filter = { ...native, 'comments.stars_eq': 5, views_eq: 0 };
            await expect(list(filter, resource)).rejects.toMatchObject(
                refusal('comments.stars_eq', /still return all.*clientFallback/),
            );
            const params = { ...everything, filter };
            const { data } = await wrap({ ...options, clientFallback }).getList(resource, params as never);
            expect(data).toMatchObject([{ id: 1, comments: [expect.anything(), expect.anything()] }]);
        });

        it('refuses a join that would drop the records with no related row', async () => {
            expect((await idsFrom(provider, { q: { join: 'author' } }, 'required')).length).toBeLessThan(
                records.posts.length,
            );
            await expect(list({ 'author.name_neq': 'x' }, 'required')).rejects.toMatchObject(
                refusal('author.name_neq', /required/),
            );
        });
    });

    describe('is refused what the server fails on', () => {
        const statusOf = async (search: object, resource = 'posts') =>
            (await fetch(`${server.url}/${resource}?s=${encodeURIComponent(JSON.stringify(search))}`)).status;

        it('an array of integers', async () => {
            expect(await statusOf({ tag_ids: { $contArr: [1] } })).toBe(500);
            await expect(list({ tag_ids_inc: [1] })).rejects.toMatchObject(
                refusal('tag_ids_inc', /text\[\]/),
            );
        });

        it('an array of varchar', async () => {
            expect(await statusOf({ tags: { $contArr: ['a'] } })).toBe(200);
            await client.query('alter table posts alter tags type varchar[]');
            const status = await statusOf({ tags: { $contArr: ['a'] } });
            await client.query('alter table posts alter tags type text[]');
            expect(status).toBe(500);
        });

        it('a relation that the controller does not join', async () => {
            expect(await statusOf({ 'author.name': { $eq: 'a' } }, 'scoped')).toBe(500);
            await expect(list({ 'author.name_eq': 'a' }, 'scoped')).rejects.toMatchObject(
                refusal('author.name_eq', /query\.join/),
            );
        });

        it('a URL that is too long, while a filter just short of the limit works', async () => {
            const upTo = (length: number) => Array.from({ length }, (_, index) => index);
            expect(await statusOf({ id: { $in: upTo(3000) } })).toBe(431);
            expect(idsOf(await list({ id_eq_any: upTo(1800) }))).toHaveLength(records.posts.length);
            const filter = { views_gte: 0, id_eq_any: upTo(3000) };
            await expect(list(filter)).rejects.toMatchObject(refusal('id_eq_any', /URL/));
            const finished = await idsFrom(wrap({ ...options, clientFallback }), filter);
            expect(finished).toEqual(idsOf(await list({ views_gte: 0 })));
        });
    });
});
