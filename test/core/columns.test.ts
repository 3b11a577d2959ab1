import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toCriteria } from 'ra-stacked-filters/rest';
import { defineTranslator, type Field, type Filter } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';

const told = ({ operator, value }) => ({ [operator]: value });

/** A backend as the first release let one be written. It shows what its spellings are given. */
const toGiven = defineTranslator<unknown>({
    name: 'An old backend',
    and: parts => (parts.length ? { and: parts } : 'every row'),
    or: parts => (parts.length ? { or: parts } : 'no row'),
    not: part => ({ not: part }),
    related: ({ name }, part) => ({ [name]: part }),
    operators: {
        eq: told,
        eq_any: told,
        range: told,
        q: told,
        starts_with: told,
        ends_with: told,
        not_null: told,
        inc: told,
        inc_any: told,
        not_empty: told,
    },
});

const given = (filter: Filter, f: Field) => toGiven(filter, { fields: { f }, timeZone: 'Europe/Berlin' });
const kept = (values: unknown[], filter: Filter, f: Field, timeZone = 'America/New_York') =>
    values.filter(value => toPredicate(filter, { fields: { f }, timeZone })({ f: value }));
const failure = (code: string, text = '') =>
    expect.objectContaining({ code, message: expect.stringContaining(text) });

describe('rounding comes after `serialize`', () => {
    const integer = (serialize): Field => ({ type: 'number', integer: true, serialize });

    it.each([
        [{ f_eq: 19.99 }, { eq: 1999 }],
        [{ f_eq: 1.1 }, { eq: 110 }],
        [{ f_eq: 19.994 }, 'no row'],
        [{ f_between: [19.495, 19.99] }, { range: { gte: 1950, lte: 1999 } }],
        [{ f_gt: 19.99 }, { range: { gt: 1999 } }],
    ])('so cents are found: %j', (filter, expected) => {
        expect(
            given(
                filter,
                integer(price => price * 100),
            ),
        ).toEqual(expected);
    });

    it('which may give a bigint of cents', () => {
        expect(
            given(
                { f_eq: 19.99 },
                integer(price => BigInt(Math.round(price * 100))),
            ),
        ).toEqual({ eq: 1999n });
    });

    it.each([BigInt, number => BigInt(Math.trunc(number))])('unless that keeps the unit', serialize => {
        expect(given({ f_gte: 10.5 }, integer(serialize))).toEqual({ range: { gte: 11n } });
        expect(given({ f_eq: 10.5 }, integer(serialize))).toBe('no row');
    });

    it('and is refused where that changes the unit but takes no fraction', () => {
        expect(() =>
            given(
                { f_eq: 19.99 },
                integer(price => BigInt(price) * 100n),
            ),
        ).toThrow(failure('invalid_value', '`scale`'));
    });

    it('and is refused where that overflows', () => {
        expect(() =>
            given(
                { f_lte: 1e307 },
                integer(price => price * 100),
            ),
        ).toThrow(failure('invalid_value'));
    });

    it('on a time in whole seconds too', () => {
        const seconds: Field = {
            type: 'datetime',
            integer: true,
            serialize: time => Date.parse(`${time}`) / 1000,
        };
        expect(given({ f_gte: '1970-01-01T00:00:01.5Z' }, seconds)).toEqual({ range: { gte: 2 } });
    });
});

describe('a storage', () => {
    it.each([
        ['SMALLINT', 32_767],
        ['int(11)', 2_147_483_647],
        ['int(10) unsigned', '9223372036854775807'],
        ['bigserial', '9223372036854775807'],
    ])('is known as %s, and implies its type', (storage, greatest) => {
        expect(given({ f_eq: String(greatest) }, { storage })).toEqual({ eq: greatest });
        expect(given({ f_gt: String(BigInt(greatest) + 1n) }, { storage })).toBe('no row');
    });

    it('implies an array by its brackets, of which an item that cannot be held is in no row', () => {
        expect(given({ f_eq_any: [1, 40_000] }, { storage: 'int2[]' })).toEqual({ inc_any: [1] });
        expect(given({ f_inc: [1, 40_000] }, { storage: 'int2[]' })).toBe('no row');
    });

    it('leaves a boolean in a tinyint a boolean', () => {
        expect(given({ f: 'true' }, { type: 'boolean', storage: 'tinyint(1)' })).toEqual({ eq: true });
    });

    it('of another integer holds a boolean as 1 or 0', () => {
        expect(given({ f: true }, { type: 'boolean', storage: 'smallint' })).toEqual({ eq: 1 });
    });

    it('of text makes a text field', () => {
        expect(given({ f_inc_any: [5] }, { storage: 'varchar(20)' })).toEqual({ eq_any: ['5'] });
    });

    it('that we do not know changes nothing', () => {
        expect(given({ f_gt: 1.5 }, { type: 'number', storage: 'NUMBER(5)' })).toEqual({
            range: { gt: 1.5 },
        });
    });

    it('of doubles is never sent a number that overflows or underflows', () => {
        expect(given({ f_between: ['1e-400', '1e998'] }, { storage: 'float8' })).toEqual({
            range: { gte: 0 },
        });
    });

    it('settles whether a date picker stands on days or on instants', () => {
        expect(given({ f: '2024-03-10' }, { type: 'date', storage: 'timestamp(3) with time zone' })).toEqual({
            range: { gte: '2024-03-09T23:00:00.000Z', lt: '2024-03-10T23:00:00.000Z' },
        });
        expect(given({ f: '2024-03-10T14:30' }, { type: 'datetime', storage: 'date' })).toEqual({
            eq: '2024-03-10',
        });
    });

    it('of Unix time is exact before 1970 too', () => {
        expect(given({ f_lte: '1969-12-31T23:59:58.5Z' }, { storage: 'unix_seconds' })).toEqual({
            range: { lte: -2 },
        });
    });
});

it.each([{ scale: 1.5 }, { scale: '2' }, { values: 'abc' }])('%j is a mistake of the app', field => {
    expect(() => given({ f: 1 }, field as Field)).toThrow(TypeError);
});

it('sends the listed spelling of a value, and orders numbers as numbers', () => {
    expect(given({ f_eq_any: ['2', 3] }, { values: [1, 2] })).toEqual({ eq_any: [2] });
    expect(given({ f_gt: 3 }, { type: 'number', values: [5, 1] })).toEqual({ range: { gt: 3 } });
});

it('names `values` as the way to search an enum', () => {
    expect(() => given({ f_q: 'a' }, { type: 'enum' })).toThrow(failure('unsupported', '`values`'));
});

describe('with no `fields`, a range of days', () => {
    const stored = [
        '2024-03-09',
        '2024-03-10',
        '2024-03-10T23:59:59Z',
        new Date('2024-03-10T12:00Z'),
        '2024-03-11',
    ];

    it('keeps all of its last day', () => {
        const matches = toPredicate({ f_between: ['2024-03-10', '2024-03-10'] });
        expect(stored.filter(f => matches({ f }))).toEqual(stored.slice(1, 4));
        expect(toHasura({ f_between: ['2024-02-01', '2024-02-29'] })).toEqual({
            f: { _gte: '2024-02-01', _lt: '2024-03-01' },
        });
    });

    it('leaves out all of the day that it is after', () => {
        expect(stored.filter(f => toPredicate({ f_gt: '2024-03-10' })({ f }))).toEqual(['2024-03-11']);
    });

    it('is not made of a text that only looks like one', () => {
        expect(toHasura({ f_lte: '2024-02-30', g_eq: '2024-03-10' })).toEqual({
            f: { _lte: '2024-02-30' },
            g: { _eq: '2024-03-10' },
        });
    });
});

describe('memory reads', () => {
    it.each<[string, Field, Filter, unknown[], unknown[]]>([
        [
            'money as PostgreSQL prints it',
            { storage: 'money' },
            { f_between: [-1234.5, -1234.5] },
            ['-$1,234.50', '($1,234.50)', '-1.234,50 €', -1234.5],
            ['$1,234.50', '-$123,450.00', 'free'],
        ],
        ['a single-precision number', { storage: 'real' }, { f: 4.7 }, [4.7, 4.699999809265137], [4.7001]],
        [
            'a time of day, from Prisma too',
            { type: 'time' },
            { f: '09:30' },
            ['09:30', '9:30:59.5', new Date('1970-01-01T09:30:10Z'), '1970-01-01T09:30:00+00:00'],
            ['09:31', '09:29:59.999', 'half past nine', 930],
        ],
        [
            'a time with no zone in UTC',
            { type: 'datetime' },
            { f: '2024-03-09' },
            ['2024-03-10T04:59:59', '2024-03-09 05:00'],
            ['2024-03-09T04:59:59'],
        ],
        [
            'a day that a driver has made a midnight',
            { storage: 'date' },
            { f: '2024-03-10' },
            [new Date('2024-03-10T00:00Z'), new Date('2024-03-10T05:00Z')],
            [new Date('2024-03-11T00:00Z')],
        ],
        [
            'the end of time',
            { type: 'datetime' },
            { f_gt: '2024-03-10' },
            ['infinity', Infinity],
            ['-infinity'],
        ],
        ['padding alone as blank', { storage: 'char', blank: true }, { f: ' ' }, ['', '  ', null], ['a ']],
        ['an empty list in JSON as a value', { type: 'json' }, { f_not_null: true }, [[], {}, 0, ''], [null]],
        [
            'a blank date as none',
            { type: 'date', blank: true },
            { f_is_null: true },
            ['', null],
            ['2024-03-10'],
        ],
    ])('%s', (_title, field, filter, yes, no) => {
        expect(kept([...yes, ...no], filter, field)).toEqual(yes);
    });

    it('a path into JSON under another name, and no inherited member', () => {
        const fields: Record<string, Field> = {
            doc: { type: 'json' },
            size: { type: 'number', path: 'doc.a.length' },
        };
        const docs = [{ a: { length: 2 } }, { a: [1, 2] }, { a: 'ab' }, [{ a: { length: 2 } }]];
        expect(docs.filter(doc => toPredicate({ size: 2 }, { fields })({ doc }))).toEqual([docs[0]]);
    });
});

it('criteria keep their values, since the server knows its storage', () => {
    const fields: Record<string, Field> = {
        price: { scale: 2, storage: 'int4' },
        cost: { type: 'number', integer: true, serialize: price => Number(price) * 100 },
        qty: { storage: 'int2' },
        day: { type: 'date' },
        epoch: { storage: 'unix_seconds' },
        note: { type: 'text', blank: true },
    };
    const filter = {
        price_eq: 19.99,
        cost_eq: 19.99,
        qty_lt: 40_000,
        day_lte: '2024-03-10',
        epoch_gt: '2024-03-10T10:00:00.000Z',
        note_is_null: true,
    };
    const keys = toCriteria(filter, { fields }).map(({ field, operator, value }) => [
        `${field}_${operator}`,
        value,
    ]);
    expect(Object.fromEntries(keys)).toEqual(filter);
});

describe('a backend that was written before these columns', () => {
    it('is given days as it always was', () => {
        expect(given({ f: '2024-03-10' }, { type: 'date' })).toEqual({ eq: '2024-03-10' });
    });

    it.each<[Filter, Field, string]>([
        [{ f: 'a' }, { storage: 'citext' }, 'ignoring its case'],
        [{ f_ends_with: 'a' }, { storage: 'char(5)' }, 'padding'],
        [{ f_q: 'a' }, { type: 'text', storage: 'uuid' }, 'uuid'],
        [{ f_is_null: true }, { type: 'json' }, 'JSON'],
        [{ f_inc: ['a'] }, { type: 'text', array: true, storage: 'jsonb' }, 'JSON'],
    ])('refuses %j on %j', (filter, field, reason) => {
        expect(() => given(filter, field)).toThrow(failure('unsupported', reason));
    });
});
