import { withMemoryFilters } from 'ra-stacked-filters/memory';
import type { Field } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { options, posts } from '../conformance/fixtures.js';
import {
    causesOf,
    check,
    keysOf,
    NOTHING_WRONG,
    offering,
    only,
    serverOf,
    type Quirks,
    type Row,
} from './servers.js';

/** A server that reads one key as another filter. */
const misreading = (misread: string, as: (value) => object): Quirks => ({
    reads: (key, value) => (key === misread ? { ...as(value) } : { [key]: value }),
});

/** A server that answers one key on `title` with a test of its own. */
const testingTitles = (key: string, test: (title: string, value) => boolean): Quirks =>
    misreading(key, value => ({
        id_eq_any: posts.filter(post => test(post.title, value)).map(post => post.id),
    }));

const regexOf = (text: string, wildcard: string, meaning: string) =>
    new RegExp(
        [...text]
            .map(each => (each === wildcard ? meaning : each.replace(/[.*+?^$()[\]{}|\\]/, '\\$&')))
            .join(''),
        'i',
    );

describe('a server that ignores one operator on one field', () => {
    it.each([
        'views_gte',
        'title_starts_with',
        'tags_inc',
        'created_at_within',
        'published_eq',
        'author.name_nq',
        'score_not_null',
    ])('is caught for %s, and blamed for nothing else', async key => {
        const fields = only(key.replace(/_(gte|starts_with|inc|within|eq|nq|not_null)$/, ''), 'author');
        const result = await check(
            serverOf(
                posts,
                misreading(key, () => ({})),
            ),
            { fields },
        );
        expect(result.wrong.every(({ filter }) => key in filter)).toBe(true);
        expect(result.report).toContain('The server ignores this condition.');
        expect(result.ok).toBe(false);
    });

    it('gets a report with the field, an example and what to do', async () => {
        const fields = offering({ views: ['gte', 'lte'], status: ['eq'] });
        const { report } = await check(
            serverOf(
                posts,
                misreading('views_gte', () => ({})),
            ),
            { fields, groups: false },
        );
        expect(report.split('\n\n').slice(1)).toEqual([
            [
                'The server ignores this condition.',
                '  views: gte',
                '    {"views_gte":15} wrongly returned ids 1, 2, 5, 8, 9',
                "  → Declare it on the server (in Django, the field's lookup), or stop offering the operator.",
            ].join('\n'),
        ]);
    });
});

describe('the likely cause', () => {
    it.each<[string, string, Record<string, string[]>, Quirks]>([
        [
            'null_dropped',
            'neq without NULL',
            { status: ['neq'] },
            misreading('status_neq', value => ({ status_neq: value, status_not_null: true })),
        ],
        [
            'null_kept',
            'NULL as 0',
            { score: ['lt'] },
            misreading('score_lt', value =>
                value > 0 ? { _not: { score_gte: value } } : { score_lt: value },
            ),
        ],
        [
            'pattern',
            'a live %',
            { title: ['q'] },
            testingTitles('title_q', (title, text) => regexOf(text, '%', '.*').test(title)),
        ],
        [
            'pattern',
            'a live _',
            { title: ['q'] },
            testingTitles('title_q', (title, text) => regexOf(text, '_', '.').test(title)),
        ],
        [
            'pattern',
            'a live dot',
            { title: ['q'] },
            testingTitles('title_q', (title, text) => regexOf(text, '.', '.').test(title)),
        ],
        [
            'pattern',
            'a live *',
            { title: ['q'] },
            testingTitles('title_q', (title, text) => regexOf(text, '*', '.*').test(title)),
        ],
        [
            'pattern',
            'a lost backslash',
            { title: ['q'] },
            testingTitles('title_q', (title, text) => regexOf(text, '\\', '').test(title)),
        ],
        [
            'case',
            'a search that heeds case',
            { title: ['q'] },
            testingTitles('title_q', (title, text) => title.includes(text)),
        ],
        [
            'case',
            'a search that folds only ASCII',
            { title: ['starts_with'] },
            testingTitles('title_starts_with', (title, text) => foldAscii(title).startsWith(foldAscii(text))),
        ],
        [
            'case',
            'equality that ignores case',
            { title: ['eq'] },
            testingTitles('title_eq', (title, text) => title.toLowerCase() === text.toLowerCase()),
        ],
        [
            'partial_match',
            'equality that searches',
            { title: ['eq'] },
            testingTitles('title_eq', (title, text) => title.includes(text)),
        ],
        [
            'partial_match',
            'a lost anchor',
            { title: ['ends_with'] },
            misreading('title_ends_with', value => ({ title_q: value })),
        ],
        [
            'comma',
            'a list split at commas',
            { note: ['eq_any'] },
            misreading('note_eq_any', list => ({
                note_eq_any: list.flatMap(item => item?.split(',') ?? [null]),
            })),
        ],
        ['bound', 'gt as gte', { views: ['gt'] }, misreading('views_gt', value => ({ views_gte: value }))],
        [
            'range_end',
            'a lost upper end',
            { views: ['between'] },
            misreading('views_between', ([from]) => ({ views_between: [from, null] })),
        ],
        [
            'text_order',
            'numbers in the order of text',
            { views: ['lt'] },
            { fields: { views: { type: 'text' } } },
        ],
        ['day', 'days in UTC', { created_at: ['eq', 'lte'] }, { timeZone: 'UTC' }],
        ['no_rows', 'an unknown key', { views: ['eq', 'gt'] }, misreading('views_gt', () => ({ _or: [] }))],
        [
            'unknown',
            'inc as inc_any',
            { tags: ['inc'] },
            misreading('tags_inc', value => ({ tags_inc_any: value })),
        ],
        [
            'combination',
            '_or as _and',
            { views: ['gt'], status: ['eq'] },
            misreading('_or', members => ({ _and: members })),
        ],
        [
            'null_dropped',
            "SQL's own NOT",
            { status: ['eq'] },
            misreading('_not', member => ({ _not: member, status_not_null: true })),
        ],
        [
            'duplicates',
            'a join',
            { views: ['gt'] },
            { finds: rows => rows.flatMap(row => (row.id === 7 ? [row, row] : row)) },
        ],
    ])('is %s for %s', async (cause, _fault, operators, quirks) => {
        const result = await check(serverOf(posts, quirks), { fields: offering(operators), groups: true });
        const alone = result.wrong.filter(
            ({ filter }) => Object.keys(filter).length === 1 && !/^_/.test(Object.keys(filter)[0]),
        );
        expect(causesOf(alone.length ? { ...result, wrong: alone } : result)).toEqual([cause]);
    });

    const foldAscii = (text: string) => text.replace(/[A-Z]/g, letter => letter.toLowerCase());

    it('is a combination where the second condition on a field overwrites the first', async () => {
        const honest = serverOf(posts);
        const getList = (resource, params) =>
            honest.getList(resource, {
                ...params,
                filter: Object.fromEntries(Object.entries(params.filter).slice(-1)),
            });
        const result = await check({ getList }, { fields: offering({ views: ['gte', 'lte'] }) });
        expect([causesOf(result), keysOf(result.wrong)]).toEqual([
            ['combination'],
            ['views_gte', 'views_lte'],
        ]);
    });

    it('is the total where that counts the unfiltered rows', async () => {
        const honest = serverOf(posts);
        const getList = async (resource, params) => ({
            ...(await honest.getList(resource, params)),
            total: 10,
        });
        const result = await check({ getList }, { fields: offering({ status: ['eq'] }) });
        expect(causesOf(result)).toEqual(['total']);
        expect(result.report).toContain('{"status_eq":"draft"} counted 10 rows, but gave 3');
    });

    it('is the permanent filter where a condition overwrites it', async () => {
        const honest = serverOf(posts);
        const getList = (resource, { filter: { status, ...others }, ...params }) =>
            honest.getList(resource, {
                ...params,
                filter: 'status_neq' in others ? others : { status, ...others },
            } as never);
        const result = await check(
            { getList },
            { fields: offering({ status: ['neq'] }), filter: { status: 'live' } },
        );
        expect(result.wrong).toMatchObject([
            { filter: { status: 'live', status_neq: 'live' }, expected: [], cause: 'permanent_filter' },
        ]);
    });

    it('leaves a raw error to `failed`, and goes on', async () => {
        const server = serverOf(
            posts,
            testingTitles('title_q', (title, text) => new RegExp(text, 'i').test(title)),
        );
        const result = await check(server, { fields: offering({ title: ['q', 'eq'] }) });
        expect(result.failed[0].error).toBeInstanceOf(SyntaxError);
        expect(result.report).toMatch(
            /no FilterError\.\n {2}title: q\n.* failed: Invalid regular expression/,
        );
    });
});

describe('a declaration that the evaluator and the server both believe', () => {
    const inMemory = (rows: Row[], fields: Record<string, Field>) =>
        check(withMemoryFilters(serverOf(rows), { ...options, fields }), { fields, maxFilters: 8 });

    it.each<[Record<string, Field>, string]>([
        [{ views: { type: 'text' } }, 'views is declared text, but holds numbers'],
        [{ title: { type: 'number' } }, 'title is declared number, but holds text'],
        [{ status: { type: 'boolean' } }, 'status is declared boolean, but holds text'],
        [{ created_at: { storage: 'date' } }, 'created_at is declared date, but holds timestamps'],
        [{ released_on: { type: 'datetime' } }, 'released_on is declared datetime, but holds days'],
        [
            { score: { type: 'number', integer: true } },
            'score is declared integer, but holds fractions such as 4.5',
        ],
        [{ author: { type: 'id' } }, 'author is declared id, but holds objects'],
        [{ status: { type: 'enum', array: true } }, 'status is declared an array, but holds single values'],
        [{ comments: { type: 'relation' } }, 'comments holds lists of rows, but is not declared a to-many'],
        [{ 'comments.stars': { type: 'number' } }, 'comments holds lists of rows'],
    ])('is reported for %j', async (fields, sentence) => {
        const result = await inMemory(posts, fields);
        expect(result).toMatchObject({ ok: false, wrong: [], misdeclared: [{}] });
        expect(result.report).toContain(sentence);
    });

    it('is no fault where decimals come as text and are compared as numbers, even beside another fault', async () => {
        const rows = posts.map(post => ({ ...post, score: post.score?.toFixed(2) ?? null }));
        const result = await check(
            serverOf(
                rows,
                misreading('score_gte', () => ({})),
            ),
            { fields: only('score') },
        );
        expect(result.misdeclared).toEqual([]);
        expect(result.report).toContain(
            'holds numbers as text such as "10.00". No filter was seen to go wrong',
        );
    });

    it('is no fault where days come as midnight UTC', async () => {
        const days = serverOf(posts);
        async function getList(resource, params) {
            const { data, ...rest } = await days.getList(resource, params);
            return {
                ...rest,
                data: data.map(row => ({
                    ...row,
                    released_on: row.released_on && new Date(row.released_on as string),
                })),
            };
        }
        expect(await check({ getList }, { fields: only('released_on') })).toMatchObject(NOTHING_WRONG);
    });

    it('is no fault where `serialize` stores another type', async () => {
        const rows = posts.map(post => ({ id: post.id, published: post.published ? 'Y' : 'N' }));
        const fields = { published: { type: 'boolean', serialize: value => (value ? 'Y' : 'N') } } as const;
        expect(await inMemory(rows, fields)).toMatchObject(NOTHING_WRONG);
    });
});

describe('what backends may do their own way is no fault', () => {
    it('the order of text', async () => {
        const { compare } = new Intl.Collator('en', { ignorePunctuation: true });
        const server = serverOf(
            posts,
            testingTitles('title_lt', (title, bound) => compare(title, bound) < 0),
        );
        expect(await check(server, { fields: offering({ title: ['lt'] }) })).toMatchObject(NOTHING_WRONG);
    });

    it('the other case of ß', async () => {
        const rows = ['Straße', 'strasse', 'Weg'].map((title, index) => ({ id: index + 1, title }));
        const holding = (text: string) =>
            rows.filter(row => row.title.toUpperCase().includes(text.toUpperCase()));
        const server = serverOf(
            rows,
            misreading('title_q', text => ({ id_eq_any: holding(text).map(row => row.id) })),
        );
        expect(await check(server, { fields: offering({ title: ['q'] }) })).toMatchObject(NOTHING_WRONG);
    });

    it('the order of digits in a field with no type', async () => {
        const rows = posts.map(({ id, views }) => ({ id, views: String(views) }));
        expect(await check(serverOf(rows), { fields: { views: {} } })).toMatchObject(NOTHING_WRONG);
    });

    it('instants that are stored with more decimals than are shown', async () => {
        const stored = serverOf(
            posts.map(post => ({ ...post, created_at: post.created_at?.replace('Z', '4Z') ?? null })),
        );
        async function getList(resource, params) {
            const { data, ...rest } = await stored.getList(resource, params);
            return { ...rest, data: data.map(row => posts[row.id - 1]) };
        }
        expect(await check({ getList }, { fields: only('created_at') })).toMatchObject(NOTHING_WRONG);
    });
});
