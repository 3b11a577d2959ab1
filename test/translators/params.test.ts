import {
    apiPlatform,
    defineDialect,
    djangoFilter,
    fakeRest,
    jsonServer,
    toParams,
    withParamFilters,
} from 'ra-stacked-filters/params';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { fakeRestInProcess, fakeRestOverHttp } from '../backends/fakeRest.js';
import { startJsonServer } from '../backends/jsonServer.js';
import { everything, idsFrom } from '../backends/listIds.js';
import { options, records } from '../conformance/fixtures.js';
import { errorOf } from '../core/outcomes.js';

const django = djangoFilter({
    lookups: {
        '*': ['exact', 'in', 'gte', 'lte', 'isnull'],
        title: ['exact', 'icontains'],
        author__name: ['istartswith'],
        score: ['range'],
    },
});
const hydra = apiPlatform({
    filters: {
        title: 'ipartial',
        note: 'partial',
        status: ['exact', 'exists'],
        views: 'range',
        created_at: 'date',
        released_on: 'date_with_nulls',
    },
});
const house = defineDialect({
    name: 'Our API',
    operators: {
        eq: '',
        neq: '[not]',
        q: '[like]',
        eq_any: (field, values) =>
            values.some(value => String(value).includes('|')) ? undefined : { [field]: values.join('|') },
        gte: (field, value) => ({ [`min_${field}`]: value }),
        lte: (field, value) => ({ [`max_${field}`]: value }),
        is_null: field => ({ missing: field }),
    },
});
const inclusive = defineDialect({ name: 'Our API', operators: { gte: '_from', lte: '_to' } });
const DIALECTS = { fakeRest, jsonServer, django, hydra, house, inclusive };
const translate = (name, filter) => toParams(filter, { ...options, dialect: DIALECTS[name] });

describe('toParams', () => {
    it.each([
        [
            'fakeRest',
            { views_between: [10, 20], status_eq: 'live' },
            { views_gte: 10, views_lte: 20, status: 'live' },
        ],
        ['fakeRest', { score_lt: 15, score_neq: 10 }, { score_lt: 15, score_neq: 10, score_neq_any: [null] }],
        ['fakeRest', { title_q: 'x.y' }, { title_q: 'x\\.y' }],
        ['fakeRest', { status_eq_any: [] }, { id: [] }],
        ['jsonServer', { score_gt: 10 }, { score_gte: 10, score_ne: 10 }],
        ['jsonServer', { score_gt: 1, score_lt: 2 }, { score_gte: 1, score_lte: 2, score_ne: [1, 2] }],
        [
            'jsonServer',
            { views_gt: 10, released_on_lt: '2024-03-01' },
            { views_gte: 11, released_on_lte: '2024-02-29' },
        ],
        ['jsonServer', { 'author.name_starts_with': 'Z' }, { 'author.name_like': '^Z' }],
        [
            'django',
            { title_q: '50%', status_eq_any: ['a', 'b'] },
            { title__icontains: '50%', status__in: 'a,b' },
        ],
        [
            'django',
            { 'author.name_starts_with': 'z', note_is_null: true },
            { author__name__istartswith: 'z', note__isnull: true },
        ],
        ['django', { score_between: [1, 2] }, { score__range: '1,2' }],
        ['hydra', { views_gt: 1, status_eq_any: ['a', 'b'] }, { 'views[gt]': 1, status: ['a', 'b'] }],
        ['hydra', { status_is_null: true, note_q: '500' }, { 'exists[status]': false, note: '500' }],
        [
            'hydra',
            { created_at_eq: '2024-03-10' },
            {
                'created_at[after]': '2024-03-10T05:00:00.000Z',
                'created_at[strictly_before]': '2024-03-11T04:00:00.000Z',
            },
        ],
        [
            'house',
            { views_gt: 1, views_between: [0, 9], title_q: 'a' },
            { min_views: 2, max_views: 9, 'title[like]': 'a' },
        ],
        ['house', { status_eq_any: ['a', 'b', 'c'], status_neq: 'b' }, { status: 'a|c' }],
        ['house', { score_gt: 1 }, { min_score: 1, 'score[not]': 1 }],
    ])('on %s writes %j as %j', (name, filter, params) => {
        expect(translate(name, filter)).toEqual(params);
    });

    it.each([
        ['fakeRest', { stock_qty_gt: 1 }, "cannot read this field's name"],
        ['fakeRest', { _or: [{ views_eq: 1 }, { score_eq: 1 }] }, 'Keep one of them, or require them all.'],
        ['jsonServer', { status_neq: 'a' }, '`nullable: false`'],
        ['jsonServer', { note_is_null: true }, 'cannot select the rows where a field has no value'],
        [
            'jsonServer',
            { id_eq_any: Array.from({ length: 1001 }, (_, id) => id) },
            'Use fewer or shorter values.',
        ],
        ['django', { note_q: 'a' }, 'Declare "icontains" for it in the view and in `lookups`.'],
        ['django', { note_eq: ' a' }, 'a space at either end'],
        ['django', { note_eq_any: ['a,b', 'c'] }, 'a comma'],
        ['django', { title_q: 'é' }, '`foldsUnicode`'],
        ['django', { 'comments.stars_eq': 1 }, 'to-many relation'],
        ['django', { status_eq_any: [] }, 'no rows'],
        ['hydra', { score_gt: 1 }, 'Give the property the filter "range"'],
        ['hydra', { title_eq: 'a' }, 'Give the property the filter "exact"'],
        ['hydra', { note_q: 'a' }, 'Give the property the filter "ipartial"'],
        ['hydra', { title_q: '50%' }, 'cannot look for %'],
        [
            'hydra',
            { released_on_gt: '2024-01-01' },
            'cannot leave out the rows where this field has no value',
        ],
        ['house', { note_is_null: true, score_is_null: true }, 'Our API cannot combine these conditions'],
        ['house', { title_q: 'a', _and: [{ title_q: 'b' }] }, 'Our API cannot combine these conditions'],
        ['house', { status_eq_any: ['a|b', 'c'] }, 'Our API cannot answer this operator'],
        ['house', { note_neq: 'a' }, '`nullable: false`'],
        ['inclusive', { created_at_lte: '2024-03-10' }, 'It takes "lt", which the dialect lacks.'],
        ['house', { id_eq_any: Array.from({ length: 2000 }, (_, id) => id) }, 'so long a query'],
        ['house', { note_eq: '' }, 'Our API cannot'],
        ['house', { 'author.name_eq': 'a' }, 'Our API cannot'],
    ])('on %s refuses %j, and says "%s"', (name, filter, words) => {
        expect(errorOf(() => translate(name, filter))).toMatchObject({
            code: 'unsupported',
            message: expect.stringContaining(words),
        });
    });

    it.each([djangoFilter, apiPlatform])('sends nothing on %o that the app has not listed', dialect => {
        expect(errorOf(() => toParams({ views_eq: 1 }, { dialect }))).toMatchObject({ code: 'unsupported' });
    });

    it('takes a database that folds every letter, a negation that keeps NULL, and paths, when told', () => {
        const onPostgres = djangoFilter({ lookups: ['icontains'], foldsUnicode: true });
        expect(toParams({ title_q: 'é' }, { dialect: onPostgres })).toEqual({ title__icontains: 'é' });
        const dialect = defineDialect({
            name: 'A',
            operators: { neq: '!' },
            negationKeepsNull: true,
            paths: true,
        });
        expect(toParams({ 'author.name_neq': 'a' }, { ...options, dialect })).toEqual({
            'author.name!': 'a',
        });
    });

    it.each([
        [() => toParams({}, {}), 'Name a `dialect`'],
        [() => withParamFilters({ getList() {} }), 'Name a `dialect`'],
        [() => withParamFilters({ getList() {} }, { dialect: jsonServer, config: {} }), 'as `fields`'],
        [() => jsonServer({ suffixes: ['_gt'] }), 'cannot have "_gt"'],
        [() => djangoFilter({ lookups: 'exact' }), 'must be a list'],
        [() => apiPlatform({ filters: { title: ['exact', 'ipartial'] } }), 'one search strategy'],
        [() => defineDialect({ name: 'A', operators: { contains: '_c' } }), 'no operator "contains"'],
        [
            () =>
                toParams(
                    { a_eq: 1 },
                    { dialect: defineDialect({ name: 'A', operators: { eq: () => 'a' } }) },
                ),
            'must give an object',
        ],
    ])('names the mistake in %o', (call, words) => {
        expect(call).toThrow(words);
    });
});

const json = await startJsonServer();
afterAll(json.close);

describe.each([fakeRestInProcess(), json])('withParamFilters on $name', server => {
    function setUp(more = {}) {
        server.load(structuredClone(records));
        const getList = vi.fn(server.provider.getList);
        const provider = withParamFilters(
            { ...server.provider, getList },
            { ...options, dialect: server.dialect, ...more },
        );
        return { provider, sent: () => getList.mock.lastCall?.[1].filter };
    }

    it.each([
        [{ status: 'live', status_eq: 'live' }, [3, 4, 7]],
        [{ status: 'live', status_eq: 'draft' }, []],
        [{ status: 'live', status_eq_any: ['live', 'draft'] }, [3, 4, 7]],
        [{ status: ['live', 'archived'], status_eq_any: ['live', 'draft'] }, [3, 4, 7]],
        [{ author: { country: 'US' }, 'author.country_eq': 'FR' }, []],
        [{ author: { country: 'US' }, 'author.country_eq_any': ['FR', 'US'] }, [5, 6, 9]],
        [{ q: 'lorem', published: true, views_lt: 50 }, [1]],
    ])("holds both the app's key and the form's in %j", async (filter, ids) => {
        expect(await idsFrom(setUp().provider, filter)).toEqual(ids);
    });

    it.each([
        [{ author_id_eq: 1 }, 3],
        [{ author_id_eq: 2 }, 0],
        [{ author_id_eq_any: [2, 3] }, 0],
        [{ author_id_eq_any: [1, 3], views_gt: 0 }, 2],
    ])('keeps %j beside the target of getManyReference', async (filter, total) => {
        const params = { ...everything, target: 'author_id', id: 1, filter };
        expect((await setUp().provider.getManyReference('posts', params)).total).toBe(total);
    });

    it('passes a key that fields lacks and the server reads as it stands', async () => {
        const { provider, sent } = setUp({ fields: { title: { type: 'text' } } });
        await idsFrom(provider, { distance_lte: '2' });
        expect(sent()).toEqual({ distance_lte: '2' });
    });

    it('asks nothing where no row can match', async () => {
        const { provider, sent } = setUp();
        expect([await idsFrom(provider, { views_eq: 1.5 }), sent()]).toEqual([[], undefined]);
    });

    it('selects no row by what toParams gives for that', async () => {
        setUp();
        expect(await idsFrom(server.provider, toParams({ _or: [] }, { dialect: server.dialect }))).toEqual(
            [],
        );
    });
});

it('refuses a list that is too long for the URL of a FakeRest over HTTP', async () => {
    const { provider, close } = await fakeRestOverHttp();
    onTestFinished(close);
    const filter = { id_eq_any: Array.from({ length: 5000 }, (_, id) => id) };
    const wrapped = withParamFilters(provider, { ...options, dialect: fakeRest });
    await expect(idsFrom(wrapped, filter)).rejects.toMatchObject({ code: 'too_large' });
});

describe('withParamFilters on json-server', () => {
    const wrap = (more = {}) => withParamFilters(json.provider, { ...options, dialect: jsonServer, ...more });

    it('translates a key that fields lacks and the server would ignore', async () => {
        json.load(records);
        expect(await idsFrom(json.provider, { views_gt: 50 })).toHaveLength(10);
        expect(await idsFrom(wrap({ fields: {} }), { views_gt: 50 })).toEqual([4, 7]);
        expect(await idsFrom(wrap({ fields: {} }), { views_gt: 50, views_gte: 500 })).toEqual([7]);
    });

    it('selects no row by a field that no record has yet', async () => {
        json.loadPosts([{ id: 1 }]);
        expect(await idsFrom(json.provider, { note: 'a' })).toEqual([1]);
        expect(await idsFrom(wrap(), { note_eq: 'a' })).toEqual([]);
    });

    it.each([21, 101, 900])('loses nothing of a list of %i values', async length => {
        json.loadPosts([
            { id: 0, views: 1 },
            { id: length - 1, views: 1 },
            { id: 1, views: 0 },
        ]);
        const ids = Array.from({ length }, (_, id) => id);
        expect(await idsFrom(wrap(), { id_eq_any: ids, views_gte: 1 })).toEqual([0, length - 1]);
    });

    it("refuses under the form's key what it cannot join to the app's own", async () => {
        const { check } = await wrap().getFilterCapabilities('posts');
        expect(check({ title_like: ['^a', '^b'], views_gt: 1, title_q: 'b' })).toMatchObject({
            key: 'title_q',
            message: expect.stringContaining('also filtered by "title_like"'),
        });
    });

    it("holds its conditions beside the app's own pattern on that field", async () => {
        json.load(records);
        expect(await idsFrom(wrap(), { status_like: '^l', status_eq_any: ['live', 'draft'] })).toEqual([
            3, 4, 7,
        ]);
        expect(await idsFrom(wrap(), { title_like: 'lorem|eclair', title_q: 'ipsum' })).toEqual([1, 10]);
    });
});

describe('with clientFallback, withParamFilters sends the narrowest superset', () => {
    const equalsOnly = djangoFilter({ lookups: ['exact', 'gte', 'lte'] });
    it.each([
        [fakeRest({ suffixes: ['_gte'] }), { score_gt: 5 }, { score_gte: 5 }],
        [fakeRest({ suffixes: ['_gte'] }), { score_between: [5, 9] }, { score_gte: 5 }],
        [fakeRest, { 'comments.body_q': 'a' }, { 'comments.body_q': 'a' }],
        [
            fakeRest,
            {
                _or: [
                    { status_eq: 'a', views_eq: 1 },
                    { status_eq: 'b', score_eq: 2 },
                ],
            },
            { status: ['a', 'b'] },
        ],
        [jsonServer, { tags_inc_any: ['a'] }, { tags_like: '(^|,)(a)(,|$)' }],
        [jsonServer, { status_neq: 'a', views_gt: 1 }, { views_gte: 2 }],
        [django, { title_ends_with: 'ab' }, { title__icontains: 'ab' }],
        [django, { title_q: 'éclair' }, { title__icontains: 'clair' }],
        [django, { note_q: 'a' }, { note__isnull: false }],
        [equalsOnly, { views_eq_any: [7, 3, 5] }, { views__gte: 3, views__lte: 7 }],
        [equalsOnly, { _or: [{ views_between: [1, 2] }, { views_gt: 8 }] }, { views__gte: 1 }],
        [hydra, { title_eq: 'Lorem' }, { title: 'Lorem' }],
    ])('%#: %o', async (dialect, filter, superset) => {
        const getList = vi.fn(async () => ({ data: [], total: 0 }));
        await idsFrom(
            withParamFilters({ getList }, { ...options, dialect, clientFallback: { maxRows: 9 } }),
            filter,
        );
        expect(getList.mock.calls[0][1].filter).toEqual(superset);
    });
});

describe('withParamFilters on API Platform', () => {
    const echo = { getList: async (_, params) => params };
    const sent = async filter =>
        (await withParamFilters(echo, { ...options, dialect: hydra }).getList('posts', { filter })).filter;

    it("joins the app's nested key, which the provider would write over", async () => {
        expect(await sent({ views: { gte: 5, lt: 99 }, views_gte: 2 })).toEqual({
            views: { lt: 99 },
            'views[gte]': 5,
        });
    });

    it('searches the title for a bare q, which the server would skip', async () => {
        expect(await sent({ q: 'lorem' })).toEqual({ title: 'lorem' });
    });
});
