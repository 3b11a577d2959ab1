import fc from 'fast-check';
import { Decimal128, Long, MongoClient, type Collection } from 'mongodb';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import type { Field, Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { allowsAny, countsRows, type KeyTest } from '../backends/questions.js';
import { itemsWith, SCOPED_ITEMS } from '../conformance/columns/generators.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { roundsOf } from '../conformance/properties.js';
import * as questions from '../conformance/questions/fixtures.js';
import { questionsOn } from '../conformance/questions/generators.js';
import { describeCrowdedQuestions, describeQuestions } from '../conformance/questions/suite.js';
import { describeBackend, describeProperties, describeRounds } from '../conformance/suite.js';
import { edgeOptions } from './edges/data.js';
import { describeEdges } from './edges/describeEdges.js';
import { withMidnightsStated } from './midnights.js';
import { describeLargeQuestions } from './largeQuestions.js';
import { deepItems, items, posts, sparsePosts, staff, undeclared, type Stored } from './mongoDocuments.js';
import { propertyRun, shareOfRun, shortRun } from './propertyRun.js';
import { mongod, startMongo } from './servers/mongo.js';

if (!mongod) console.warn('No mongod is installed, so only its stand-ins run. See .ci/install-databases.');

const decimal = (value: unknown) => Decimal128.fromString(String(value));

describe.skipIf(!mongod)('on a real mongod', () => {
    let server: Awaited<ReturnType<typeof startMongo>>;
    let client: MongoClient;
    let rows: Collection;

    beforeAll(async () => {
        server = await startMongo(mongod!);
        client = await MongoClient.connect(server.url, { ignoreUndefined: true });
        rows = client.db('test').collection('rows');
    });
    afterAll(async () => {
        await client?.close();
        await server?.stop();
    });

    async function load(documents: object[]): Promise<void> {
        await rows.deleteMany({});
        await rows.insertMany(documents.map(document => ({ ...document })));
    }

    /** Beside a condition of the app's own, as the docs advise. */
    async function select(filter: Filter, options?: TranslateOptions): Promise<number[]> {
        const query = { $and: [{ id: { $ne: null } }, toMongo(filter, options)] };
        return (await rows.find(query, { projection: { id: 1 } }).toArray()).map(row => row.id);
    }

    describeBackend({ name: 'MongoDB', load: data => load(posts(data)), select }, propertyRun);
    describeProperties(
        { name: 'MongoDB, with decimals', load: data => load(posts(data, { score: decimal })), select },
        shortRun,
    );
    describeProperties(
        {
            name: 'MongoDB, with missing properties and undeclared relations',
            load: data => load(sparsePosts(data)),
            select: (filter, options) => select(filter, undeclared(options)),
        },
        shortRun,
    );

    const stored: Stored = {
        big: Long.fromString,
        exact: decimal,
        fee: decimal,
        ref: uuid => (uuid.startsWith('b') ? uuid.toUpperCase() : uuid),
        opens: time => time.replace(/^(09:30|23:59):00$/, '$1'),
    };
    const onItems = withMidnightsStated({ name: 'MongoDB', load: data => load(items(data, stored)), select });
    describeColumns(onItems, propertyRun);
    describeScopes(onItems, shortRun);

    /** Nothing says which relation is a list. */
    function withoutShapes({ fields, ...rest }: TranslateOptions): TranslateOptions {
        const columns = Object.entries(fields!).filter(([, { type }]) => type !== 'relation');
        return { ...rest, fields: Object.fromEntries(columns), allowUnlisted: true };
    }
    const acrossRelations = {
        ...SCOPED_ITEMS,
        filters: itemsWith(name => /^(owner|lines)\./.test(name)).filters,
    };
    describeRounds(
        { ...onItems, select: (filter, options) => onItems.select(filter, withoutShapes(options)) },
        () => roundsOf(acrossRelations, shortRun),
        'scopes of undeclared relations',
    );

    const deep = withMidnightsStated({
        name: 'MongoDB',
        load: data => load(deepItems(data, stored)),
        select,
    });
    const countsInScope: KeyTest = (key, { scopes = {} }) =>
        countsRows(key) && key.field.replace('._count', '') in scopes;
    describeQuestions(
        { ...deep, refusals: { allows: allowsAny(countsInScope), cases: 1, share: 0.08 } },
        shareOfRun(0.5),
    );
    describeCrowdedQuestions(deep, shareOfRun(0.03));
    describeLargeQuestions(deep);
    describeRounds(
        {
            ...deep,
            select: (filter, options) =>
                deep.select(filter, { ...withoutShapes(options), scopes: undefined }),
        },
        () =>
            roundsOf(
                { ...questionsOn(['same row', 'words']), optionsIn: () => fc.constant(questions.options) },
                shareOfRun(0.1),
            ),
        'questions of undeclared relations',
    );

    describe('with the people', () => {
        beforeAll(() => load(staff(stored)));
        describeEdges('MongoDB', filter => select(filter, edgeOptions), {
            'a decimal that a double would round': /make it a Decimal128/,
            'a microsecond': /3 decimals/,
        });
    });

    describe('on what the shared tables lack', () => {
        const documents = [
            {
                id: 1,
                at: new Date('2024-03-10T00:00Z'),
                code: 'AB  ',
                n: 1234567890123456800,
                doc: { a: [{ b: 1 }], l: { 0: 'x' } },
                prices: [1, 50],
            },
            {
                id: 2,
                at: new Date('2024-03-10T23:59:59.999Z'),
                code: 'AB C',
                n: 1234567890123456800n,
                doc: [{ a: { b: 1 } }],
                prices: [decimal(19.99)],
            },
            {
                id: 3,
                at: new Date('2024-03-11T00:00Z'),
                code: 'AA  ',
                n: 1234567890123456768n,
                doc: { a: { b: 1 }, l: ['x'] },
                prices: [19.99],
            },
            {
                id: 4,
                at: '2024-03-10',
                n: 9007199254740993n,
                doc: { a: { b: [null] }, l: 'x', on: '2024-03-10' },
            },
        ];
        const fields: Record<string, Field> = {
            at: {},
            code: { storage: 'char' },
            n: { type: 'number' },
            key: { type: 'id', path: 'n' },
            prices: { type: 'number', array: true },
            doc: { type: 'json' },
            'doc.a.b': { type: 'number' },
            'doc.a.0.b': { type: 'number' },
            'doc.l': { type: 'text', array: true },
            'doc.on': { type: 'date', storage: 'text' },
        };
        beforeAll(() => load(documents));

        it.each([
            [{ at_between: ['2024-03-10', '2024-03-10'] }, [1, 2, 4]],
            [{ at_gt: '2024-03-10' }, [3]],
            [{ at_gt: '2024-03-10T00:00:00.000Z' }, [2, 3]],
            [{ at_eq: '2024-03-11T00:00:00.000Z' }, [3]],
            [{ code_gt: 'AB' }, [2]],
            [{ code_between: ['AB', 'AB'] }, [1]],
            [{ n_eq: '1234567890123456800' }, [1, 2]],
            [{ n_lt: '1234567890123456800' }, [3, 4]],
            [{ key_eq: '9007199254740993' }, [4]],
            [{ prices_inc: [19.99] }, [2, 3]],
            [{ 'doc.a.b_eq': 1 }, [3]],
            [{ 'doc.a.0.b_eq': 1 }, []],
            [{ 'doc.a.b_not_null': true }, [3, 4]],
            [{ 'doc.l_inc': ['x'] }, [3]],
            [{ 'doc.l_not_null': true }, [3]],
            [{ 'doc.on_lte': '2024-03-10' }, [4]],
        ])('%j selects %j, as memory does', async (filter, ids) => {
            const options = { fields, timeZone: 'America/New_York' };
            expect(documents.filter(toPredicate(filter, options)).map(row => row.id)).toEqual(ids);
            expect(await select(filter, options)).toEqual(ids);
            expect(await select({ _not: filter }, options)).toEqual(
                [1, 2, 3, 4].filter(id => !ids.includes(id)),
            );
        });
    });

    describe('on questions of lists that the shared tables lack', () => {
        const documents = [
            { id: 1, rows: [{ 1: 'a', 150: 'a' }], doc: { l: [{ 1: 'a' }] } },
            { id: 2, rows: [{ tags: ['a', null] }, {}], doc: { l: [null, null] } },
            { id: 3, rows: Array(151).fill({ tags: [] }), doc: { l: { 0: 'a', 1: 'a' } } },
            { id: 4, rows: null, doc: [{ l: [1, 2] }] },
        ];
        const fields: Record<string, Field> = {
            rows: { type: 'relation', many: true },
            'rows.tags': { array: true },
            doc: { type: 'json' },
            'doc.l': { array: true },
        };
        beforeAll(() => load(documents));

        it.each([
            [{ 'rows._count_gte': 2 }, [2, 3]],
            [{ 'rows._count_gt': 150 }, [3]],
            [{ 'rows._count_between': [2, 150] }, [2]],
            [{ 'rows._some': { 'tags._count': 2 } }, [2]],
            [{ 'doc.l._count_gte': 2 }, [2]],
            [{ 'doc.l._count': 2 }, [2]],
            [{ 'doc.l._count_between': [2, 500] }, [2]],
        ])('%j selects %j, as memory does', async (filter, ids) => {
            expect(documents.filter(toPredicate(filter, { fields })).map(row => row.id)).toEqual(ids);
            expect(await select(filter, { fields })).toEqual(ids);
            expect(await select({ _not: filter }, { fields })).toHaveLength(4 - ids.length);
        });

        it('would take a key named 1 for a second member', async () => {
            expect(await rows.countDocuments({ id: 1, 'rows.1': { $exists: true } })).toBe(1);
        });

        it('refuses a large count inside a related row', async () => {
            await expect(select({ 'rows.tags._count_gt': 150 }, { fields })).rejects.toMatchObject({
                code: 'unsupported',
                message: expect.stringContaining('count past 100'),
            });
        });
    });

    describe('at its limits', () => {
        const repeated = (letter: string, times: number) => ({
            fields: { a: { serialize: () => letter.repeat(times) } },
        });
        const steps = (count: number) => Array.from({ length: count }, () => 'a').join('.');
        const lists = (count: number): Record<string, Field> =>
            Object.fromEntries(
                Array.from({ length: count }, (_, index) => [
                    steps(index + 1),
                    { type: 'relation', many: true },
                ]),
            );
        const longTexts = (count: number) =>
            Array.from({ length: count }, (_, index) => String(index).padEnd(10_000));

        it.each<[string, number, (size: number) => [Filter, TranslateOptions?], RegExp]>([
            ['bytes in a pattern', 8191, size => [{ a_q: '🗼'.repeat(size) }], /32764 bytes/],
            ['compiled letters', 21_833, size => [{ a_q: 'k' }, repeated('k', size)], /compiled/],
            [
                'steps in a path',
                180,
                size => [{ b: 1 }, { fields: { b: { path: steps(size) } } }],
                /180 steps/,
            ],
            [
                'levels',
                94,
                size => [{ b: 1 }, { fields: { ...lists(size), b: { path: `${steps(size)}.b` } } }],
                /190 levels/,
            ],
            [
                'sizes',
                50,
                size => [
                    { _or: Array(size).fill({ 'a.b._count_between': [1, 100] }) },
                    { fields: { ...lists(1), 'a.b': { array: true } } },
                ],
                /5000 tests of a size/,
            ],
            [
                'bytes',
                49,
                size => [{ 'a.a.a.a.a.b_eq_any': longTexts(size) }, { scopes: { 'a.a.a.a.a': { c: 1 } } }],
                /16 MB/,
            ],
        ])(
            'answers the most %s that it lets through, and calls more too large',
            async (_name, most, asked, reason) => {
                expect(await select(...asked(most))).toEqual([]);
                const refusal = { code: 'too_large', message: expect.stringMatching(reason) };
                await expect(select(...asked(most + 1))).rejects.toMatchObject(refusal);
            },
        );

        it.each([
            ['🗼', 8192, /longer than the limit/],
            ['k', 21_844, /too large/],
        ])('would itself fail on %s %i times', async (letter, times, error) => {
            await expect(
                rows.findOne({ a: { $regex: letter.repeat(times), $options: 'i' } }),
            ).rejects.toThrow(error);
        });
    });
});
