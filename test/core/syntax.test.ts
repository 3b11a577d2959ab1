import fc from 'fast-check';
import { toPredicate } from 'ra-stacked-filters/memory';
import { describe, expect, it } from 'vitest';
import { extractEntries } from '../../src/core/syntax/extractEntries.js';
import { parseKeys } from '../../src/core/syntax/parseKeys.js';
import { printAlone, printKeys } from '../../src/core/syntax/printKeys.js';
import { errorOf } from './outcomes.js';

const declaring = (...fields: string[]) => ({ isField: name => fields.includes(name) });

describe('parseKeys', () => {
    it('reads a nested key with the names above it', () => {
        expect(parseKeys({ book: { format: 'pdf', pages_gt: 10 } }, declaring())).toMatchObject([
            {
                kind: 'nesting',
                key: 'book',
                entries: [
                    { kind: 'condition', field: 'book.format', suffix: undefined, value: 'pdf' },
                    { kind: 'condition', field: 'book.pages', suffix: 'gt', value: 10 },
                ],
            },
        ]);
    });

    it('carries a nesting into the members of a group', () => {
        const [{ entries }] = parseKeys({ book: { _or: [{ pages_lt: 5 }] } }, declaring());
        expect(entries).toMatchObject([{ operator: '_or', members: [[{ field: 'book.pages' }]] }]);
    });

    it.each([
        ['status_neq_any', [], 'status', 'neq_any'],
        ['delta_q', [], 'delta', 'q'],
        ['delta_q', ['delta_q'], 'delta_q', undefined],
        ['a_gte_lt', [], 'a', 'gte_lt'],
        ['a_gte_lt', ['a_gte'], 'a_gte', 'lt'],
        ['author._eq', [], 'author._eq', undefined],
    ])('splits %s, given the fields %j', (key, fields, field, suffix) => {
        expect(parseKeys({ [key]: 1 }, declaring(...fields))).toMatchObject([{ field, suffix }]);
    });

    it('keeps a faulty group in the tree, with its error', () => {
        expect(parseKeys({ _or: [1], a_eq: 2 }, declaring())).toMatchObject([
            { kind: 'malformed', value: [1], error: { code: 'invalid_value', key: '_or' } },
            { kind: 'condition', field: 'a' },
        ]);
    });

    it.each(['_not', 'author'])('stops at an object that holds itself under %s', key => {
        const filter = {};
        filter[key] = filter;
        filter[`other.${key}`] = filter;
        expect(errorOf(() => toPredicate(filter))?.code).toBe('too_large');
    });
});

describe('printKeys', () => {
    const key = fc.oneof(
        fc.constantFrom(
            'a',
            'a_eq',
            'a_gte_lt',
            'a.b',
            'b_q',
            'q',
            '_and',
            '_or',
            '_not',
            'a._or',
            '__proto__',
        ),
        fc.string(),
    );
    const leaf = fc.constantFrom('x', '', 0, false, null, undefined, NaN, 1n, new Date(0));
    const { filter: filters } = fc.letrec(tie => ({
        filter: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
        value: fc.oneof(
            { maxDepth: 4 },
            leaf,
            tie('filter'),
            fc.array(tie('filter'), { maxLength: 3 }),
            fc.array(tie('value'), { maxLength: 3 }),
        ),
    }));
    const vocabularies = fc.subarray(['a', 'a_gte', 'a.b', 'b_q']).map(fields => declaring(...fields));

    /** Equality of objects overlooks the order of keys, and those that are undefined. */
    function inOrder(value) {
        if (Array.isArray(value)) return value.map(inOrder);
        if (value?.constructor !== Object) return value;
        return { entries: Object.entries(value).map(([name, part]) => [name, inOrder(part)]) };
    }

    it('gives back any filter that was parsed, with its order and nesting', () => {
        fc.assert(
            fc.property(filters, vocabularies, (filter, vocabulary) => {
                expect(inOrder(printKeys(parseKeys(filter, vocabulary)))).toStrictEqual(inOrder(filter));
            }),
            { seed: 1, numRuns: 3000 },
        );
    });

    it('gives back a filter that is too deep to translate', () => {
        const filter = Array.from({ length: 200 }).reduce(inner => ({ _not: inner }), { a_eq: 1 });
        expect(printKeys(parseKeys(filter, declaring()))).toEqual(filter);
    });
});

it('takes entries out of their nesting, and leaves the rest where they were', () => {
    const filter = { book: { format: 'pdf', pages_gt: 10 }, author: { name_q: 'zo' }, meta: {} };
    const { taken, left } = extractEntries(parseKeys(filter, declaring()), entry =>
        entry.kind === 'condition' && entry.suffix ? 'take' : 'enter',
    );
    expect(taken.map(printAlone)).toEqual([{ 'book.pages_gt': 10 }, { 'author.name_q': 'zo' }]);
    expect(printKeys(left)).toEqual({ book: { format: 'pdf' }, meta: {} });
});
