import { describe, expect, it } from 'vitest';
import { codeOf, NO_ROW, said, typed } from './outcomes.js';

describe('a key', () => {
    it.each([
        ['stock_qty_gt', 1, 'stock_qty', 'gt'],
        ['price_ltd', 1, 'price_ltd', 'eq'],
        ['a_neq_any', [1], 'a', 'neq_any'],
        ['a_ninc_any', [1], 'a', 'ninc_any'],
        ['a_not_null', true, 'a', 'not_null'],
        ['a_eq_gt', 1, 'a_eq', 'gt'],
        ['é-2_eq', 1, 'é-2', 'eq'],
        ['a', [1, 2], 'a', 'eq_any'],
        ['ids', [1, 2], 'id', 'eq_any'],
        ['author.ids', [1], 'author.id', 'eq_any'],
    ])('%s splits at the longest suffix at its end', (key, value, field, operator) => {
        expect(said({ [key]: value })).toEqual([[field, operator, value]]);
    });

    it('reads gte_lt as one operator, unless only the field a_gte exists', () => {
        expect(said({ a_gte_lt: [1, 2] })).toEqual(said({ a_gte: 1, a_lt: 2 }));
        expect(said({ a_gte_lt: 1 }, { fields: { a_gte: {} } })).toEqual([['a_gte', 'lt', 1]]);
    });

    it('is the field of that very name where there is one', () => {
        const fields = { delta: {}, delta_q: {}, q: {}, ids: {} };
        expect(said({ delta_q: 1, delta_q_gt: 2, q: 3, ids: 4 }, { fields })).toEqual([
            ['delta_q', 'eq', 1],
            ['delta_q', 'gt', 2],
            ['q', 'eq', 3],
            ['ids', 'eq', 4],
        ]);
    });

    it.each(['$where', 'a b_eq', '', 'a..b', '.a', '__proto__.a', 'a.constructor_eq', 'prototype'])(
        '"%s" names no field',
        key => expect(codeOf({ [key]: 1 })).toBe('unknown_field'),
    );

    it('never goes through __proto__, even parsed from JSON', () => {
        expect(codeOf(JSON.parse('{"__proto__":{"a":1}}'))).toBe('unknown_field');
    });

    it('may hold any character where fields lists it', () => {
        expect(said({ 'a b$_gt': 1 }, { fields: { 'a b$': {} } })).toEqual([['a b$', 'gt', 1]]);
    });

    it('must be in fields, except for id', () => {
        expect(codeOf({ other: 1 }, typed('text'))).toBe('unknown_field');
        expect(codeOf({ toString_eq: 1 }, typed('text'))).toBe('unknown_field');
        expect(said({ id: 1 }, typed('text'))).toEqual([['id', 'eq', 1]]);
    });
});

describe('nesting', () => {
    it('is only a prefix, for groups too', () => {
        expect(said({ a: { b: { c_q: 'x' } } })).toEqual([['a.b.c', 'q', 'x']]);
        expect(said({ a: { _or: [{ b: 1 }, { c: 2 }] } })).toEqual(
            said({ _or: [{ 'a.b': 1 }, { 'a.c': 2 }] }),
        );
        expect(said({ a: { _not: { b: 1 } } })).toEqual([['a.b', 'neq', 1]]);
    });
});

describe('a bare q', () => {
    const fields = {
        title: { type: 'text' },
        tags: { type: 'text', array: true },
        'author.name': { type: 'text' },
        views: { type: 'number' },
    };

    it('looks in the text fields of the record itself', () => {
        expect(said({ q: 'a' }, { fields })).toEqual([['title', 'q', 'a']]);
    });

    it('looks in any of the search fields', () => {
        expect(said({ q: 'a' }, { fields, search: ['title', 'author.name'] })).toEqual(
            said({ _or: [{ title_q: 'a' }, { 'author.name_q': 'a' }] }),
        );
    });

    it('is unsupported with nowhere to look', () => {
        expect(codeOf({ q: 'a' })).toBe('unsupported');
        expect(codeOf({ q: 'a' }, { fields, search: [] })).toBe('unsupported');
    });
});

describe('groups', () => {
    it('match all when an _and is empty, and none when an _or is', () => {
        expect(said({ _and: [] })).toEqual([]);
        expect(said({ _or: [], a: 1 })).toEqual(NO_ROW);
    });

    it.each([
        { a: undefined },
        { _or: [{ a: undefined }] },
        { _or: [undefined] },
        { _not: { a: undefined } },
        { _not: { _or: [{ b: { a: undefined } }] } },
    ])('that undefined leaves empty are no condition: %o', filter => {
        expect(said(filter)).toEqual([]);
        expect(said({ _or: [filter, { z: 1 }] })).toEqual([['z', 'eq', 1]]);
    });

    it.each([
        { _or: {} },
        { _and: [1] },
        { _and: [null] },
        { _not: [] },
        { _not: null },
        [[]],
        null,
        new Date(0),
    ])('must be made of objects: %o', filter => expect(codeOf(filter)).toBe('invalid_value'));
});
