import { withFilters } from 'ra-stacked-filters/translators';
import { describe, expect, it, vi } from 'vitest';
import { toAppSync } from '../../examples/appSync.js';
import { appSyncProvider } from '../backends/appSync.js';

const items = Array.from({ length: 2000 }, (_, id) => ({ id, rare: id % 100 === 99, title: `Item ${id}` }));

function setUp(maxRows = 5000) {
    const getList = vi.fn(appSyncProvider(items).getList);
    const provider = withFilters({ getList }, toAppSync, { clientFallback: { maxRows } });
    const list = (filter, page = 1) =>
        provider.getList('items', { filter, pagination: { page, perPage: 2 } });
    return { getList, list };
}

describe('on a cursor API', () => {
    it('passes pageInfo through, and makes up no total', async () => {
        expect(await setUp().list({ id_gt: 0 })).toEqual({
            data: [items[1]],
            pageInfo: { hasPreviousPage: false, hasNextPage: true },
        });
    });

    it('follows hasNextPage through short pages, at the size that its tokens were given for', async () => {
        const { getList, list } = setUp();
        expect(await list({ rare_eq: true, title_q: 'item 1' }, 6)).toEqual({
            data: [items[1999]],
            total: 11,
            pageInfo: { hasPreviousPage: true, hasNextPage: false },
        });
        expect(getList.mock.calls.length).toBeLessThanOrEqual(6);
    });

    it('follows hasNextPage through empty pages', async () => {
        expect((await setUp().list({ id_gte: 1990, title_ends_with: '7' })).data).toEqual([items[1997]]);
    });

    it('reads every row where the short first page looks like a cap on the size', async () => {
        const filter = { _or: [{ id_lt: 50 }, { id_gte: 1990 }], title_q: 'item' };
        const { getList, list } = setUp();
        expect((await list(filter)).total).toBe(60);
        expect(getList.mock.calls.length).toBeLessThanOrEqual(7);
    });

    it('stops at maxRows without a total to go by', async () => {
        await expect(setUp(1999).list({ title_q: '7' })).rejects.toMatchObject({ code: 'too_large' });
    });
});
