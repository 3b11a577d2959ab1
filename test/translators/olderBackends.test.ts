import { toPredicate } from 'ra-stacked-filters/memory';
import { fromCriteria, toCriteria, withCriteriaFilters } from 'ra-stacked-filters/rest';
import { defineTranslator, parseFilter, withFilters, type Backend } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { options } from '../conformance/questions/fixtures.js';

// What was written before a kind of condition existed must refuse it.

const NEW_KINDS = [
    ['sameRow', { 'lines._some': { lang_eq: 'fr', stars_gt: 3 } }],
    ['sameRow', { 'lines._none': { lang_eq: 'fr' } }],
    ['sameRow', { _not: { 'lines._every': { lang_eq: 'fr' } } }],
    ['sameRow', { 'lines.wordy_q': 'a b' }],
    ['count', { 'lines._count_gte': 2 }],
    ['count', { 'lines._count_eq': 0 }],
    ['count', { 'tags._count_lt': 2 }],
    ['ignoreAccents', { loose_q: 'pena' }],
    ['ignoreAccents', { _or: [{ id: 1 }, { loose_nq: 'pena' }] }],
] as const;

const unsupported = expect.objectContaining({ name: 'FilterError', code: 'unsupported' });

const test = ({ field, operator, value, pattern }) =>
    `${field.column} ${operator} ${pattern ? 'pattern' : value}`;

/** Its `related` only puts a prefix on a path, which is right for one condition and for no more. */
const prefixing: Backend<string> = {
    name: 'Prefixing',
    and: parts => parts.join(' and '),
    or: parts => `(${parts.join(' or ')})`,
    not: part => `not ${part}`,
    related: ({ name }, part) => `${name}.${part}`,
    operators: Object.fromEntries(
        'eq eq_any range q starts_with ends_with not_null inc inc_any not_empty'
            .split(' ')
            .map(name => [name, test]),
    ) as never,
};

describe.each([
    ['a backend that declares nothing', defineTranslator(prefixing)],
    ['a walk over parseFilter', parseFilter],
    ['a server of criteria', toCriteria],
])('%s', (_name, translate) => {
    it.each(NEW_KINDS)('refuses %s in %j', (_kind, filter) => {
        expect(() => translate(filter, options)).toThrow(unsupported);
    });

    it('gets words and periods as the conditions that it knows', () => {
        const sent = JSON.stringify(translate({ wordy_q: 'noir café', day_eq: 'today' }, options));
        expect(sent).toMatch(/noir.*café.*2024-03-14/);
        expect(sent).not.toMatch(/noir café|today/);
    });
});

it('hands the new kinds to a backend that declares them', () => {
    const translate = defineTranslator<string>({
        ...prefixing,
        sameRow: true,
        related: ({ name }, part) => `some ${name}(${part})`,
        count: ({ field, min, max }, scope) => `${min}..${max} ${field.column}(${scope})`,
        ignoresAccents: true,
    });
    const filter = { 'lines._every': { body_eq: 'a' }, 'lines._count_between': [2, 3], loose_q: 'e' };
    expect(translate(filter, { ...options, scopes: { lines: { lang_eq: 'fr' } } })).toBe(
        'not some lines(lang eq fr and not body eq a) and 2..3 lines(lang eq fr) and name q pattern',
    );
});

it.each([
    [
        false,
        provider => withFilters(provider, defineTranslator(prefixing), options, { send: params => params }),
    ],
    [false, provider => withCriteriaFilters(provider, options)],
    [
        true,
        provider =>
            withCriteriaFilters(provider, { ...options, serverKnows: ['sameRow', 'count', 'ignoreAccents'] }),
    ],
])('tells the form %s of each', async (expected, wrap) => {
    const { related, supports } = await wrap({ getList: async () => ({}) }).getFilterCapabilities('items');
    expect([related('lines'), supports('lines._count', 'gte'), supports('loose', 'q')]).toEqual(
        Array(3).fill(expected),
    );
});

describe('criteria', () => {
    it.each(NEW_KINDS)('carry %j under that name in serverKnows, and no other', (kind, filter) => {
        const others = ['sameRow', 'count', 'ignoreAccents'].filter(each => each !== kind) as never;
        expect(toCriteria(filter, { ...options, serverKnows: [kind] })).not.toEqual([]);
        expect(() => toCriteria(filter, { ...options, serverKnows: others })).toThrow(`'${kind}'`);
    });

    it('name the fields of a related row from that row', () => {
        const filter = {
            'lines._every': { stars_gte: 3 },
            'lines._none': { lang_eq: 'de' },
            'lines._count_gt': 1,
        };
        const given = { ...options, serverKnows: ['sameRow', 'count'], operators: { every: 'all' } } as const;
        const criteria = [
            { field: 'lines', operator: 'all', value: [{ field: 'stars', operator: 'gte', value: 3 }] },
            { field: 'lines', operator: 'none', value: [{ field: 'lang', operator: 'eq', value: 'de' }] },
            { field: 'lines._count', operator: 'gt', value: 1 },
        ];
        expect(toCriteria(filter, given)).toEqual(criteria);
        expect(fromCriteria(criteria, given)).toEqual(filter);
    });

    it.each([true, false])('keep a phrase whole on a server whose field has words: %s', words => {
        const filter = fromCriteria(toCriteria({ wordy_q: '"noir café"' }, options));
        const holds = toPredicate(filter, { fields: { wordy: { type: 'text', words } } });
        expect([holds({ wordy: 'noir café' }), holds({ wordy: 'café noir' })]).toEqual([true, false]);
    });

    it('carry words across a relation once it is known to be to-one', () => {
        const criteriaWith = (many?: boolean) =>
            toCriteria(
                { 'author.name_q': 'a b' },
                { fields: { 'author.name': { type: 'text', words: true, many } } },
            );
        expect(() => criteriaWith()).toThrow('`many: false`');
        expect(criteriaWith(false).map(({ value }) => value)).toEqual(['a', 'b']);
    });

    it('are refused by a server whose field would heed accents', () => {
        const criteria = toCriteria({ loose_q: 'pena' }, { ...options, serverKnows: ['ignoreAccents'] });
        expect(() => fromCriteria(criteria, { fields: { loose: { type: 'text' } } })).toThrow(unsupported);
    });

    it('are limited in depth through related rows too', () => {
        const deep = Array.from({ length: 5000 }).reduce(
            value => [{ field: 'a', operator: 'some', value }],
            [],
        );
        expect(() => fromCriteria(deep)).toThrow(/32 levels/);
    });
});
