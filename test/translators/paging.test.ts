import { expect, it } from 'vitest';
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
