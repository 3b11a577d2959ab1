import { createRequire } from 'node:module';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { describe, expect, it } from 'vitest';
import { idsFrom, selectThrough } from '../backends/listIds.js';
import { nest } from './backend.js';
import * as items from './columns/fixtures.js';
import { describeColumns, describeScopes, type ItemsBackend } from './columns/suite.js';
import { options, posts } from './fixtures.js';
import { describeBackend } from './suite.js';

const fakeRestProvider = createRequire(import.meta.url)('ra-data-fakerest');

let provider;

describeBackend(
    {
        name: 'ra-data-fakerest under withMemoryFilters',
        load: data => (provider = fakeRestProvider({ posts: nest(data) })),
        select: selectThrough(given => withMemoryFilters(provider, given)),
    },
    { runs: 100 },
);

const inMemory: ItemsBackend = {
    name: 'ra-data-fakerest under withMemoryFilters',
    load: data => (provider = fakeRestProvider({ items: items.nest(data) })),
    select: selectThrough(given => withMemoryFilters(provider, given), 'items'),
};
describeColumns(inMemory, { runs: 50 });
describeScopes(inMemory, { runs: 25 });

describe('ra-data-fakerest on its own', () => {
    const bare = fakeRestProvider({ posts });
    const wrapped = withMemoryFilters(bare, options);

    it.each([
        [{ status_eq: 'live' }, [3, 4, 7]],
        [{ status_neq: 'draft' }, [2, 3, 4, 5, 7, 8, 9]],
        [{ views_eq_any: [0, 10] }, [1, 2, 9]],
        [{ status_neq_any: ['draft', 'live'] }, [2, 5, 8, 9]],
        [{ views_lt: 5 }, [1, 8]],
        [{ views_lte: 5 }, [1, 5, 8]],
        [{ views_gt: 50 }, [4, 7]],
        [{ views_gte: 50 }, [4, 7, 10]],
        [{ title_q: 'LOREM' }, [1, 2]],
        [{ tag_ids_inc: [1, 2] }, [1, 9]],
        [{ tag_ids_inc_any: [0, 12] }, [5, 10]],
        [{ tag_ids_ninc_any: [1, 2], views_lt: 100 }, [3, 5, 10]],
    ])('reads the classic key %j as we do', async (filter, ids) => {
        expect([await idsFrom(bare, filter), await idsFrom(wrapped, filter)]).toEqual([ids, ids]);
    });

    it.each([
        ['finds a suffix inside a name', { stock_qty_gt: 8 }, [4, 6]],
        ['takes text for a pattern', { title_q: 'x.y' }, [4]],
        ['drops a NULL array', { tag_ids_ninc_any: [1, 2] }, [3, 4, 5, 10]],
        ['takes NULL for 0', { score_lt: 1 }, [3, 4]],
    ])('%s, which the wrapper repairs', async (_fault, filter, ids) => {
        expect(await idsFrom(bare, filter)).not.toEqual(ids);
        expect(await idsFrom(wrapped, filter)).toEqual(ids);
    });
});
