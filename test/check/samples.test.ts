import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { posts } from '../conformance/fixtures.js';
import {
    causesOf,
    check,
    keysOf,
    manyPosts,
    NOTHING_WRONG,
    offering,
    serverOf,
    type Quirks,
} from './servers.js';

const fields = offering({ views: ['gt', 'lte'], status: ['eq', 'neq', 'is_null'] });

const dropsNulls: Quirks = {
    reads: (key, value) => ({ [key]: value, ...(key === 'status_neq' && { status_not_null: true }) }),
};

describe.each<[string, Quirks]>([
    ['a total', {}],
    ['a cap on the page size', { cap: 4 }],
    ['a cap and pageInfo', { cap: 4, says: 'pageInfo' }],
    ['no total', { says: 'nothing' }],
    ['a cap, no total and 404 past the end', { cap: 4, says: 'nothing', pastTheEnd: 404 }],
    [
        'a cap, no total and the last page again past the end',
        { cap: 4, says: 'nothing', pastTheEnd: 'the last page' },
    ],
    ['a next page for ever', { says: 'always more' }],
])('a server with %s', (_name, paging) => {
    it.each([12, 90])('raises no false alarm on %i rows, and is caught dropping some', async count => {
        const rows = manyPosts(count);
        const honest = await check(serverOf(rows, paging), { fields, sampleSize: 30 });
        expect(honest).toMatchObject({ ...NOTHING_WRONG, sample: { isComplete: count === 12 } });
        const faulty = await check(serverOf(rows, { ...paging, ...dropsNulls }), { fields, sampleSize: 30 });
        expect(causesOf(faulty)).toEqual(['null_dropped']);
    });
});

describe('a partial sample', () => {
    it('is said to be one', async () => {
        const { report } = await check(serverOf(manyPosts(90)), { fields, sampleSize: 10 });
        expect(report).toContain('Sample: 10 of 90 rows.');
        expect(report).toContain('The sample is the first 10 rows.');
    });

    it('catches a wrong row that it does not hold', async () => {
        const rows = manyPosts(90);
        const stray = rows[14];
        const server = serverOf(rows, {
            finds: (found, filter) =>
                filter.status_eq ? [...found, stray].sort((a, b) => a.id - b.id) : found,
        });
        const { wrong } = await check(server, { fields: offering({ status: ['eq'] }), sampleSize: 10 });
        expect(wrong).toMatchObject([
            { expected: [1, 6, 10, 11, 16, 20, 21, 26, 30], actual: [1, 6, 10, 11, 15, 16, 20, 21, 26, 30] },
        ]);
    });

    it('misses no row where filtered lists come in another order', async () => {
        // Rising ids, but from the middle: only the list that is asked for backwards gives the server away.
        const finds: Quirks['finds'] = (rows, filter) =>
            Object.keys(filter).length
                ? [...rows.filter(row => row.id > 30), ...rows.filter(row => row.id <= 30)]
                : rows;
        const result = await check(serverOf(manyPosts(200), { finds, ignoresSort: true }), {
            fields,
            sampleSize: 10,
        });
        expect(result).toMatchObject(NOTHING_WRONG);
        expect(result.report).toMatch(/\d+ answers lacked a sampled row, which could not be proved a fault/);
    });

    it('misses no row behind an empty page, where a server filters each page after cutting it', async () => {
        const rows = Array.from({ length: 20 }, (_, index) => ({ id: index + 1, views: index }));
        async function getList(resource, { pagination: { page }, ...params }) {
            const scanned = serverOf(rows.slice(page * 3 - 3, page * 3));
            const { data } = await scanned.getList(resource, {
                ...params,
                pagination: { page: 1, perPage: 3 },
            } as never);
            return { data, pageInfo: { hasNextPage: page * 3 < rows.length } };
        }
        const result = await check({ getList }, { fields: offering({ views: ['gt'] }) });
        expect(result).toMatchObject({ ...NOTHING_WRONG, sample: { rows: 15 } });
    });

    it('is taken from a server that rejects large pages', async () => {
        const server = serverOf(manyPosts(60));
        const getList = (resource, params) =>
            params.pagination.perPage > 50
                ? Promise.reject(new Error('Too many.'))
                : server.getList(resource, params);
        expect(await check({ getList }, { fields })).toMatchObject({
            ...NOTHING_WRONG,
            sample: { rows: 60 },
        });
    });

    it('is taken from a server that ignores paging', async () => {
        const server = serverOf(manyPosts(60));
        const getList = (resource, params) =>
            server.getList(resource, { ...params, pagination: { page: 1, perPage: 99 } });
        const result = await check({ getList }, { fields, sampleSize: 10 });
        expect(result).toMatchObject({ ...NOTHING_WRONG, sample: { rows: 10, isComplete: false } });
    });
});

describe('data that changes during the check', () => {
    function changing(
        change: (rows: ReturnType<typeof manyPosts>, request: number) => unknown,
        quirks: Quirks,
    ) {
        const rows = manyPosts(30);
        const server = serverOf(rows, quirks);
        const getList = (resource, params) => {
            if (server.requests.length > 3) change(rows, server.requests.length);
            return server.getList(resource, params);
        };
        return { getList };
    }

    it.each<[string, Parameters<typeof changing>[0]]>([
        ['is edited', (rows, request) => (rows[request % rows.length].views = (request * 37) % 200)],
        ['is deleted', (rows, request) => request % 4 === 0 && rows.shift()],
        ['is added in front', (rows, request) => rows.unshift({ ...posts[request % 10], id: -request })],
        ['is edited and put back', (rows, request) => (rows[6].views = request < 12 ? -7 : 1000)],
    ])('raises no false alarm where a row %s', async (_name, change) => {
        for (const quirks of [{}, { cap: 10 }]) {
            const result = await check(changing(change, quirks), { fields });
            expect(result).toMatchObject(NOTHING_WRONG);
        }
    });

    it('does not pass a server that finds nothing, where no row stays to prove it', async () => {
        const finds: Quirks['finds'] = (rows, filter) => (Object.keys(filter).length ? [] : rows);
        const server = changing(rows => rows.forEach(row => (row.views = Number(row.views) + 1)), { finds });
        const result = await check(server, { fields: offering({ views: ['lte'] }) });
        expect(result).toMatchObject({ ok: false, checked: 0, wrong: [] });
    });

    it('raises no false alarm where a row is missing only once', async () => {
        let answers = 0;
        const finds: Quirks['finds'] = (rows, filter) =>
            filter.status_eq && ++answers === 1 ? rows.slice(1) : rows;
        expect(await check(serverOf(posts, { finds }), { fields })).toMatchObject(NOTHING_WRONG);
        expect(answers).toBeGreaterThan(1);
    });

    it('raises no false alarm where a row slips between two pages each time', async () => {
        const rows = manyPosts(12);
        const server = serverOf(rows, { cap: 4, says: 'pageInfo' });
        const getList = (resource, params) => {
            const page = params.filter.views_lte === undefined ? 0 : params.pagination.page;
            if (page === 1) rows.unshift({ ...posts[0], id: -server.requests.length });
            if (page === 2) rows.splice(0, 2, { ...posts[3], id: -server.requests.length });
            return server.getList(resource, params);
        };
        const result = await check({ getList }, { fields: offering({ views: ['lte'] }), maxFilters: 1 });
        expect(result).toMatchObject(NOTHING_WRONG);
        expect(result.report).toContain('1 answer lacked a sampled row');
    });

    it('raises no false alarm where midnight passes', async () => {
        vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-03-13T03:59:59Z') });
        onTestFinished(() => void vi.useRealTimers());
        const server = serverOf(posts, { now: undefined });
        const getList = (resource, params) => {
            if (params.filter.released_on_within) vi.setSystemTime('2024-03-13T04:00:01Z');
            return server.getList(resource, params);
        };
        const given = { fields: offering({ released_on: ['within'] }), now: undefined };
        expect(await check({ getList }, given)).toMatchObject(NOTHING_WRONG);
    });

    it('hides no fault in the rows and fields that stay', async () => {
        const server = changing(rows => rows.forEach(row => (row.views = Number(row.views) + 1)), dropsNulls);
        const result = await check(server, { fields });
        expect(keysOf(result.wrong)).toEqual(['status_neq']);
        expect(result.report).toContain('30 sampled rows changed during the check.');
    });
});

describe('what a sample cannot show is said', () => {
    const rows = [1, 2, 3].map(id => ({ id, views: id, status: 'live', score: null }));
    const offered = offering({ views: ['gt', 'not_null'], status: ['eq'], score: ['gt'], note: ['q'] })!;

    it('of each field', async () => {
        const given = { ...offered, views: { ...offered.views, nullable: true } };
        const { inconclusive, checked } = await check(serverOf(rows), { fields: given, groups: false });
        expect(inconclusive.map(({ reason, names }) => [reason.split(',')[0], names])).toEqual([
            ['Not in the records', ['note']],
            ['No value in the sample', ['score']],
            ['A single value in the sample', ['status']],
            ['No NULL in the sample', ['views', 'status']],
        ]);
        // Of the filters that were sent, only `views_gt: 2` leaves a row out.
        expect(checked).toBe(1);
    });

    it('of an operator that no value puts to the test', async () => {
        const symbols = ['-', '!'].map((title, index) => ({ id: index + 1, title }));
        const result = await check(serverOf(symbols), { fields: offering({ title: ['gte'] }) });
        expect(result).toMatchObject({ ok: false, checked: 0 });
        expect(result.report).toContain('tells the sampled rows apart: title_gte.');
    });

    it('of a field that holds objects, as graphql-js makes them', async () => {
        const documents = [1, 2].map(id => ({ id, meta: Object.create(null) }));
        const { report } = await check(serverOf(documents), { fields: { meta: { type: 'text' } } });
        expect(report).toContain('No filter can name its values, so not checked: meta.');
    });

    it('of an empty list', async () => {
        const result = await check(serverOf([]));
        expect(result).toMatchObject({ ok: false, checked: 0, wrong: [] });
        expect(result.report).toContain('The list gave no rows');
    });
});

describe('under the client fallback', () => {
    it('stops before the wrapper has read a large list for every filter', async () => {
        const rows = Array.from({ length: 50_000 }, (_, index) => ({ id: index + 1, views: index % 90 }));
        let served = 0;
        async function getList(_resource, { pagination: { page, perPage } }) {
            served += perPage;
            return { data: rows.slice((page - 1) * perPage, page * perPage), total: rows.length };
        }
        const given = { fields: { views: { type: 'number' } } } as const;
        const result = await check(withMemoryFilters({ getList }, given), given);
        expect(result).toMatchObject(NOTHING_WRONG);
        expect(served).toBeLessThan(700_000);
        expect(result.report).toMatch(/filters were not tried\. The wrapper seems to read the whole list/);
    });
});
