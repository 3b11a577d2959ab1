import { toPredicate, withMemoryFilters } from 'ra-stacked-filters/memory';
import { toCriteria } from 'ra-stacked-filters/rest';
import { describe, expect, it } from 'vitest';
import { idsFrom } from '../backends/listIds.js';

const many = <T>(length: number, item: (index: number) => T) => Array.from({ length }, (_, at) => item(at));

describe('words', () => {
    const fields = { name: { type: 'text', words: true } } as const;

    it.each([
        ['smith john', ['smith', 'john']],
        ['\u00a0smith\tjohn\u3000smith\n', ['smith', 'john']],
        ['"john smith" jr', ['john smith', 'jr']],
        ['“john smith” „van der“', ['john smith', 'van der']],
        ['« john smith » jr', ['john smith', 'jr']],
        ['\u202aJohn\u200b Smi\u00adth\u202c', ['John', 'Smi', 'th']],
        ['5" nail 7"', ['5"', 'nail', '7"']],
        ['"john smith', ['"john', 'smith']],
        ["'john smith'", ["'john", "smith'"]],
        ['"" " " ', []],
    ])('reads %j as %j', (text, terms) => {
        expect(toCriteria({ name_q: text }, { fields }).map(({ value }) => value)).toEqual(terms);
    });

    it('leaves the other text operators whole', () => {
        expect(toPredicate({ name_starts_with: 'smith john' }, { fields })({ name: 'John Smith' })).toBe(
            false,
        );
    });

    it('wants all of them in one related row', () => {
        const holds = toPredicate(
            { 'people.name_q': 'smith john' },
            { fields: { 'people.name': fields.name } },
        );
        expect(holds({ people: [{ name: 'John Smith' }] })).toBe(true);
        expect(holds({ people: [{ name: 'John Doe' }, { name: 'Ann Smith' }] })).toBe(false);
    });

    it('makes a wrapper translate a bare q', async () => {
        const data = [
            { id: 1, first: 'John', last: 'Smith' },
            { id: 2, first: 'John', last: 'Doe' },
        ];
        const provider = withMemoryFilters(
            { getList: async () => ({ data, total: 2 }) },
            { words: true, fields: { first: { type: 'text' }, last: { type: 'text' } } },
        );
        expect(await idsFrom(provider, { q: 'smith john' })).toEqual([1]);
    });

    it.each([
        [{ name_q: many(1001, String).join(' ') }, {}],
        [{ name_nq: many(600, String).join(' '), _not: { name_q: many(600, String).join(' ') } }, {}],
        [{ q: many(501, String).join(' ') }, { words: true, search: ['name', 'other'] }],
    ])('counts each as a condition', (filter, options) => {
        expect(() => toPredicate(filter, { fields, ...options })).toThrow(/more than 1000 conditions/);
    });
});

describe('ignoreAccents', () => {
    const fields = { name: { type: 'text', ignoreAccents: true } } as const;
    const finds = (text: string, name: string) => toPredicate({ name_q: text }, { fields })({ name });

    it.each([
        ['pena', 'Peña'],
        ['O’Brien', "O'Brien"],
        ['O´Brien', 'O’Brien'],
        ['lodz', 'Łódź'],
        ['nguyen duc', 'Nguyễn Đức'],
        ['soren', 'Søren'],
        ['istanbul isik', 'İstanbul Işık'],
        ['pen\u0303a', 'PEÑA'],
        ['"a"', '„a“'],
    ])('takes %s for %s, and the reverse', (one, other) => {
        expect([finds(one, other), finds(other, one)]).toEqual([true, true]);
    });

    it.each([
        ['и', 'й'],
        ['か', 'が'],
        ['ae', 'æ'],
        ["'", '"'],
    ])('tells %s from %s', (one, other) => expect(finds(one, other)).toBe(false));

    it('leaves equality exact', () => {
        expect(toPredicate({ name_eq: 'Pena' }, { fields })({ name: 'Peña' })).toBe(false);
    });

    it('limits the length of a search, and the number of different ones', () => {
        const searches = (count: number) => ({ _or: many(count, index => ({ name_q: `a${index}` })) });
        expect(finds('a'.repeat(200), 'á'.repeat(200))).toBe(true);
        expect(() => finds('a'.repeat(201), '')).toThrow(/more than 200 characters/);
        expect(toPredicate({ _and: [searches(30), searches(30)] }, { fields })({ name: 'á29' })).toBe(true);
        expect(() => toPredicate(searches(31), { fields })).toThrow(/more than 30 different searches/);
    });
});
