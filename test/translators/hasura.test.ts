import { toHasura, withHasuraFilters } from 'ra-stacked-filters/hasura';
import { describe, expect, it, vi } from 'vitest';
import { cases, options } from '../conformance/fixtures.js';

const orNull = (name, tests) => ({ _or: [{ [name]: tests }, { [name]: { _is_null: true } }] });

describe('toHasura writes as a person would', () => {
    it.each([
        [{}, {}],
        [{ _or: [] }, { _or: [] }],
        [
            { a_gt: 1, a_lt: 5, b: true },
            { a: { _gt: 1, _lt: 5 }, b: { _eq: true } },
        ],
        [{ _and: [{ a_gt: 1 }, { a_gt: 2 }] }, { _and: [{ a: { _gt: 1 } }, { a: { _gt: 2 } }] }],
        [{ _or: [{ _and: [{ a: 1 }] }] }, { a: { _eq: 1 } }],
        [{ a_q: '5%_\\' }, { a: { _ilike: '%5\\%\\_\\\\%' } }],
        [
            { a_starts_with: 'x', b_ends_with: 'y' },
            { a: { _ilike: 'x%' }, b: { _ilike: '%y' } },
        ],
        [{ a_neq: 1 }, orNull('a', { _neq: 1 })],
        [{ a_nq: 'x' }, orNull('a', { _nilike: '%x%' })],
        [{ id_neq: 1 }, { id: { _neq: 1 } }],
        [{ a_neq_any: [1] }, { _or: [{ _not: { a: { _in: [1] } } }, { a: { _is_null: true } }] }],
        [{ tags_inc: [1, 2] }, { tags: { _contains: [1, 2] } }],
        [{ tags_inc_any: [1, 2] }, { _or: [{ tags: { _contains: [1] } }, { tags: { _contains: [2] } }] }],
        [{ 'tags.id_inc': [1, 2] }, { _and: [{ tags: { id: { _eq: 1 } } }, { tags: { id: { _eq: 2 } } }] }],
        [{ 'r.a_between': [1, 2] }, { r: { a: { _gte: 1, _lte: 2 } } }],
        [{ r: { a_gte: 1, a_lte: 2 } }, { _and: [{ r: { a: { _gte: 1 } } }, { r: { a: { _lte: 2 } } }] }],
        [{ 'r.a_neq': 1 }, { _not: { r: { a: { _eq: 1 } } } }],
    ])('%j', (filter, where) => expect(toHasura(filter)).toEqual(where));
});

describe('toHasura with fields', () => {
    it('tests a relation by existence and an array by emptiness', () => {
        expect(toHasura({ comments_is_null: true }, options)).toEqual({ _not: { comments: {} } });
        expect(toHasura({ tags_is_null: true }, options)).toEqual(orNull('tags', { _eq: [] }));
    });

    it("follows a field's path, and its relation's", () => {
        const fields = {
            by: { type: 'relation', path: 'author' },
            'by.name': {},
            city: { path: 'address.city' },
        };
        expect(toHasura({ 'by.name': 'a', city: 'b' }, { fields })).toEqual({
            author: { name: { _eq: 'a' } },
            address: { city: { _eq: 'b' } },
        });
    });

    it('serializes each value after converting it', () => {
        const fields = { a: { type: 'number', serialize: value => value * 100 } };
        expect(
            toHasura({ a_eq: '1', a_eq_any: [2], a_between: [3, 4], a_not_null: true }, { fields }),
        ).toEqual({
            a: { _eq: 100, _in: [200], _gte: 300, _lte: 400, _is_null: false },
        });
    });

    it('never emits a null operand', () => {
        for (const { filter } of cases)
            expect(JSON.stringify(toHasura(filter, options))).not.toMatch(/[:[,]null/);
    });
});

describe('withHasuraFilters, on a stand-in provider', () => {
    it("appends to customFilters and leaves the provider's own syntax alone", async () => {
        const getList = vi.fn();
        const native = {
            'a@_eq': 1,
            'a#b_gt': 2,
            'a,b_q': 'x',
            'meta@_contains': { size_gt: 1, _or: [] },
            raw: { format: 'hasura-raw-query', value: { _or: [{ a_gt: 1 }] } },
        };
        await withHasuraFilters({ getList }).getList('posts', {
            filter: { ...native, b_gt: 1 },
            customFilters: [{ c: {} }],
        });
        expect(getList).toHaveBeenCalledWith('posts', {
            filter: native,
            customFilters: [{ c: {} }, { b: { _gt: 1 } }],
        });
    });
});
