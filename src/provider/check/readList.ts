import type { Filter } from '../../core/options.js';
import { totalOf } from '../paging.js';
import type { ListResult, Row } from '../types.js';
import type { Source } from './source.js';
import type { Id } from './types.js';

export interface Paging {
    /** A size that the server is known to serve in full. */
    perPage: number;
    /** Until this page, an empty one is not the end if it promises another. DynamoDB filters after it cuts. */
    minPages: number;
    maxPages: number;
    /** No further page is read once there are this many rows. */
    enoughRows: number;
}

/** The start of a list, and what its pages showed. */
export interface Reading {
    /** Each row once. */
    rows: Row[];
    /** As they came, with any that a page repeats. */
    ids: Id[];
    total?: number;
    /** The last page that held a new row. */
    pages: number;
    /** The list has no other rows. */
    isComplete: boolean;
    /** Its pages ended, with another number of rows than the total. */
    isMiscounted: boolean;
    /** The client fallback always gives both a total and `pageInfo`, which few providers do. */
    hasTotalAndPageInfo: boolean;
}

/** The same for the id 1 and the id '1'. */
export const keyOf = (row: Row): string => String(row.id);

/** Whether a page says that it is the last, once so many rows have come. Undefined if it does not say. */
export function saysEnd(page: ListResult, received: number): boolean | undefined {
    if (page.pageInfo?.hasNextPage != null) return !page.pageInfo.hasNextPage;
    const total = totalOf(page);
    return total === undefined ? undefined : received >= total;
}

/**
 * Reads a few pages of a list. Unlike `allPages`, it stops at a bound, keeps the faults that it meets, and tells a
 * list that ended from one that was cut short, since only the first proves that a row is missing.
 */
export async function readList(source: Source, filter: Filter, paging: Paging): Promise<Reading> {
    const rows = new Map<string, Row>();
    const ids: Id[] = [];
    let total: number | undefined;
    let pages = 1;
    let hasEnded = false;
    let hasTotalAndPageInfo = false;

    for (let number = 1; number <= paging.maxPages && !hasEnded && rows.size < paging.enoughRows; number++) {
        const page = await fetchOrEmpty(source, filter, number, paging.perPage);
        // Some servers answer a page past the last with the last again, which is no duplicate.
        const fresh = page.data.filter(row => !rows.has(keyOf(row)));
        for (const row of fresh) {
            rows.set(keyOf(row), row);
            ids.push(row.id as Id);
        }
        if (fresh.length) pages = number;
        // Past the last page, a total may be that of the empty page.
        if (number === 1 || page.data.length) total = totalOf(page);
        hasTotalAndPageInfo ||= total !== undefined && page.pageInfo !== undefined;

        const mayFillLater = !!page.pageInfo?.hasNextPage && number < paging.minPages;
        if (!fresh.length) hasEnded = !mayFillLater;
        else hasEnded = saysEnd(page, ids.length) ?? page.data.length < paging.perPage;
    }

    const isComplete = hasEnded && ids.length >= (total ?? 0);
    const isMiscounted = hasEnded && total !== undefined && total !== rows.size;
    return { rows: [...rows.values()], ids, total, pages, isComplete, isMiscounted, hasTotalAndPageInfo };
}

/** Django REST framework answers 404 past the last page, and PostgREST 416. */
async function fetchOrEmpty(source: Source, filter: Filter, page: number, size: number): Promise<ListResult> {
    try {
        return await source.fetchPage(filter, page, size);
    } catch (error) {
        const { status } = Object(error) as { status?: unknown };
        if (page > 1 && (status === 404 || status === 416)) return { data: [] };
        throw error;
    }
}
