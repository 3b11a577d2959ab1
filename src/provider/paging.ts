import { signatureOf } from './signature.js';
import type { ListResult, Row } from './types.js';

export type FetchPage = (page: number, perPage: number) => Promise<ListResult>;

export interface Page extends ListResult {
    /** From 1. A second page 1 means that the reading has started again, and replaces all before it. */
    number: number;
}

/** The backend counts more rows than its pages hold, as happens when their order changes from page to page. */
export class MissingRowsError extends Error {
    constructor(total: number, found: number) {
        super(`the backend counts ${total} rows but its pages hold ${found}.`);
    }
}

/** How many pages are asked for together, where a total tells that they exist. */
const PAGES_AT_ONCE = 4;

/**
 * Every page of a list, read by the protocol that its first page shows. `size` is the most rows to ask for in one.
 * `maxEmptyPages` in a row end the reading, since some providers always say that there is a next page.
 */
export async function* allPages(fetch: FetchPage, size: number, maxEmptyPages = 5): AsyncGenerator<Page> {
    const fetchPage = knowingRepeats(fetch);
    const first = await fetchPage(1, size);
    yield { ...first, number: 1 };
    const total = totalOf(first);
    if (first.pageInfo?.hasNextPage != null) yield* pagesByPageInfo(fetchPage, first, size, maxEmptyPages);
    else if (total !== undefined) yield* pagesByTotal(fetchPage, first, size, total);
    else yield* pagesUntilNothingNew(fetchPage, first, size);
}

/**
 * Rows with no id are told apart as objects, so a page that comes again is given the objects that it had before.
 * One whose rows are all alike may well be followed by another such, and is no repeat.
 */
function knowingRepeats(fetchPage: FetchPage): FetchPage {
    const pages = new Map<string, Row[]>();
    return async (number, perPage) => {
        const page = await fetchPage(number, perPage);
        if (page.data[0]?.id != null) return page;
        const rows = page.data.map(signatureOf);
        if (new Set(rows).size < 2) return page;
        const data = pages.get(rows.join()) ?? page.data;
        pages.set(rows.join(), data);
        return { ...page, data };
    };
}

/** Providers make NaN of the `*` in a Content-Range, and some say -1 for "unknown". */
export const totalOf = ({ total }: ListResult): number | undefined =>
    total != null && total >= 0 ? total : undefined;

/** What tells one row from another, when pages overlap. */
export const identityOf = (row: Row): unknown => row.id ?? row;

/** A short first page shows a cap on the size. Asking for more than that would make the offsets skip rows. */
export const cappedSize = (first: ListResult, size: number): number =>
    Math.min(first.data.length || size, size);

/** Adds a page's rows to those seen so far, and says whether any of them was new. */
function addRows(seen: Set<unknown>, { data }: ListResult): boolean {
    const before = seen.size;
    for (const row of data) seen.add(identityOf(row));
    return seen.size > before;
}

async function* pagesByTotal(
    fetchPage: FetchPage,
    first: ListResult,
    size: number,
    firstTotal: number,
): AsyncGenerator<Page> {
    const seen = new Set<unknown>();
    let hasNewRows = addRows(seen, first);
    let total = firstTotal;
    const perPage = cappedSize(first, size);
    let number = 2;
    while (seen.size < total) {
        if (!hasNewRows) throw new MissingRowsError(total, seen.size);
        // Some servers answer 404 past their last page.
        const pagesLeft = Math.ceil((total - seen.size) / perPage);
        const numbers = Array.from({ length: Math.min(pagesLeft, PAGES_AT_ONCE) }, (_, at) => number + at);
        for (const page of await Promise.all(numbers.map(each => fetchPage(each, perPage)))) {
            yield { ...page, number };
            number += 1;
            hasNewRows = addRows(seen, page);
            total = totalOf(page) ?? total;
        }
    }
}

/** A backend that ignores paging sends the same rows again, so it is not enough to wait for an empty page. */
async function* pagesUntilNothingNew(
    fetchPage: FetchPage,
    first: ListResult,
    size: number,
): AsyncGenerator<Page> {
    const seen = new Set<unknown>();
    let page = first;
    for (let number = 2; addRows(seen, page); number++) {
        page = await fetchPage(number, cappedSize(first, size));
        yield { ...page, number };
    }
}

/**
 * Here a short page has two possible causes. The backend may cap the size, so a short first page is taken for that.
 * If a later page comes short too, the backend filters each page after cutting it, as DynamoDB does, and full pages
 * are quicker. A cursor is only good for the size that it was given for, so each change of size starts again.
 *
 * Once a backend has shown that it filters after cutting, no run of empty pages is taken for the end.
 */
async function* pagesByPageInfo(
    fetchPage: FetchPage,
    first: ListResult,
    size: number,
    maxEmptyPages: number,
): AsyncGenerator<Page> {
    let perPage = cappedSize(first, size);
    let number = perPage < size ? 1 : 2;
    let page = first;
    const seen = new Set<unknown>();
    let emptyPages = addRows(seen, first) ? 0 : 1;
    let filtersAfterCutting = false;
    while (page.pageInfo?.hasNextPage && (filtersAfterCutting || emptyPages < maxEmptyPages)) {
        const followsShortPage = number > 1 && page.data.length < perPage;
        page = await fetchPage(number, perPage);
        yield { ...page, number };

        if (number === 1) seen.clear();
        const hasNewRows = addRows(seen, page);
        emptyPages = hasNewRows ? 0 : emptyPages + 1;
        const isNoCap = perPage < size && page.data.length < perPage;
        if ((hasNewRows && followsShortPage) || (isNoCap && number === 1)) filtersAfterCutting = true;

        number += 1;
        if (isNoCap) {
            perPage = size;
            number = 1;
            emptyPages = 0;
        }
    }
}
