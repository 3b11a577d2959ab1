import { request as forward } from 'node:http';
import { createRequire } from 'node:module';
import { createClient } from '@supabase/supabase-js';
import { withPostgrestFilters } from 'ra-stacked-filters/postgrest';
import type { TranslateOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { listen } from '../backends/listen.js';
import { everything, idsFrom, selectThrough } from '../backends/listIds.js';
import { allowsAny, countsRows } from '../backends/questions.js';
import * as items from '../conformance/columns/fixtures.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { options, records } from '../conformance/fixtures.js';
import * as questions from '../conformance/questions/fixtures.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { describeBackend } from '../conformance/suite.js';
import { postgresDatabase } from './postgresDatabase.js';
import { propertyRun, shareOfRun } from './propertyRun.js';
import { startPostgrest } from './servers/postgrest.js';

// Its ES modules import each other without extensions, which only a bundler can follow.
const { supabaseDataProvider } = createRequire(import.meta.url)('ra-supabase-core');

const apiKey = 'anonymous-key';
const { url: databaseUrl, load } = await postgresDatabase('supabase');
const postgrest = await startPostgrest(databaseUrl);
afterAll(postgrest.stop);

/** Stands in for Supabase's gateway, which wants the key and serves PostgREST under /rest/v1. */
const gateway = await listen((request, response) => {
    const { url = '', method, headers } = request;
    if (headers.apikey !== apiKey || !url.startsWith('/rest/v1/')) return void response.writeHead(401).end();
    const path = url.slice('/rest/v1'.length);
    const upstream = forward(postgrest.url, { path, method, headers }, answer =>
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(upstream);
});
afterAll(gateway.close);

// The client wants a WebSocket class, which Node 20 lacks. Nothing here opens one.
const supabaseClient = createClient(gateway.url, apiKey, { realtime: { transport: WebSocket } });
const provider = supabaseDataProvider({ instanceUrl: gateway.url, apiKey, supabaseClient });

/** The conformance fields call `author` what PostgREST calls `authors`. */
const wrap = ({ fields, ...rest }: TranslateOptions = options) =>
    withPostgrestFilters(provider, {
        ...rest,
        fields: { ...fields, author: { type: 'relation', path: 'authors' } },
    });

describeBackend({ name: 'ra-supabase-core', load, select: selectThrough(wrap) }, propertyRun);

describe('on real columns', () => {
    const wrapItems = ({ fields, ...rest }: TranslateOptions) =>
        withPostgrestFilters(provider, {
            ...rest,
            fields: { ...fields, owner: { type: 'relation', path: 'owners' } },
        });
    const backend = { name: 'ra-supabase-core', load, select: selectThrough(wrapItems, 'items') };
    describeColumns(backend, { ...propertyRun, runs: propertyRun.runs! / 10 });
    describeScopes(backend, { ...propertyRun, runs: propertyRun.runs! / 20 });

    const wordy = { ...questions.options.fields!['owner.wordy'], path: 'owners.first_name' };
    const select = (filter, given) =>
        backend.select(filter, { ...given, fields: { ...given.fields, 'owner.wordy': wordy } });
    describeQuestions(
        { ...backend, select, refusals: { allows: allowsAny(countsRows), cases: 9, share: 0.2 } },
        shareOfRun(0.025),
    );

    it('finds no row for a word on a uuid that is not declared', async () => {
        await load(items.records);
        expect(await idsFrom(wrapItems({}), { _or: [{ ref_eq: 'abc' }, { id_eq: 2 }] }, 'items')).toEqual([
            2,
        ]);
    });
});

describe('on the conformance records', () => {
    beforeAll(() => load(records));

    it("holds a tab's status and the form's together", async () => {
        const live = records.posts.filter(post => post.status === 'live').map(post => post.id);
        expect(await idsFrom(wrap(), { status: 'live', status_eq: 'draft' })).toEqual([]);
        expect(await idsFrom(wrap(), { status: 'live', status_eq_any: ['live', 'draft'] })).toEqual(live);
    });

    it("ANDs the provider's own keys", async () => {
        expect(await idsFrom(wrap(), { 'views@lt': 20, views_gte: 10 })).toEqual([2, 6, 9]);
    });

    it('pages and counts across a relation, and adds nothing to the records', async () => {
        const pagination = { page: 2, perPage: 2 };
        const filter = { 'comments.body_q': 'great' };
        const { data, total } = await wrap().getList('posts', { ...everything, pagination, filter });
        expect({ ids: data.map(row => row.id), total }).toEqual({ ids: [9], total: 3 });
        expect(Object.keys(data[0])).toEqual(Object.keys(records.posts[0]));
    });

    it('keeps the target of getManyReference', async () => {
        const filter = { author_id_neq: 2, views_gt: 0 };
        const params = { ...everything, target: 'author_id', id: 1, filter };
        const { data } = await wrap().getManyReference('posts', params);
        expect(data.map(row => row.id)).toEqual([4, 10]);
    });

    it('searches with a bare q where `search` is given, which the provider takes for a column', async () => {
        await expect(idsFrom(provider, { q: 'zo' }, 'authors')).rejects.toThrow(/does not exist/);
        const wrapped = withPostgrestFilters(provider, { search: ['name'] });
        const expected = records.authors.filter(author => /zo/i.test(author.name)).map(author => author.id);
        expect(expected.length).toBeGreaterThan(0);
        expect(await idsFrom(wrapped, { q: 'zo' }, 'authors')).toEqual(expected);
    });

    it('keeps getSchema, on which the guessers of ra-supabase rely', async () => {
        expect((await wrap().getSchema()).definitions).toHaveProperty('posts');
    });
});
