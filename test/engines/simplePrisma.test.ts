import { createRequire } from 'node:module';
import { json } from 'node:stream/consumers';
import { withPrismaFilters } from 'ra-stacked-filters/prisma';
import type { Filter, TranslateOptions, WrapperOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { listen } from '../backends/listen.js';
import { everything, idsFrom, selectThrough } from '../backends/listIds.js';
import { allowsAny, counts, ignoresAccents } from '../backends/questions.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { cases, options, records } from '../conformance/fixtures.js';
import { roundsOf } from '../conformance/properties.js';
import { questionsOn } from '../conformance/questions/generators.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { describeBackend, describeRounds } from '../conformance/suite.js';
import { edgeOptions } from './edges/data.js';
import { describeEdges } from './edges/describeEdges.js';
import { describeLargeQuestions } from './largeQuestions.js';
import { withMidnightsStated } from './midnights.js';
import { meetsPadding, needsJsonNull } from './prisma/refusals.js';
import { prismaDatabase } from './prismaDatabase.js';
import { propertyRun, shareOfRun, shortRun } from './propertyRun.js';

// Its ES module imports react-admin, which Node can only load as CommonJS.
const { dataProvider, defaultHandler } = createRequire(import.meta.url)('ra-data-simple-prisma');

const { prisma, load } = await prismaDatabase('simple_prisma');

const [low, five] = [{ id: { lte: 5 } }, { id: 5 }];

/** The handler's own `where` on each resource. Each leaves the posts up to the fifth. */
const SCOPES = {
    field: low,
    and: { AND: [low] },
    or: { OR: [{ id: { lt: 5 } }, five] },
    not: { NOT: { id: { gt: 5 } } },
    andOr: { AND: [low], OR: [low, five] },
    andNot: { AND: [low], NOT: { id: 99 } },
    orNot: { OR: [low, five], NOT: { id: 99 } },
    allThree: { AND: [low], OR: [low, five], NOT: { id: 99 } },
    allThreeInOne: { AND: [{ AND: [low], OR: [low, five], NOT: { id: 99 } }] },
};

const columns = (names: string) => Object.fromEntries(names.split(' ').map(name => [name, true]));
const item = columns('id name note stage email code qty at naive epoch day meta labels tags lines');

/** Prisma cannot read back a `money` of a thousand or more. */
const SELECTS = {
    items: { id: true },
    whole: { ...item, owner: { include: { items: { select: item } } } },
};

const server = await listen(async (request, response) => {
    response.setHeader('content-type', 'application/json');
    try {
        const body = (await json(request)) as { resource: string };
        const where = SCOPES[body.resource];
        const resourceToModelMap = where ? { [body.resource]: 'posts' } : { whole: 'items' };
        const select = SELECTS[body.resource];
        const result = await defaultHandler(body, prisma, { resourceToModelMap, getList: { where, select } });
        response.end(
            JSON.stringify(result, (_name, value) => (typeof value === 'bigint' ? `${value}` : value)),
        );
    } catch (error) {
        response.writeHead(500).end(JSON.stringify({ message: error.message }));
    }
});
afterAll(server.close);

const direct = { onFulfilled: request => ({ ...request, proxy: false }) };
const provider = dataProvider(server.url, { axiosInterceptors: { request: [direct] } });

/** The fields, each saying whether its column is optional. The shared ones only name some that are not. */
function withNullable({ fields = {}, ...rest }: WrapperOptions): WrapperOptions {
    const entries = Object.entries(fields).map(([name, field]) => {
        const isRequired = name === 'author.name' || name === 'comments.stars';
        return [name, { nullable: !isRequired, ...field }];
    });
    return { ...rest, fields: Object.fromEntries(entries) };
}

const wrap = (given: WrapperOptions = options) => withPrismaFilters(provider, withNullable(given));

describeBackend({ name: 'ra-data-simple-prisma', load, select: selectThrough(wrap) }, propertyRun);

const items = withMidnightsStated({
    name: 'ra-data-simple-prisma',
    load,
    select: selectThrough(wrap, 'items'),
});
const allows = (filter: Filter, given: TranslateOptions) =>
    meetsPadding(filter, given) || needsJsonNull(filter, given);
describeColumns({ ...items, refusals: { allows, cases: 9, share: 0.2 } }, shortRun);
describeScopes(items, shortRun);

const beyondProvider = allowsAny(counts, ignoresAccents, key => key.field === 'labels._count');
describeQuestions(
    { ...items, refusals: { allows: beyondProvider, cases: 19, share: 0.37 } },
    shareOfRun(0.1),
);
describeLargeQuestions(items, { unsupported: /accents|count/, too_large: /300 times/ });
describeQuestions(
    withMidnightsStated({
        name: 'ra-data-simple-prisma with clientFallback',
        load,
        select: selectThrough(given => wrap({ ...given, clientFallback: { maxRows: 100 } }), 'whole'),
    }),
    shareOfRun(0.05),
);
describeRounds(
    {
        name: 'ra-data-simple-prisma with clientFallback, not told which columns are optional',
        load,
        select: selectThrough(
            given => withPrismaFilters(provider, { ...given, clientFallback: { maxRows: 100 } }),
            'whole',
        ),
    },
    () => roundsOf(questionsOn(['same row', 'deep']), shareOfRun(0.05)),
    'questions',
);

/** These three are `Int` columns, and here nothing says so. */
function withoutInteger({ fields, ...rest }: TranslateOptions): TranslateOptions {
    const number = { type: 'number', nullable: false } as const;
    return { ...rest, fields: { ...fields, views: number, stock_qty: number, 'comments.stars': number } };
}

describeBackend(
    {
        name: 'ra-data-simple-prisma, not told which numbers are integers',
        load,
        select: selectThrough(given => wrap(withoutInteger(given))),
    },
    propertyRun,
);

describeEdges('ra-data-simple-prisma', filter => selectThrough(wrap, 'people')(filter, edgeOptions), {
    'a column with quotes in its name': /Unknown argument/,
    'a microsecond': /3 decimals/,
    '10,000 days': /more than 10500 values/,
    // An id that is not declared an integer reaches Prisma as it was given.
    'a number finds a text id': /Expected String/,
    'text finds an integer id': /Expected Int/,
    'a word is not the integer id 0': /Expected Int/,
    'text finds integer ids in an array': /Expected Int/,
    'a bound past a smallint': /out of range/,
    'a list item past an int': /out of range/,
    'a bound past a bigint': /Invalid value for argument/,
    'an array item past an int': /out of range/,
});

describe('on the conformance records', () => {
    beforeAll(() => load(records));

    const select = (filter: Filter, resource = 'posts') => idsFrom(wrap(), filter, resource);

    it.each(Object.keys(SCOPES).filter(name => name !== 'allThree'))(
        "holds every case together with the handler's own where: %s",
        async resource => {
            for (const { filter, ids } of cases) {
                const params = { ...everything, filter: { _and: [filter] } };
                const { data, total } = await wrap().getList(resource, params);
                const expected = ids.filter(id => id <= 5);
                expect({ ids: data.map(row => row.id), total }, JSON.stringify(filter)).toEqual({
                    ids: expected,
                    total: expected.length,
                });
            }
        },
    );

    it('is erased by a where with all of AND, OR and NOT, whose scope still holds', async () => {
        expect(await select({ id_gt: 3 }, 'allThree')).toEqual([1, 2, 3, 4, 5]);
    });

    it.each([
        { status: 'live' },
        { status_enum: 'draft' },
        { status_not: 'live' },
        { title_startsWith: 'lorem' },
        { views: 10 },
        { views: [0, 10] },
        { note: null },
        { author: { country: null } },
        { comments: { some: { stars_gt: 4 } } },
        { AND: [{ views: { gt: 0 } }, { views: { lt: 20 } }] },
        { OR: [{ views: 10 }, { status: 'draft' }] },
        { NOT: [{ views: 10 }, { views: 0 }] },
        { AND: [{ id: { gt: 1 } }], OR: [{ views: 10 }, { views: 0 }], NOT: [{ id: 6 }] },
        { 'NOT.views': 10 },
        { NOT: { views_gt: 0 }, title: '', _tab: 'a', views: 10 },
    ])("holds the app's own %j as the handler reads it", async native => {
        const alone = await idsFrom(provider, native);
        expect(alone.length).toBeGreaterThan(0);
        expect(alone.length).toBeLessThan(records.posts.length);
        const [first, ...rest] = alone;
        expect(await select({ ...native, id_neq: first })).toEqual(rest);
    });

    it("matches no row beside the app's own empty OR", async () => {
        expect(await select({ OR: [], id_gt: 0 })).toEqual([]);
    });

    it("keeps its conditions in the app's own OR, where the handler erases the other two", async () => {
        expect(await select({ OR: [{ id: 1 }, { id: 2 }, { id: 9 }], id_neq: 1 }, 'andNot')).toEqual([2]);
    });

    it("holds a tab's status and the form's together", async () => {
        const live = records.posts.filter(post => post.status === 'live').map(post => post.id);
        expect(await select({ status: 'live', status_eq: 'draft' })).toEqual([]);
        expect(await select({ status: 'live', status_eq_any: ['live', 'draft'] })).toEqual(live);
    });

    it('looks for an empty text, which the handler drops from its own keys', async () => {
        expect(await idsFrom(provider, { note_eq: '' })).toHaveLength(records.posts.length);
        const blank = records.posts.filter(post => post.note === '').map(post => post.id);
        expect(blank.length).toBeGreaterThan(0);
        expect(await select({ note_eq: '' })).toEqual(blank);
    });

    it.each([
        [{ author_id_neq: 2, views_gt: 0 }, [4, 10]],
        [{ author_id_eq: 2 }, []],
        [{ 'comments.stars_eq': 5 }, [1]],
        [{ _or: [{ id_eq: 2 }, { id_eq: 4 }] }, [4]],
    ])('keeps the target of getManyReference beside %j', async (filter, ids) => {
        const params = { ...everything, target: 'author_id', id: 1, filter };
        const { data, total } = await wrap().getManyReference('posts', params);
        expect({ ids: data.map(row => row.id), total }).toEqual({ ids, total: ids.length });
    });

    it('searches with a bare q where `search` is given', async () => {
        const expected = await select({ 'author.name_q': 'zo' });
        expect(expected.length).toBeGreaterThan(0);
        expect(await idsFrom(wrap({ ...options, search: ['author.name'] }), { q: 'zo' })).toEqual(expected);
    });

    describe('where `fields` does not say which columns are optional', () => {
        const entries = Object.entries(options.fields!).map(([name, field]) => [
            name,
            { ...field, nullable: undefined },
        ]);
        const unsaid = { ...options, fields: Object.fromEntries(entries) };

        it('answers each case, or says what is missing, and never gets an error from Prisma', async () => {
            const wrapped = withPrismaFilters(provider, unsaid);
            let refused = 0;
            for (const { filter, ids } of cases) {
                const answer = await idsFrom(wrapped, { _and: [filter] }).catch(error => error);
                if (Array.isArray(answer)) {
                    expect(answer, JSON.stringify(filter)).toEqual(ids);
                } else {
                    expect(answer.message, JSON.stringify(filter)).toMatch(/`nullable: true` or/);
                    refused++;
                }
            }
            expect(refused).toBe(26);
        });

        it('would get one by guessing', async () => {
            const wrapped = withPrismaFilters(provider, { fields: { title: { nullable: true } } });
            await expect(idsFrom(wrapped, { title_neq: 'a' })).rejects.toMatchObject({ status: 500 });
        });

        it('leaves the condition to clientFallback', async () => {
            const wrapped = withPrismaFilters(provider, { ...unsaid, clientFallback: { maxRows: 100 } });
            const filter = { title_nq: 'a', status_neq: 'live', views_gte: 0 };
            expect(await idsFrom(wrapped, filter)).toEqual(await select(filter));
        });
    });
});
