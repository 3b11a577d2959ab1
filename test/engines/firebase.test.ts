import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { listen } from '../backends/listen.js';
import { everything, idsFrom, selectThrough } from '../backends/listIds.js';
import { nest, type DataSet } from '../conformance/backend.js';
import * as items from '../conformance/columns/fixtures.js';
import { describeColumns } from '../conformance/columns/suite.js';
import { options, records } from '../conformance/fixtures.js';
import { nest as nestDeeply } from '../conformance/questions/fixtures.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { describeBackend } from '../conformance/suite.js';
import { withFirebaseFilters } from './firebase/recipe.js';
import { propertyRun } from './propertyRun.js';

// No Firestore server runs here. The real SDK is taken offline, and then answers from the writes that it has queued.

vi.stubGlobal('window', {});
vi.stubGlobal('localStorage', { getItem: () => null, setItem() {}, removeItem() {} });

// The provider is CommonJS, and must share one copy of the SDK with this file.
const require = createRequire(import.meta.url);
const { initializeApp } = require('firebase/app');
const { connectAuthEmulator, getAuth } = require('firebase/auth');
const firestore = require('firebase/firestore');
const { FirebaseDataProvider } = require('react-admin-firebase');

/** The only address that the SDK knows, so that nothing can leave this machine. */
const nowhere = await listen((_request, response) => response.writeHead(503).end());
afterAll(nowhere.close);

const app = initializeApp({ projectId: 'demo-filters', apiKey: 'none', storageBucket: 'demo-filters' });
const database = firestore.getFirestore(app);
firestore.connectFirestoreEmulator(database, '127.0.0.1', Number(new URL(nowhere.url).port));
connectAuthEmulator(getAuth(app), nowhere.url, { disableWarnings: true });
await firestore.disableNetwork(database);
afterAll(() => firestore.terminate(database));

const provider = FirebaseDataProvider({}, { app });
/** Each test has a collection of its own, so these are the options of every one. */
const wrap = (given: object = options, firebase = provider) =>
    withFirebaseFilters(firebase, new Proxy({}, { has: () => true, get: () => given }));

let collections = 0;

/** Writes a new collection and gives its name. Offline, a write is visible at once and never settles. */
function store(documents: { id: number }[]): string {
    const name = `collection${++collections}`;
    const batch = firestore.writeBatch(database);
    for (const { id, ...fields } of documents) batch.set(firestore.doc(database, name, String(id)), fields);
    void batch.commit();
    return name;
}

/** As an app would hold them: instants as Timestamps, and a field with no value left out. */
function asDocument(value: unknown, name?: string): unknown {
    if (Array.isArray(value)) return value.map(item => asDocument(item));
    if (name === 'at' || name?.endsWith('_at'))
        return firestore.Timestamp.fromDate(new Date(value as string));
    if (typeof value !== 'object' || value === null) return value;
    const present = Object.entries(value).filter(([, each]) => each !== null);
    return Object.fromEntries(present.map(([key, each]) => [key, asDocument(each, key)]));
}

let posts = '';
const load = (data: DataSet) => void (posts = store(asDocument(nest(data)) as { id: number }[]));

describeBackend(
    {
        name: 'react-admin-firebase',
        load,
        select: (filter, given) => selectThrough(wrap, posts)(filter, given),
    },
    propertyRun,
);

describeColumns(
    {
        name: 'react-admin-firebase',
        load: data => void (posts = store(asDocument(items.nest(data)) as { id: number }[])),
        select: (filter, given) => selectThrough(wrap, posts)(filter, given),
    },
    { ...propertyRun, runs: propertyRun.runs! / 5 },
);

describeQuestions(
    {
        name: 'react-admin-firebase',
        load: data => void (posts = store(asDocument(nestDeeply(data)) as { id: number }[])),
        select: (filter, given) => selectThrough(wrap, posts)(filter, given),
    },
    { ...propertyRun, runs: propertyRun.runs! / 20 },
);

it('is the recipe that docs/backends/firebase.md gives', () => {
    const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
    expect(read('../../docs/backends/firebase.md')).toContain(read('firebase/recipe.ts'));
});

describe('on the conformance records', () => {
    beforeAll(() => load(records));

    const select = async filter => (await idsFrom(wrap(), filter, posts)).sort((a, b) => a - b);

    it('leaves a bare text to the provider, for which it means "contains"', async () => {
        const live = records.posts.filter(post => post.status === 'live').map(post => post.id);
        expect(await select({ status: 'LIV', status_neq: 'draft' })).toEqual(live);
        expect(await select({ status: 'live', status_eq: 'draft' })).toEqual([]);
    });

    it('searches with a bare q where `search` is given, which the provider takes for a field', async () => {
        expect(await idsFrom(provider, { q: 'zo' }, posts)).toEqual([]);
        const found = await idsFrom(wrap({ ...options, search: ['author.name'] }), { q: 'zo' }, posts);
        expect(found.length).toBeGreaterThan(0);
        expect(found.sort((a, b) => a - b)).toEqual(await select({ 'author.name_q': 'zo' }));
    });

    it('keeps the target of getManyReference', async () => {
        const params = { ...everything, target: 'author_id', id: 1, filter: { views_gt: 0 } };
        const { data } = await wrap().getManyReference(posts, params as never);
        expect(data.map(row => row.id)).toEqual(['10', '4']);
    });
});

it('reads a reference to a document as its id', async () => {
    const owner = (id: string) => firestore.doc(database, 'users', id);
    const name = store([1, 2].map(id => ({ id, owner: owner(`user${id}`) })));
    expect(await idsFrom(wrap({}), { owner_eq: 'user2' }, name)).toEqual([2]);
});

it('shows soft-deleted documents to a bare `deleted` alone', async () => {
    const name = store([1, 2].map(id => ({ id, deleted: id === 2 })));
    const wrapped = wrap({}, FirebaseDataProvider({}, { app, softDelete: true }));
    expect(await idsFrom(wrapped, { id_gt: 0 }, name)).toEqual([1]);
    expect(await idsFrom(wrapped, { deleted_eq: true }, name)).toEqual([]);
    expect(await idsFrom(wrapped, { deleted: true, id_gt: 0 }, name)).toEqual([2]);
});

describe('on more documents than the wrapper reads at once', () => {
    const sort = { field: 'rank', order: 'DESC' };
    let name = '';
    beforeAll(() => void (name = store(Array.from({ length: 1200 }, (_, id) => ({ id, rank: id })))));

    it('pages, sorts and counts, with or without a filter', async () => {
        const params = { sort, pagination: { page: 2, perPage: 2 } };
        const ranks = async filter => {
            const { data, total } = await wrap({}).getList(name, { ...params, filter } as never);
            return { ranks: data.map(row => row.rank), total };
        };
        expect(await ranks({ rank_lt: 1100 })).toEqual({ ranks: [1097, 1096], total: 1100 });
        expect(await ranks({})).toEqual({ ranks: [1197, 1196], total: 1200 });
    });

    it('has the provider read the collection once, where the wrapper alone has it read for each page', async () => {
        const spied = { ...provider, getList: vi.fn(provider.getList) };
        const params = { ...everything, filter: { rank_gte: 0 } } as never;
        await wrap({}, spied).getList(name, params);
        expect(spied.getList).toHaveBeenCalledTimes(1);
        spied.getList.mockClear();
        await withMemoryFilters(spied).getList(name, params);
        expect(spied.getList).toHaveBeenCalledTimes(3);
    });

    it('keeps a collectionQuery, which the provider deletes from the filter that it is given', async () => {
        const collectionQuery = collection => firestore.query(collection, firestore.where('rank', '<', 700));
        const lent = { collectionQuery };
        await provider.getList(name, { ...everything, filter: lent });
        expect(lent).toEqual({});

        const filter = { collectionQuery, rank_gte: 100 };
        expect((await wrap({}).getList(name, { ...everything, filter } as never)).total).toBe(600);
        expect(
            (await withMemoryFilters(provider).getList(name, { ...everything, filter } as never)).total,
        ).toBe(600);
        expect(filter).toHaveProperty('collectionQuery');
    });
});
