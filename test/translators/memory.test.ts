import fakeRestProvider from 'ra-data-fakerest';
import { toPredicate, withMemoryFilters } from 'ra-stacked-filters/memory';
import { describe, expect, it } from 'vitest';
import { options, posts } from '../conformance/fixtures.js';

const kept = (values, filter, field?) => {
    const matches = toPredicate(filter, { fields: field && { f: field }, timeZone: 'America/New_York' });
    return values.filter(f => matches({ f }));
};

describe("toPredicate reads a record's value by its field's type", () => {
    it.each([
        ['id', { f: '1' }, [1, '1'], ['01', 2]],
        ['id', { f_gt: 9 }, [10, '10'], ['8', ' 9']],
        ['number', { f_gt: 9 }, ['10', 10n], ['9', 'x', null, undefined]],
        ['number', { f_gt: '9007199254740992' }, ['9007199254740993'], [9007199254740992]],
        ['number', { f: '1.50' }, [1.5, '1.500'], [15]],
        ['boolean', { f: false }, [false, 'false', 0], [true, null]],
        ['text', { f_q: '97' }, [1979], [null, {}]],
        ['date', { f: '2024-03-09' }, ['2024-03-09', new Date('2024-03-10T02:00Z')], ['2024-03-10']],
        [
            'datetime',
            { f: '2024-03-09' },
            ['2024-03-09 23:00:00', Date.UTC(2024, 2, 10)],
            ['2024-03-09T04:00Z'],
        ],
        [
            'datetime',
            { f_gt: '2024-01-01T00:00:00Z' },
            ['2024-01-01T00:00:00.000001Z'],
            ['2024-01-01T01:00:00+01:00'],
        ],
    ])('%s: %j', (type, filter, yes, no) => {
        expect(kept([...yes, ...no], filter, { type })).toEqual(yes);
        expect(kept([...yes, ...no], { _not: filter }, { type })).toEqual(no);
    });

    it('or by what serialize stores instead', () => {
        expect(
            kept(['Y', 'N'], { f: true }, { type: 'boolean', serialize: yes => (yes ? 'Y' : 'N') }),
        ).toEqual(['Y']);
    });
});

describe('toPredicate', () => {
    it('follows path', () => {
        const matches = toPredicate({ city: 'Nice' }, { fields: { city: { path: 'address.city' } } });
        expect([{ address: { city: 'Nice' } }, { city: 'Nice' }].map(matches)).toEqual([true, false]);
    });

    it('takes no inherited method for a value', () => {
        expect(toPredicate({ toString_not_null: true })({})).toBe(false);
    });
});

describe('withMemoryFilters', () => {
    it('filters, sorts, pages and counts on ra-data-fakerest', async () => {
        const provider = withMemoryFilters(fakeRestProvider({ posts }), options);
        const { data, total } = await provider.getList('posts', {
            filter: { stock_qty_gt: 2, 'comments.body_nq': 'spam', published: false },
            sort: { field: 'views', order: 'DESC' },
            pagination: { page: 2, perPage: 2 },
        });
        expect([data.map(post => post.id), total]).toEqual([[8], 3]);
    });
});
