import {
    apiPlatform,
    defineDialect,
    djangoFilter,
    fakeRest,
    jsonServer,
    toParams,
    withParamFilters,
} from 'ra-stacked-filters/params';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { describe, expect, it, vi } from 'vitest';
import { everything } from '../backends/listIds.js';

const fields: Record<string, Field> = {
    loose: { type: 'text', ignoreAccents: true },
    wordy: { type: 'text', words: true },
    day: { type: 'date', storage: 'date' },
    tag_ids: { type: 'id', array: true },
    owner: { type: 'relation' },
    'owner.name': { type: 'text' },
    'owner.age': { type: 'number', integer: true },
    lines: { type: 'relation', many: true },
    'lines.lang': { type: 'text' },
    'lines.stars': { type: 'number' },
    'lines.tag_ids': { type: 'id', array: true },
    'parts.name': { type: 'text', words: true },
};
const options = { fields, timeZone: 'UTC', now: new Date('2024-03-14T10:30Z') };

const refusal = (message: RegExp) =>
    expect.objectContaining({ code: 'unsupported', message: expect.stringMatching(message) });

const emptyProvider = () => ({ getList: vi.fn(async () => ({ data: [], total: 0 })) });

const house = defineDialect({
    name: 'Our API',
    operators: {
        eq: '',
        gte: '_gte',
        lt: '_lt',
        q: '_q',
        nq: '_nq',
        starts_with: '_start',
        not_null: '_set',
    },
    negationKeepsNull: true,
    paths: true,
});

describe('a built-in dialect', () => {
    it.each<[Filter, Filter]>([
        [{ 'lines._some': { lang: 'fr' } }, { 'lines.lang': 'fr' }],
        [{ 'owner._some': { name: 'a', age_gte: 3 } }, { 'owner.name': 'a', 'owner.age_gte': 3 }],
        [{ 'owner._some': { name_neq: 'a' } }, { owner_neq: null, 'owner.name_neq': 'a' }],
        [{ 'owner._none': { name: 'a' } }, { 'owner.name_neq': 'a' }],
        [{ 'tag_ids._count': 0 }, { tag_ids_q: '^$' }],
        [{ 'tag_ids._count_gt': 0 }, { tag_ids_neq_any: [null, ''] }],
    ])('sends %j as %j', (filter, params) => {
        expect(toParams(filter, { ...options, dialect: fakeRest })).toEqual(params);
    });

    it.each<[Filter, RegExp]>([
        [{ 'lines._some': { lang: 'fr', stars: 5 } }, /one and the same row/],
        [{ 'lines._some': { lang_neq: 'fr' } }, /one and the same row/],
        [{ 'lines._some': { lang_inc: ['fr', 'en'] } }, /one and the same row/],
        [{ 'parts._some': { name_q: 'a', name_neq: 'b' } }, /only one "parts"/],
        [{ 'lines.tag_ids._count_neq': 0 }, /cannot count/],
        [{ 'tag_ids._count_gt': 1 }, /cannot count/],
    ])('refuses %j', (filter, message) => {
        expect(() => toParams(filter, { ...options, dialect: fakeRest })).toThrow(refusal(message));
    });

    it('takes an undeclared relation for to-one under words, as under any other key', () => {
        expect(Object.keys(toParams({ 'parts.name_q': 'a b' }, { ...options, dialect: jsonServer }))).toEqual(
            ['parts.name_like'],
        );
    });

    it.each([
        [djangoFilter({ lookups: ['icontains'] }), /Declare "iregex"/],
        [apiPlatform({ filters: ['ipartial'] }), /ignore accents/],
    ])('sends no plain search in place of one that ignores accents: $name', (dialect, message) => {
        expect(() => toParams({ loose_q: 'e' }, { ...options, dialect })).toThrow(refusal(message));
    });

    it('measures many words as the one pattern that they become', () => {
        const dialect = djangoFilter({ lookups: ['iregex'] });
        const words = (length: number) => ({
            wordy_q: Array.from({ length }, (_, index) => `w${index}`).join(' '),
        });
        const query = new URLSearchParams(
            toParams(words(50), { ...options, dialect }) as Record<string, string>,
        );
        expect(String(query).length).toBeLessThan(3800);
        expect(() => toParams(words(100), { ...options, dialect })).toThrow(refusal(/so long a query/));
    });
});

describe("an app's own dialect", () => {
    it.each([
        [{ day_lt: 'today' }, { day_lt: '2024-03-14' }],
        [{ wordy_q: '"a b"' }, { wordy_q: 'a b' }],
    ])('gets %j in the operators that it has', (filter, params) => {
        expect(toParams(filter, { ...options, dialect: house })).toEqual(params);
    });

    it.each<[Filter, RegExp]>([
        [{ loose_q: 'e' }, /ignore accents/],
        [{ loose_nq: 'e' }, /ignore accents/],
        [{ loose_starts_with: 'e' }, /ignore accents/],
        [{ wordy_q: 'a b' }, /combine these conditions/],
        [{ 'owner._some': { name: 'a' } }, /same related row/],
        [{ 'lines._every': { lang: 'a' } }, /same related row/],
        [{ 'lines._count_gte': 2 }, /cannot count/],
        [{ 'tag_ids._count_gte': 1 }, /this operator/],
    ])('refuses %j', (filter, message) => {
        expect(() => toParams(filter, { ...options, dialect: house })).toThrow(refusal(message));
    });
});

const dialects = [
    fakeRest(),
    jsonServer(),
    djangoFilter({ lookups: ['exact', 'gte'] }),
    apiPlatform({ filters: ['exact', 'range'] }),
    house,
];

describe.each([
    ...dialects.map(dialect => ({
        name: dialect.name,
        wrap: provider => withParamFilters(provider, { ...options, dialect }),
    })),
    { name: 'json-graphql-server', wrap: provider => withSimpleGraphqlFilters(provider, options) },
])('the wrapper for $name', ({ wrap }) => {
    it.each([
        { 'lines._count_gte': 2 },
        { lines: { _count_gte: 2 } },
        { 'lines._count': 2 },
        { 'tag_ids._count_gte': 2 },
        { 'lines._some': { lang: 'fr', stars: 5 } },
        { lines: { _none: { lang: 'fr' } } },
        { 'unlisted._some': { lang: 'fr', stars: 5 } },
    ])('does not pass %j on to a server that would ignore it', async filter => {
        const provider = emptyProvider();
        await expect(wrap(provider).getList('items', { ...everything, filter })).rejects.toEqual(
            refusal(/cannot/),
        );
        expect(provider.getList).not.toHaveBeenCalled();
    });

    it('offers no test of the rows of a to-many relation, and no count', async () => {
        const { related, supports } = await wrap(emptyProvider()).getFilterCapabilities('items');
        expect([related('lines'), supports('lines._count', 'gte')]).toEqual([false, false]);
    });
});
