import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate, withMemoryFilters } from 'ra-stacked-filters/memory';
import { toSql } from 'ra-stacked-filters/sql';
import type { Field } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { idsFrom } from '../backends/listIds.js';

const many = <T>(length: number, item: (index: number) => T) => Array.from({ length }, (_, at) => item(at));

const fields: Record<string, Field> = {
    lines: { type: 'relation', many: true },
    'lines.lang': { type: 'text' },
    tags: { type: 'text', array: true },
};

const codeOf = (translate: () => unknown) => {
    try {
        return translate() && 'answered';
    } catch (error) {
        return error.code ?? error.name;
    }
};

describe('a key that had a meaning keeps it', () => {
    it.each<[object, Record<string, Field> | undefined, object]>([
        [{ comment_count_gt: 1 }, undefined, { comment_count: 2 }],
        [{ _count_gt: 1, _some: 1 }, undefined, { _count: 2, _some: 1 }],
        [{ 'stats._count_gt': 1 }, undefined, { stats: { _count: 2 } }],
        [
            { 'stats._count_gt': 1 },
            { stats: { type: 'relation' }, 'stats._count': {} },
            { stats: { _count: 2 } },
        ],
        [{ 'meta._none': true }, { meta: { type: 'json' }, 'meta._none': {} }, { meta: { _none: true } }],
        [
            { 'lines._count': 7 },
            { ...fields, 'lines._count': { path: 'lines._count' } },
            { lines: [{ _count: 7 }] },
        ],
    ])('%j with %j', (filter, given, record) => {
        expect(toPredicate({ ...filter }, { fields: given })(record)).toBe(true);
    });
});

it('knows a relation from a field under it', () => {
    const options = { strict: true, fields: { 'lines.lang': { type: 'text', many: true } } } as const;
    const holds = toPredicate({ 'lines._count': 2, 'lines._every': { lang_eq: 'fr' } }, options);
    expect([1, 2].map(count => holds({ lines: many(count, () => ({ lang: 'fr' })) }))).toEqual([false, true]);
});

it("follows a relation's path", () => {
    const renamed = { ...fields, lines: { ...fields.lines, path: 'order_lines' } };
    expect(toHasura({ 'lines._none': { lang_eq: 'fr' }, 'lines._count_gt': 1 }, { fields: renamed })).toEqual(
        {
            _not: { order_lines: { lang: { _eq: 'fr' } } },
            order_lines_aggregate: { count: { predicate: { _gte: 2 } } },
        },
    );
});

it('takes a quantifier whose conditions are all undefined for no condition, as it does a group', () => {
    expect(toPredicate({ 'lines._none': { lang_eq: undefined } }, { fields })({ lines: [{}] })).toBe(true);
});

const AS_ARRAY = { fields: { lines: { type: 'relation', array: true } }, allowUnlisted: true };

it.each<[string, object, object, string]>([
    [
        'a quantifier in the middle of a path',
        { 'lines._some.lang_eq': 'fr' },
        { fields: undefined },
        'unknown_field',
    ],
    ['one directly inside another', { 'lines._some': { _none: {} } }, {}, 'unsupported'],
    [
        'a field whose path leaves the relation',
        { 'lines._some': { title_eq: 'a' } },
        { fields: { ...fields, 'lines.title': { path: 'title' } } },
        'unsupported',
    ],
    ['a count of a relation that is declared as an array', { 'lines._count': 0 }, AS_ARRAY, 'unsupported'],
    ['a test of its rows', { 'lines._some': {} }, AS_ARRAY, 'unsupported'],
    ['an object for a count', { 'lines._count': { gte: 2 } }, { allowUnlisted: true }, 'invalid_value'],
    ['a reserved name', { 'constructor._some': {} }, { fields: undefined }, 'unknown_field'],
    [
        'a scope that counts its own rows',
        { 'lines._count': 2 },
        { scopes: { lines: { _count_gt: 1 } } },
        'TypeError',
    ],
    ['1,001 empty quantifiers', { _or: many(1001, () => ({ 'lines._some': {} })) }, {}, 'too_large'],
    [
        '1,001 conditions in one',
        { 'lines._some': { _or: many(1001, () => ({ lang: 'a' })) } },
        {},
        'too_large',
    ],
    ['1,001 counts in a list', { 'tags._count_eq_any': many(1001, Number) }, {}, 'too_large'],
    [
        'quantifiers 17 deep',
        many(17, String).reduce(inner => ({ 'a._some': inner }), {}),
        { fields: undefined },
        'too_large',
    ],
])('refuses %s', (_title, filter, options, code) => {
    expect(codeOf(() => toPredicate({ ...filter }, { fields, ...options }))).toBe(code);
});

it('says how to declare what is to be counted', () => {
    const options = { fields: { lines: { type: 'relation' } } } as const;
    expect(() => toPredicate({ 'lines._count_gt': 1 }, options)).toThrow('`many: true`');
});

it('counts each stretch of counts as a subquery', () => {
    const options = { fields, table: 't', relations: { lines: { table: 'lines', on: { id: 't_id' } } } };
    for (const translate of [toSql, toHasura]) {
        const apart = (length: number) => ({ 'lines._count_eq_any': many(length, index => 2 * index + 2) });
        expect(codeOf(() => translate(apart(50), options))).toBe('answered');
        expect(codeOf(() => translate(apart(51), options))).toBe('too_large');
        expect(codeOf(() => translate({ 'lines._count_eq_any': many(1000, Number) }, options))).toBe(
            'answered',
        );
    }
});

describe('the fallback', () => {
    const select = (filter, record: object) =>
        idsFrom(
            withMemoryFilters(
                { getList: async () => ({ data: [{ id: 1, ...record }], total: 1 }) },
                { fields },
            ),
            filter,
        );

    it('counts a list of ids, also under a bare key', async () => {
        expect(await select({ 'lines._count': 2 }, { lines: [7, 8] })).toEqual([1]);
        expect(await select({ 'lines._count': 1 }, { lines: [7, 8] })).toEqual([]);
    });

    it.each([
        [{ 'lines._count_lt': 2 }, {}],
        [{ 'lines._count_lt': 2 }, { lines: '/orders/1/lines' }],
        [{ 'lines._count_lt': 2 }, { lines: { totalCount: 9 } }],
        [{ 'lines._none': {} }, {}],
        [{ 'other._count_lt': 2 }, { other: [{}] }],
        [{ 'lines._every': { lang_neq: 'fr' } }, { lines: [7, 8] }],
    ])('refuses %j where a record is %j', async (filter, record) => {
        await expect(select(filter, record)).rejects.toMatchObject({ code: 'unsupported' });
    });
});
