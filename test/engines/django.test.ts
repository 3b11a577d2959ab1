import { createRequire } from 'node:module';
import { checkFilters } from 'ra-stacked-filters/check';
import { djangoFilter, withParamFilters } from 'ra-stacked-filters/params';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { everything, idsFrom } from '../backends/listIds.js';
import {
    allowsUndocumented,
    allowsUndocumentedQuestion,
    isInJson,
    isRange,
    isSearch,
    itemsOf,
    onItsOwn,
    operatorOf,
    takesSpans,
    withFallback,
    type IsDocumented,
} from '../backends/params.js';
import { describeColumns } from '../conformance/columns/suite.js';
import { options, records } from '../conformance/fixtures.js';
import { keysOf } from '../conformance/keysOf.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { describeStacks } from '../conformance/stacks.js';
import { describeBackend } from '../conformance/suite.js';
import { describeLargeQuestions } from './largeQuestions.js';
import { postgresDatabase } from './postgresDatabase.js';
import { propertyRun, shareOfRun } from './propertyRun.js';
import { startDjango } from './servers/django.js';

const postgres = await postgresDatabase('django');
const { url, stop } = await startDjango(postgres.url);
afterAll(stop);

const headers = { accept: 'application/json', 'content-type': 'application/json' };
const { posts: lookups, items: itemLookups } = await (await fetch(`${url}/lookups/`, { headers })).json();
const provider = createRequire(import.meta.url)('ra-data-django-rest-framework').default(url);

async function load(data) {
    const response = await fetch(`${url}/load/`, { method: 'POST', headers, body: JSON.stringify(data) });
    if (!response.ok) throw new Error(await response.text());
}

const server = { name: 'Django', load, provider, dialect: djangoFilter({ lookups }) };

/** A foreign key's filter takes only the ids that exist, and there are four authors. */
const namesNoAuthor = key => key.field === 'author_id' && itemsOf(key).some(id => Number(id) > 3);

/** The table of docs/backends/django.md. */
const isDocumented: IsDocumented = (key, { type, array, integer }) => {
    const operator = operatorOf(key);
    const items = itemsOf(key);
    if (key.field.startsWith('comments') || namesNoAuthor(key)) return false;
    if (array) return type === 'id' && (operator === 'is_null' || (operator === 'eq' && items.length === 1));
    if (operator.endsWith('null') || isSearch(operator)) return true;
    if (items.some(item => item === null || /^$|^\s|\s$|,/.test(String(item)))) return false;
    if (type === 'number' && !integer && items.some(item => !Number.isInteger(Number(item)))) return false;
    return isRange(operator) || operator === 'eq' || (operator === 'eq_any' && type !== 'datetime');
};

describeBackend(
    onItsOwn(server, { allows: allowsUndocumented(isDocumented), cases: 41, share: 0.6 }),
    propertyRun,
);
describeBackend(
    withFallback(server, {
        allows: (filter, given) => keysOf(filter, given).some(namesNoAuthor),
        cases: 0,
        share: 0.05,
    }),
    { ...propertyRun, runs: propertyRun.runs! / 4 },
);
describeStacks(onItsOwn(server), 0.3);

/** The same page, on real columns. */
const isColumnDocumented: IsDocumented = (key, field) => {
    const operator = operatorOf(key);
    if (key.field.startsWith('lines')) return false;
    if (isInJson(key))
        return key.field === 'meta.color' && operator === 'eq' && !/true|null/.test(String(key.value));
    if (field.blank && operator === 'is_null') return false;
    return isDocumented(key, takesSpans(key, field) ? { type: 'datetime' } : { ...field, integer: true });
};

const items = {
    name: 'Django on PostgreSQL',
    resource: 'items',
    load: postgres.load,
    provider,
    dialect: djangoFilter({ lookups: itemLookups, foldsUnicode: true }),
};
describeColumns(onItsOwn(items, { allows: allowsUndocumented(isColumnDocumented), cases: 28, share: 0.57 }), {
    ...propertyRun,
    runs: propertyRun.runs! / 5,
});
describeColumns(withFallback(items), { ...propertyRun, runs: propertyRun.runs! / 20, perDataSet: 10 });

const beyondDjango = allowsUndocumentedQuestion(isColumnDocumented, true);
describeQuestions(onItsOwn(items, { allows: beyondDjango, cases: 37, share: 0.67 }), shareOfRun(0.2));
describeQuestions(withFallback({ ...items, resource: 'deep_items' }), shareOfRun(0.025));
describeLargeQuestions(onItsOwn(items), { unsupported: /accents|(300|1,000) words|_some|count/ });

const fewer = Object.fromEntries(
    Object.entries<string[]>(lookups).map(([field, all]) => [
        field,
        all.filter(each => /^(range|gt|in|icontains)$/.test(each)),
    ]),
);
const modest = { ...server, name: 'Django with four lookups', dialect: djangoFilter({ lookups: fewer }) };
describeStacks(onItsOwn(modest), 0.15, 300);
describeStacks(withFallback(modest), 0.7, 200);

describe('Django', () => {
    beforeAll(() => load(records));
    const wrap = (more = {}) => withParamFilters(provider, { ...options, dialect: server.dialect, ...more });
    const all = records.posts.map(post => post.id);

    it.each([
        ['ignores a lookup that is not declared', { views__icontains: 1 }, all],
        ['ignores an empty value', { note: '' }, all],
        ['ignores an empty list', { views__in: '' }, all],
        ['ignores a bad boolean', { published: 'yes' }, all],
        ['takes the last of a repeated key', { status: ['draft', 'live'] }, [3, 4, 7]],
        ['finds nothing in an open range', { views__range: '10,' }, []],
        ['trims text', { note: ' a ' }, [1]],
        ['splits a list at every comma', { note__in: 'a,b' }, [1, 4]],
        ['folds only ASCII on SQLite', { title__icontains: 'éclair' }, []],
        ['cuts a fraction on an integer', { views: 10.5 }, [2, 9]],
        ['repeats a parent across a to-many relation', { comments__body__icontains: 'a' }, [1, 1, 2, 5, 9]],
    ])('on its own %s', async (_fault, filter, ids) => {
        expect(await idsFrom(provider, filter)).toEqual(ids);
    });

    it.each([
        [{ views_eq: 10.5 }, []],
        [{ views_gte: 10.5 }, [3, 4, 6, 7, 10]],
        [{ views_gt: 9.5, views_lte: 10.5 }, [2, 9]],
        [{ views_eq: -1.5 }, []],
        [{ views_lte: -0.5 }, [8]],
        [{ score_eq: 4.25 }, [7]],
        [{ score_between: [4.25, 4.5] }, [6, 7]],
    ])('answers %j on a number that may or may not be an integer', async (filter, ids) => {
        const fields = { views: { type: 'number' }, score: { type: 'number' } };
        expect(await idsFrom(wrap({ fields }), filter)).toEqual(ids);
    });

    it('ignores accents on SQLite, which folds the case of ASCII alone', async () => {
        const fields = { title: { type: 'text', ignoreAccents: true, words: true } };
        const expected = records.posts.filter(post => /^[eé]clair/i.test(post.title)).map(post => post.id);
        expect(expected).not.toEqual([]);
        expect(await idsFrom(wrap({ fields }), { title_starts_with: 'eclaîr', title_q: 'AIR ècl' })).toEqual(
            expected,
        );
    });

    it('takes any fraction on a column that is declared to hold them', async () => {
        const filter = { score_lt: 4.5 };
        await expect(idsFrom(wrap(), filter)).rejects.toThrow('Declare the field `integer`');
        const fields = { score: { type: 'number', integer: false } };
        expect(await idsFrom(wrap({ fields }), filter)).toEqual([3, 4, 7]);
    });

    it("keeps the app's own lookups, search and tab beside the form's keys", async () => {
        expect(await idsFrom(wrap(), { views__gte: 10, q: 'lorem', views_lte: 50 })).toEqual([2]);
        expect(await idsFrom(wrap(), { views__gte: 50, views_gte: 10 })).toEqual([4, 7, 10]);
        expect(await idsFrom(wrap(), { status: 'live', status_eq_any: ['live', 'draft'] })).toEqual([
            3, 4, 7,
        ]);
        expect(await idsFrom(wrap(), { status: 'live', status_eq: 'draft' })).toEqual([]);
    });

    it('keeps a condition on the target of getManyReference', async () => {
        const byAuthor = async filter =>
            (await wrap().getManyReference('posts', { ...everything, target: 'author_id', id: 1, filter }))
                .total;
        expect([await byAuthor({ author_id_eq: 1 }), await byAuthor({ author_id_eq: 2 })]).toEqual([3, 0]);
    });

    it('answers 400 to a day on a DateTimeField, which the wrapper learns from', async () => {
        await expect(idsFrom(provider, { created_at: '2024-03-10' })).rejects.toMatchObject({ status: 400 });
        const filter = { created_at_eq: '2024-03-10' };
        const asDays = wrap({ fields: { created_at: { type: 'date' } } });
        expect(await idsFrom(asDays, filter)).toEqual([2, 3]);
    });

    it("turns the server's 400 into a refusal", async () => {
        await expect(idsFrom(wrap(), { author_id_eq: 99 })).rejects.toMatchObject({
            name: 'FilterError',
            message: expect.stringContaining('Select a valid choice'),
        });
    });

    describe('under checkFilters', () => {
        const fields = {
            title: { type: 'text' },
            views: { type: 'number', integer: true },
            created_at: { type: 'datetime' },
        };
        const check = (more = {}) => {
            const given = { ...options, fields: { ...fields, ...more.fields } };
            const dialect = djangoFilter({ lookups: { ...lookups, ...more.lookups } });
            return checkFilters(withParamFilters(provider, { ...given, dialect }), 'posts', {
                ...given,
                print: false,
            });
        };

        it('is found right where the lookups are those of the view', async () => {
            const { ok, checked, report } = await check();
            expect([ok, checked > 50], report).toEqual([true, true]);
        });

        it('is found to ignore a lookup that the view never declared', async () => {
            const { wrong, report } = await check({
                fields: { stock_qty: { type: 'number', integer: true } },
                lookups: { stock_qty: ['exact', 'gte', 'lte'] },
            });
            expect(new Set(wrong.map(({ filter }) => Object.keys(filter)[0].split('_')[0]))).toEqual(
                new Set(['stock']),
            );
            expect(report).toMatch(/The server ignores this condition.\n {2}stock_qty: .*lte/);
        });

        it('is found right on the days of a column of timestamps', async () => {
            const { ok, report } = await check({ fields: { created_at: { type: 'date' } } });
            expect(ok, report).toBe(true);
        });
    });

    it('reads no page past the last, which would be a 404', async () => {
        const posts = Array.from({ length: 450 }, (_, at) => ({ ...records.posts[at % 10], id: at + 1 }));
        await load({ ...records, posts });
        const { total } = await wrap({ clientFallback: { maxRows: 1000 } }).getList('posts', {
            ...everything,
            filter: { status_neq: 'draft' },
        });
        expect(total).toBe(315);
    });
});
