import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { afterEach, describe, expect, it, vi } from 'vitest';

afterEach(() => void vi.useRealTimers());

function setUp(clientFallback = {}, length = 1200) {
    const server = { rows: Array.from({ length }, (_, id) => ({ id, version: 1 })) };
    const getList = vi.fn(async (_, { pagination: { page, perPage } }) => ({
        data: server.rows.slice((page - 1) * perPage, page * perPage),
        total: server.rows.length,
    }));
    const change = async () => void (server.rows = server.rows.map(row => ({ ...row, version: 2 })));
    const writes = {
        create: change,
        update: change,
        updateMany: change,
        delete: change,
        deleteMany: change,
        ban: change,
    };
    const base = {
        getList,
        getManyReference: getList,
        getOne: async () => ({}),
        getMany: async () => ({}),
        ...writes,
    };
    const provider = withMemoryFilters(base, name => name !== 'other' && { clientFallback });
    const paramsOf = (page, more) => ({
        filter: { id_gte: 100 },
        pagination: { page, perPage: 10 },
        ...more,
    });
    const list = (page, more = {}, resource = 'posts') => provider.getList(resource, paramsOf(page, more));

    /** Whether asking for this page made any request. */
    async function reads(page, more = {}, resource = 'posts') {
        const before = getList.mock.calls.length;
        await list(page, more, resource);
        return getList.mock.calls.length > before;
    }
    return { provider, base, getList, list, reads, change };
}

describe("the client fallback's rows", () => {
    it('serve a page turn with no request', async () => {
        const { list, getList, provider } = setUp();
        await list(1);
        await provider.getOne('posts', { id: 1 });
        await provider.getMany('posts', { ids: [1] });
        getList.mockClear();
        const [second, last] = [await list(2), await list(110)];
        expect([second.data[0].id, second.total, last.data[9].id]).toEqual([110, 1100, 1199]);
        expect(getList).not.toHaveBeenCalled();
    });

    it.each([
        [[1], 1],
        [[1, 2], 2],
        [[1, 2, 3], 2],
        [[3], 1],
    ])('are read again after the pages %j, for page %i', async (pages, page) => {
        const { list, change } = setUp();
        for (const each of pages) await list(each);
        await change();
        expect((await list(page)).data[0].version).toBe(2);
    });

    it('are read once when an infinite list refreshes all of its pages', async () => {
        const { reads } = setUp();
        const made = [];
        for (const page of [1, 2, 3, 1, 2, 3]) made.push(await reads(page));
        expect(made).toEqual([true, false, false, true, false, false]);
    });

    it.each([
        { filter: { id_gte: 101 } },
        { filter: { id_gte: 100, status: 'a' } },
        { sort: { field: 'id', order: 'DESC' } },
        { meta: { token: 'another' } },
        { meta: { token: new Map() } },
        { pagination: { page: 2, perPage: 25 } },
        { target: 'author_id', id: 2 },
    ])('do not serve a request that differs by %o', async more => {
        const { list, reads } = setUp();
        await list(1, { meta: { token: new Map([['a', 1]]) } });
        await list(1);
        expect(await reads(2, more)).toBe(true);
    });

    it('are kept for each resource, and beside the counts of some tabs', async () => {
        const { list, reads } = setUp();
        await list(1);
        for (const id_gte of [900, 1000, 1100])
            await list(1, { filter: { id_gte }, pagination: { page: 1, perPage: 1 } });
        expect([await reads(2, {}, 'comments'), await reads(2)]).toEqual([true, false]);
    });

    it.each(['create', 'update', 'updateMany', 'delete', 'deleteMany', 'ban'])(
        'are dropped by %s on any resource',
        async method => {
            const { list, provider } = setUp();
            await list(1);
            await { ...provider }[method]('other', {});
            expect((await list(2)).data[0].version).toBe(2);
        },
    );

    it('are not kept if they were read while a write was under way, even one that fails', async () => {
        const { base } = setUp();
        let fail;
        base.slow = () => new Promise((_, reject) => (fail = reject));
        const provider = withMemoryFilters(base);
        const page = page =>
            provider.getList('posts', { filter: { id_gte: 1 }, pagination: { page, perPage: 5 } });
        const write = provider.slow();
        await page(1);
        fail(new Error('half done'));
        await expect(write).rejects.toThrow('half done');
        base.getList.mockClear();
        await page(2);
        expect(base.getList).toHaveBeenCalled();
    });

    it('are not kept if a write came while they were being read', async () => {
        const { list, provider, getList, reads } = setUp();
        getList.mockImplementationOnce(async (...args) => {
            const page = await getList(...args);
            await provider.update('posts', {});
            return page;
        });
        await list(1);
        expect(await reads(2)).toBe(true);
    });

    it.each([
        [{}, 60_000],
        [{ keepFor: 500 }, 500],
    ])('with %j last %i ms, however many pages are turned', async (settings, lifetime) => {
        vi.useFakeTimers();
        const { list, reads } = setUp(settings);
        await list(1);
        vi.advanceTimersByTime(lifetime - 1);
        expect(await reads(2)).toBe(false);
        vi.advanceTimersByTime(1);
        expect([vi.getTimerCount(), await reads(3)]).toEqual([0, true]);
    });

    it('are not kept with keepFor: 0', async () => {
        const { list, reads } = setUp({ keepFor: 0 });
        await list(1);
        expect(await reads(2)).toBe(true);
    });

    it('are at most twice maxRows, and the oldest go first', async () => {
        const { list, reads } = setUp({ maxRows: 1200 });
        for (const resource of ['a', 'b', 'c']) await list(1, {}, resource);
        expect([await reads(2, {}, 'c'), await reads(2, {}, 'b'), await reads(2, {}, 'a')]).toEqual([
            false,
            false,
            true,
        ]);
    });

    it('are those of at most 20 requests', async () => {
        const { list, reads } = setUp({}, 120);
        for (let resource = 0; resource <= 20; resource++) await list(1, {}, `r${resource}`);
        expect([await reads(2, {}, 'r1'), await reads(2, {}, 'r0')]).toEqual([false, true]);
    });

    it("are not read again for react-query's retries of a refusal, but are after them", async () => {
        vi.useFakeTimers();
        const { list, getList } = setUp();
        const refused = () => expect(list(1, { filter: { distance_lte: 2 } })).rejects.toThrow('distance');
        await refused();
        getList.mockClear();
        for (const delay of [1000, 2000, 4000]) {
            vi.advanceTimersByTime(delay);
            await refused();
        }
        expect(getList).not.toHaveBeenCalled();
        vi.advanceTimersByTime(1000);
        await refused();
        expect(getList).toHaveBeenCalled();
    });

    it("are read again after the server's own failure", async () => {
        const { list, getList } = setUp();
        getList.mockRejectedValueOnce(new Error('down'));
        await expect(list(1)).rejects.toThrow('down');
        expect((await list(1)).total).toBe(1100);
    });

    it.each([{ keepFor: -1 }, { keepFor: Infinity }, { maxEmptyPages: 0 }, { pageSize: 0.5 }])(
        'cannot be set to %o',
        async settings => {
            await expect(setUp(settings).list(1)).rejects.toThrow(TypeError);
        },
    );
});
