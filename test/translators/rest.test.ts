import { fromCriteria, toCriteria, withCriteriaFilters } from 'ra-stacked-filters/rest';
import { describe, expect, it, vi } from 'vitest';
import { options } from '../conformance/fixtures.js';
import { errorOf } from '../core/outcomes.js';

const is = (field, operator, value) => ({ field, operator, value });

describe('toCriteria', () => {
    it('gives groups no field, and negates the AND of a list', () => {
        expect(toCriteria({ a_neq: 1, _or: [{ b: 1, c: 2 }, { _not: { d_gt: 1, e: 2 } }] })).toEqual([
            is('a', 'neq', 1),
            {
                operator: 'or',
                value: [
                    { operator: 'and', value: [is('b', 'eq', 1), is('c', 'eq', 2)] },
                    { operator: 'not', value: [is('d', 'gt', 1), is('e', 'eq', 2)] },
                ],
            },
        ]);
    });

    it('keeps both ends of a day together on a to-many path only', () => {
        const ends = ['2024-03-10T05:00:00.000Z', '2024-03-11T04:00:00.000Z'];
        expect(toCriteria({ 'comments.posted_at': '2024-03-10', created_at: '2024-03-10' }, options)).toEqual(
            [
                is('comments.posted_at', 'gte_lt', ends),
                is('created_at', 'gte', ends[0]),
                is('created_at', 'lt', ends[1]),
            ],
        );
    });

    it('leaves path and serialize to the server', () => {
        expect(toCriteria({ a: 1 }, { fields: { a: { path: 'b', serialize: String } } })).toEqual([
            is('a', 'eq', 1),
        ]);
    });
});

describe('fromCriteria', () => {
    it('keeps two criteria that share a key', () => {
        expect(fromCriteria([is('a', 'neq', 1), is('a', 'neq', 2)])).toEqual({
            _and: [{ a_neq: 1 }, { a_neq: 2 }],
        });
    });

    it('reads renamed operators back, also swapped ones', () => {
        const renamed = { operators: { q: 'contains', or: 'any', gt: 'lt', lt: 'gt' } };
        const filter = { _or: [{ a_q: 'x' }, { b_gt: 1 }] };
        const criteria = toCriteria(filter, renamed);
        expect(criteria).toEqual([{ operator: 'any', value: [is('a', 'contains', 'x'), is('b', 'lt', 1)] }]);
        expect(fromCriteria(criteria, renamed)).toEqual(filter);
    });

    const loop = [{ operator: 'not', value: [] }];
    loop[0].value = loop;

    it.each([
        ['no list', {}, 'invalid_value'],
        ['no criterion', [null], 'invalid_value'],
        ['an unknown operator', [is('a', 'toString', 1)], 'invalid_value'],
        ['no value', [{ field: 'a', operator: 'eq' }], 'invalid_value'],
        ['a group with a field', [is('a', 'or', [])], 'invalid_value'],
        ['no field', [is(1, 'eq', 1)], 'unknown_field'],
        ['a key that would mean another field', [is('a_gte', 'lt', 1)], 'unsupported'],
        ['endless nesting', loop, 'too_large'],
        ['1,001 criteria', Array(1001).fill(is('a', 'eq', 1)), 'too_large'],
    ])('refuses %s', (_what, criteria, code) =>
        expect(errorOf(() => fromCriteria(criteria))?.code).toBe(code),
    );
});

describe('withCriteriaFilters', () => {
    async function sent(filter, given?) {
        const getList = vi.fn();
        await withCriteriaFilters({ getList }, given).getList('posts', { filter });
        return getList.mock.calls[0][1].filter;
    }

    it('puts the criteria beside the other keys, under any key', async () => {
        expect(await sent({ a_gt: 1, q: 'x' })).toEqual({ q: 'x', criteria: [is('a', 'gt', 1)] });
        expect(await sent({ a_gt: 1 }, { key: 'where', operators: { gt: '>' } })).toEqual({
            where: [is('a', '>', 1)],
        });
    });

    it("adds to the app's own criteria, and overwrites nothing else", async () => {
        expect(await sent({ a_gt: 1, criteria: [is('b', 'eq', 1)] })).toEqual({
            criteria: [is('b', 'eq', 1), is('a', 'gt', 1)],
        });
        await expect(sent({ a_gt: 1, criteria: 'x' })).rejects.toMatchObject({ code: 'unsupported' });
    });
});
