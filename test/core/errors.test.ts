import { parseFilter } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, typed } from './outcomes.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nest = (count, wrap, inner = { a: 1 }) => times(count, () => 0).reduce(wrap, inner);

describe('a FilterError', () => {
    it('names the key, the cause and the fix', () => {
        const error = errorOf(() => parseFilter({ _or: [{ f_gt: '1,5' }] }, typed('number')));
        expect(error).toMatchObject({ name: 'FilterError', code: 'invalid_value', key: 'f_gt' });
        expect(error.message).toBe('Filter "f_gt": expected a number such as 1500 or 1.5, but got "1,5".');
    });

    it('gives a nested key in full', () => {
        expect(errorOf(() => parseFilter({ a: { b_gt: null } })).key).toBe('a.b_gt');
    });

    it('does not repeat a huge input', () => {
        const error = errorOf(() => parseFilter({ ['$'.repeat(5000)]: 1 }));
        expect(error.message.length).toBeLessThan(250);
    });

    it('does not cut a character in two', () => {
        const error = errorOf(() => parseFilter({ f: `a${'🗼'.repeat(40)}` }, typed('number')));
        expect(error.message).toContain(`"a${'🗼'.repeat(29)}…"`);
    });

    it('has no status for an auth provider to act on', () => {
        expect(errorOf(() => parseFilter({ $: 1 }))).not.toHaveProperty('status');
    });
});

describe('a filter passes at its limit and is too large just past it', () => {
    it.each([
        ['negations', 32, n => nest(n - 1, _not => ({ _not }))],
        ['groups', 32, n => nest(n - 1, inner => ({ _or: [inner] }))],
        ['path segments', 32, n => ({ [times(n, () => 'a').join('.')]: 1 })],
        ['nested objects', 32, n => nest(n - 1, a => ({ a }))],
        ['groups and segments', 32, n => nest(n - 3, _not => ({ _not }), { 'a.b.c': 1 })],
        ['conditions', 1000, n => ({ _or: times(n, a => ({ a })) })],
        ['empty members', 1000, n => ({ _and: times(n, () => ({})) })],
        ['list items in all', 10_000, n => ({ a: times(5000, i => i), b_inc: times(n - 5000, i => i) })],
        ['characters', 10_000, n => ({ a_q: 'x'.repeat(n) })],
        ['characters of two units', 10_000, n => ({ a: ['🗼'.repeat(n)] })],
    ])('%s: %i', (_what, limit, make) => {
        expect(codeOf(make(limit))).toBeUndefined();
        expect(codeOf(make(limit + 1))).toBe('too_large');
    });

    it('so one that contains itself ends', () => {
        const filter = {};
        filter._not = filter;
        expect(codeOf(filter)).toBe('too_large');
    });
});
