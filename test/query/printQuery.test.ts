import fc from 'fast-check';
import { toPredicate } from 'ra-stacked-filters/memory';
import { parseQuery, printQuery } from 'ra-stacked-filters/query';
import { FilterError } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import * as columns from '../conformance/columns/fixtures.js';
import { itemsWith } from '../conformance/columns/generators.js';
import * as posts from '../conformance/fixtures.js';
import { POSTS, roundsOf, type Generators } from '../conformance/properties.js';
import * as questions from '../conformance/questions/fixtures.js';
import { questionsOn, TOPICS } from '../conformance/questions/generators.js';
import { options } from './shop.js';

it.each([
    [{}, ''],
    [{ status_eq: 'open', views_gt: 10 }, 'status:open views>10'],
    [{ status: ['open', 'on hold'] }, 'status:open,"on hold"'],
    [{ title_eq: 'Grid', note_neq: '' }, 'title=Grid note!=""'],
    [{ title_nq: 'a*', note_ends_with: 'a b' }, '-title:"a*" note:*"a b"'],
    [{ title_q: 'a\n"b"' }, 'title:"a\\u{a}\\"b\\""'],
    [{ views_between: [1, null], created_within: 'today' }, 'views>=1 created:today'],
    [{ views_eq_any: [1, 500], views_lt: 1.234 }, 'views:1, 500 views<1.2340'],
    [{ status_eq_any: ['a', null] }, 'status:a OR no:status'],
    [{ author: { name_q: 'zo' }, ids: [1, '2'] }, 'author.name:zo id:1,"2"'],
    [{ _or: [{ views_gt: 1, paid: true }, { note_is_null: true }] }, '(views>1 paid:true) OR no:note'],
    [{ 'lines._every': { stars_gte: 3 } }, '-lines:(NOT (stars>=3))'],
    [{ name_q: 'smith "de la"', q: 'OR' }, 'name:(smith "de la") "OR"'],
    [{ views_gt: undefined, tags_inc: [] }, ''],
])('writes %j as %s', (filter, text) => {
    expect(printQuery(filter, options)).toBe(text);
});

it.each([
    [{ status_eq_any: [] }, options, 'unsupported'],
    [{ day_gt: new Date(0) }, {}, 'unsupported'],
    [{ views_near: 3 }, options, 'unknown_field'],
    [{ views_gt: 'many' }, options, 'invalid_value'],
])('refuses %j', (filter, given, code) => {
    expect(() => printQuery(filter, given)).toThrow(expect.objectContaining({ name: 'FilterError', code }));
});

it('keeps any text as it is, in every place that takes text', () => {
    const awkward = fc.constantFrom(
        ...'"“”„«»\\*,.()-:<>=!&|~\' \n\u00a0\u200b',
        'OR',
        'title:',
        '..',
        '1',
        'true',
        '\\u{41}',
    );
    const texts = fc.oneof(
        fc.string({ unit: awkward, minLength: 1 }),
        fc.string({ unit: 'grapheme', minLength: 1 }),
    );
    const keys = [
        'q',
        'title_q',
        'title_eq',
        'title_starts_with',
        'title_ends_with',
        'title_gt',
        'status_eq',
    ];
    for (const text of fc.sample(texts, { seed: 16, numRuns: 300 }).filter(each => !each.includes('\0'))) {
        for (const filter of [
            ...keys.map(key => ({ [key]: text })),
            { title_between: [text, text] },
            { title_eq_any: ['a', text] },
            { q: text, views_gt: 1 },
        ]) {
            expect(parseQuery(printQuery(filter, options), options)).toEqual(filter);
        }
    }
});

/** The ids that the filter selects after a trip through text, or undefined where it is refused. */
function idsAfterTrip(filter, rows, given) {
    let text;
    try {
        text = printQuery(filter, given);
    } catch (error) {
        if (error instanceof FilterError && /selects no row/.test(error.message)) return undefined;
        throw new Error(`${JSON.stringify(filter)}: ${error}`, { cause: error });
    }
    return rows.filter(toPredicate(parseQuery(text, given), given)).map(row => row.id);
}

it.each([
    ['posts', posts.cases, posts.posts, posts.options],
    ['columns', columns.cases, columns.nest(columns.records), columns.options],
    ['questions', questions.cases, questions.nest(questions.records), questions.options],
])('selects after a round trip what PostgreSQL did, on the cases of %s', (_name, cases, rows, base) => {
    for (const { filter, ids, options: own } of cases) {
        expect
            .soft(idsAfterTrip(filter, rows, { ...base, ...own }) ?? [], JSON.stringify(filter))
            .toEqual(ids);
    }
});

it.each([
    ['posts', POSTS],
    ['columns', itemsWith()],
    ['related rows, relative time and search', questionsOn(TOPICS)],
])('selects after a round trip what the reference does, on %s', (_name, generators: Generators<never>) => {
    const runs = Number(process.env.RUNS ?? 400);
    let refused = 0;
    for (const { data, options: given, questions: asked } of roundsOf(generators, { runs })) {
        const rows = generators.nest(data);
        for (const { filter, ids } of asked) {
            const selected = idsAfterTrip(filter, rows, given);
            if (!selected) refused++;
            // Only a filter that selects no row may be refused.
            expect(selected ?? [], JSON.stringify(filter)).toEqual(ids);
        }
    }
    expect(refused / runs).toBeLessThan(0.2);
});
