import { toPostgrest, withPostgrestFilters } from 'ra-stacked-filters/postgrest';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { selectThrough } from '../backends/listIds.js';
import { cases, options, records } from '../conformance/fixtures.js';
import { describeBackend, describeProperties } from '../conformance/suite.js';
import { edgeData, edgeOptions } from './edges/data.js';
import { describeEdges } from './edges/describeEdges.js';
import { postgresDatabase } from './postgresDatabase.js';
import { propertyRun } from './propertyRun.js';
import { idsAt, providerAt, startPostgrest } from './servers/postgrest.js';

const { url: databaseUrl, client, load } = await postgresDatabase('postgrest');
await load(edgeData);
// PostgREST follows a table's relations to itself only through functions such as these.
await client.query(`
    create function boss(people) returns setof people rows 1 stable language sql
        as 'select * from people where id = $1.boss_id';
    create function reports(people) returns setof people stable language sql
        as 'select * from people where boss_id = $1.id'`);
const server = await startPostgrest(databaseUrl);
afterAll(server.stop);

const get = (table: string, filter: Filter, given: TranslateOptions) =>
    idsAt(`${server.url}/${table}`, toPostgrest(filter, given));

/** The conformance fields call `author` what PostgREST calls `authors`. */
const withPaths = (given: TranslateOptions): TranslateOptions => ({
    ...given,
    fields: { ...given.fields, author: { type: 'relation', path: 'authors' } },
});

describeBackend(
    { name: 'PostgREST', load, select: (filter, given) => get('posts', filter, withPaths(given)) },
    propertyRun,
);

const TOO_LONG = {
    'a search of 10,000 characters': /maxUrlLength/,
    'a search of 5,000 Georgian letters': /maxUrlLength/,
    '10,000 ids': /maxUrlLength/,
    '10,000 texts': /maxUrlLength/,
    '10,000 array items': /maxUrlLength/,
    '10,000 days': /maxUrlLength/,
    '1,000 conditions': /maxUrlLength/,
};

// Nothing says what these columns can hold, and a translator gets no second try.
describeEdges('PostgREST', filter => get('people', filter, edgeOptions), {
    'a word is not the integer id 0': /invalid input syntax/,
    'a bound past a smallint': /out of range/,
    'a list item past an int': /out of range/,
    'a bound past a bigint': /type bigint/,
    'an array item past an int': /out of range/,
    ...TOO_LONG,
});

describe('through the data provider', () => {
    const provider = providerAt(server.url);
    const page = { pagination: { page: 1, perPage: 50 }, sort: { field: 'id', order: 'ASC' } } as const;
    const list = (filter: Filter, more = {}, given = options) =>
        withPostgrestFilters(provider, withPaths(given)).getList('posts', { ...page, filter, ...more });
    const idsOf = ({ data }) => data.map(row => row.id);
    // In a group, bare keys are translated too.
    const select = (filter: Filter, given = options) => list({ _and: [filter] }, {}, given).then(idsOf);

    describeEdges(
        'ra-data-postgrest',
        filter =>
            selectThrough(given => withPostgrestFilters(provider, given), 'people')(filter, edgeOptions),
        TOO_LONG,
    );

    describeProperties({ name: 'ra-data-postgrest', load, select }, propertyRun);

    describe('on the conformance records', () => {
        beforeAll(() => load(records));

        it.each(cases)('$topic: $filter', async ({ filter, ids }) =>
            expect(await select(filter)).toEqual(ids),
        );

        it('pages and counts across a relation, and adds nothing to the records', async () => {
            const pagination = { page: 2, perPage: 2 };
            const { data, total } = await list({ 'comments.body_q': 'great' }, { pagination });
            expect({ ids: idsOf({ data }), total }).toEqual({ ids: [9], total: 3 });
            expect(Object.keys(data[0])).toEqual(Object.keys(records.posts[0]));
        });

        it("keeps the app's columns, and does not filter its embeds", async () => {
            const meta = { columns: ['id'], embed: ['comments'] };
            const { data } = await list({ 'comments.stars_eq': 5, views_eq: 0 }, { meta });
            expect(data).toEqual([{ id: 1, comments: [expect.anything(), expect.anything()] }]);
        });

        it.each([
            { 'views@lt': 20 },
            { '@or': { 'views@lt': 20, 'id@eq': 0 } },
            { '@and': { 'views@lt': 20, 'id@gt': 0 } },
            { 'and@': '(views.lt.20)' },
        ])("ANDs the provider's own %j", async native => {
            expect(idsOf(await list({ ...native, views_gte: 10 }))).toEqual([2, 6, 9]);
        });

        it("holds a tab's bare key and the form's together", async () => {
            expect(idsOf(await list({ status: 'live', status_eq_any: ['live', 'draft'] }))).toEqual([
                3, 4, 7,
            ]);
            expect(idsOf(await list({ status: 'live', status_eq: 'draft' }))).toEqual([]);
        });

        it("searches the name or title for a reference picker's bare q, or asks for `search`", async () => {
            const search = (given: TranslateOptions) =>
                withPostgrestFilters(provider, given).getList('authors', { ...page, filter: { q: 'n_l' } });
            expect(idsOf(await search({ fields: { name: { type: 'text' } } }))).toEqual([3]);
            // The fields of the posts have a title, and the authors do not.
            for (const given of [{}, options]) {
                await expect(search(given)).rejects.toMatchObject({
                    key: 'q',
                    message: expect.stringContaining('`search`'),
                });
            }
        });

        it('filters getManyReference across a relation', async () => {
            const params = { ...page, target: 'author_id', id: 1, filter: { 'comments.stars_eq': 5 } };
            const wrapped = withPostgrestFilters(provider, withPaths(options));
            expect(idsOf(await wrapped.getManyReference('posts', params))).toEqual([1]);
        });

        it('keeps the target of getManyReference when the filter is on the same column', async () => {
            const params = { ...page, target: 'author_id', id: 1, filter: { author_id_neq: 2, views_gt: 0 } };
            const wrapped = withPostgrestFilters(provider, withPaths(options));
            expect(idsOf(await wrapped.getManyReference('posts', params))).toEqual([4, 10]);
        });
    });
});
