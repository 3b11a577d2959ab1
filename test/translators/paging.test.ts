import { expect, it, vi } from 'vitest';
import { allPages, MissingRowsError } from '../../src/provider/paging.js';

const rows = Array.from({ length: 7 }, (_, id) => ({ id }));

const PROTOCOLS = {
    total: () => ({ total: rows.length }),
    pageInfo: end => ({ pageInfo: { hasNextPage: end < rows.length } }),
    neither: () => ({}),
};

/** A backend that sends at most `cap` rows, and works out the offset from the size that it was asked for. */
function backend(protocol, cap = Infinity) {
    const requests = [];
    async function fetchPage(page, perPage) {
        requests.push(`${page}×${perPage}`);
        const start = (page - 1) * perPage;
        const end = start + Math.min(perPage, cap);
        return { data: rows.slice(start, end), ...PROTOCOLS[protocol](end) };
    }
    return { fetchPage, requests };
}

async function read(pages) {
    let all = [];
    for await (const { number, data } of pages) all = number === 1 ? data : [...all, ...data];
    return all;
}

it.each([
    ['total', ['1×3', '2×3', '3×3']],
    ['pageInfo', ['1×3', '2×3', '3×3']],
    ['neither', ['1×3', '2×3', '3×3', '4×3']],
])('reads every row by %s, and then stops', async (protocol, expected) => {
    const { fetchPage, requests } = backend(protocol);
    expect(await read(allPages(fetchPage, 3))).toEqual(rows);
    expect(requests).toEqual(expected);
});

it.each(Object.keys(PROTOCOLS))('skips no row by %s where the backend caps the size', async protocol => {
    expect(await read(allPages(backend(protocol, 2).fetchPage, 5))).toEqual(rows);
});

it('asks for a page only when it is wanted', async () => {
    const { fetchPage, requests } = backend('total');
    await allPages(fetchPage, 3).next();
    expect(requests).toEqual(['1×3']);
});

it('fails where the pages hold fewer rows than the total', async () => {
    await expect(read(allPages(async () => ({ data: rows, total: 9 }), 7))).rejects.toThrow(MissingRowsError);
});

it('asks for a few pages at a time where there is a total, and for none past the last', async () => {
    const many = Array.from({ length: 25 }, (_, id) => ({ id }));
    const asked = [];
    let open = 0;
    let mostOpen = 0;
    async function fetchPage(page, perPage) {
        asked.push(page);
        mostOpen = Math.max(mostOpen, ++open);
        // The later pages answer first.
        await new Promise(resolve => setTimeout(resolve, 10 - page));
        open -= 1;
        return { data: many.slice((page - 1) * perPage, page * perPage), total: many.length };
    }
    expect(await read(allPages(fetchPage, 4))).toEqual(many);
    expect([asked, mostOpen]).toEqual([[1, 2, 3, 4, 5, 6, 7], 4]);
});

it.each([
    ['some rows', rows, 5, 7],
    ['a short page', rows, 500, 9],
    ['no row', [], 500, 5],
])('stops soon on %s where there is always a next page', async (_what, all, size, requests) => {
    const fetchPage = vi.fn(async (page, perPage) => ({
        data: all.slice((page - 1) * perPage, page * perPage),
        pageInfo: { hasNextPage: true },
    }));
    expect(await read(allPages(fetchPage, size))).toEqual(all);
    expect(fetchPage).toHaveBeenCalledTimes(requests);
});

it('stops soon where every page is the same, and there is always a next one', async () => {
    const fetchPage = vi.fn(async () => ({ data: rows, pageInfo: { hasNextPage: true } }));
    await read(allPages(fetchPage, 7));
    expect(fetchPage).toHaveBeenCalledTimes(6);
});

/** It cuts pages out of 100 items, and then filters them. */
const sparse = ids => async (page, perPage) => ({
    data: ids.filter(id => id >= (page - 1) * perPage && id < page * perPage).map(id => ({ id })),
    pageInfo: { hasNextPage: page * perPage < 100 },
});

it.each([[[3, 99]], [[12, 99]]])(
    'reads past any run of empty pages once %j show that pages are filtered',
    async ids => {
        expect((await read(allPages(sparse(ids), 5))).map(row => row.id)).toEqual(ids);
    },
);

it('reads past as many empty pages as it is told to', async () => {
    expect(await read(allPages(sparse([99]), 5, Infinity))).toEqual([{ id: 99 }]);
});
