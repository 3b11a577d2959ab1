import { describe, expect, it } from 'vitest';
import { codeOf, NO_ROW, said, typed } from './outcomes.js';

describe('nulls and empty values', () => {
    it.each([
        [{ f: null }, [['f', 'is_null', true]]],
        [{ f_eq: null }, [['f', 'is_null', true]]],
        [{ f_neq: null }, [['f', 'not_null', true]]],
        [{ f_is_null: false }, [['f', 'not_null', true]]],
        [{ f_not_null: 'false' }, [['f', 'is_null', true]]],
        [{ f_eq_any: [1, null] }, said({ _or: [{ f: [1] }, { f_is_null: true }] })],
        [{ f_eq_any: [] }, NO_ROW],
        [{ f_inc_any: [] }, NO_ROW],
        [{ f_inc: [] }, []],
        [{ f_neq_any: [] }, []],
        [{ f_q: '', f_starts_with: '', q: '' }, []],
        [{ f_nq: '' }, NO_ROW],
        [{ f_inc: 1 }, [['f', 'inc', [1]]]],
        [{ f_between: [null, 1] }, [['f', 'lte', 1]]],
        [{ f_between: [0, null] }, [['f', 'gte', 0]]],
    ])('%j', (filter, expected) => expect(said(filter)).toEqual(expected));

    it.each([
        { f_gt: null },
        { f_q: null },
        { f_inc: [null] },
        { f_eq_any: [undefined] },
        { f_eq: [1] },
        { f_eq: NaN },
        { f_eq: Infinity },
        { f_eq: {} },
        { f_eq: new Date(NaN) },
        { f_between: [1, 2, 3] },
        { f_is_null: 1 },
        { f_eq: 'a\0' },
        { f_q: '\ud83d' },
    ])('%o is invalid', filter => expect(codeOf(filter)).toBe('invalid_value'));
});

describe('with fields, a value is converted', () => {
    it.each([
        ['number', '10', 10],
        ['number', ' -1.50 ', -1.5],
        ['number', '007', 7],
        ['number', '.5', 0.5],
        ['number', '100', 100],
        ['number', '1e3', 1000],
        ['number', '1e-7', 1e-7],
        ['number', '-0', 0],
        ['number', 12n, 12],
        ['number', '9007199254740992', 9007199254740992],
        ['number', '9007199254740993', '9007199254740993'],
        ['number', '0.10000000000000000001', '0.10000000000000000001'],
        ['boolean', 'false', false],
        ['text', 1979, '1979'],
        ['text', 1e21, '1000000000000000000000'],
        ['id', '007', '007'],
    ])('%s: %o', (type, given, expected) => {
        expect(said({ f: given }, typed(type))).toEqual([['f', 'eq', expected]]);
    });

    it.each([
        ['number', '1,5'],
        ['number', ''],
        ['number', '.'],
        ['number', '0x10'],
        ['number', '10e999'],
        ['number', true],
        ['boolean', 1],
        ['boolean', 'yes'],
        ['text', true],
        ['text', { a: 1 }],
        ['id', true],
    ])('but not %s: %o', (type, given) => expect(codeOf({ f: given }, typed(type))).toBe('invalid_value'));

    it('and passes as given without them', () => {
        expect(said({ a: '10', b: 'false', c_gt: '2024-03-10' }).map(each => each[2])).toEqual([
            '10',
            'false',
            '2024-03-10',
        ]);
    });
});

describe('on an integer field', () => {
    it.each([
        [{ f_gte: 10.5 }, [['f', 'gte', 11]]],
        [{ f_gt: 10.5 }, [['f', 'gt', 10]]],
        [{ f_lte: -10.5 }, [['f', 'lte', -11]]],
        [{ f_lt: -0.5 }, [['f', 'lt', 0]]],
        [{ f_between: [1.5, 3.5] }, [['f', 'between', [2, 3]]]],
        [{ f_gte: '9007199254740992.5' }, [['f', 'gte', '9007199254740993']]],
        [{ f_lte: '-0.00000000000000000000100000000000000000001' }, [['f', 'lte', -1]]],
        [{ f: 10.5 }, NO_ROW],
        [{ f_neq: 10.5 }, []],
        [{ f: [1, 1.5] }, [['f', 'eq_any', [1]]]],
    ])('%j selects the same integers', (filter, expected) => {
        expect(said(filter, typed('number', { integer: true }))).toEqual(expected);
    });
});

describe('an operator is unsupported on a type that it does not fit', () => {
    it.each([
        [{ f_q: 'a' }, typed('number')],
        [{ f_starts_with: 'a' }, typed('enum')],
        [{ f_gt: true }, typed('boolean')],
        [{ f_within: 'today' }, typed('text')],
        [{ f_within: 'today' }, {}],
        [{ f_q: 'a' }, typed('text', { array: true })],
        [{ f_between: [1, 2] }, typed('number', { array: true })],
        [{ f_eq: 1 }, typed('relation')],
    ])('%j with %j', (filter, options) => expect(codeOf(filter, options)).toBe('unsupported'));
});
