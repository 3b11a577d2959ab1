import { compareNumbers, readNumber } from '../../core/numbers.js';
import { cappedSize } from '../paging.js';
import type { Row } from '../types.js';
import { readList, saysEnd, type Paging, type Reading } from './readList.js';
import type { Source } from './source.js';

/** Each filter may take as many pages as the sample did, so a server with small pages gets a small sample. */
const MAX_PAGES = 5;
/** What a react-admin reference input asks for, so any server that an admin uses takes it. */
const SAFE_PAGE_SIZE = 25;

/** The first rows of the resource, by id. */
export interface Sample extends Pick<Reading, 'rows' | 'total' | 'isComplete' | 'hasTotalAndPageInfo'> {
    /** The server was seen to sort by id, so an answer that has gone past an id has left that row out. */
    isSorted: boolean;
    /** How to read an answer far enough to meet every sampled row in it. */
    paging: Paging;
}

export async function readSample(source: Source, size: number): Promise<Sample> {
    const perPage = await findPageSize(source, size);
    const reading = await readList(
        source,
        {},
        { perPage, minPages: MAX_PAGES, maxPages: MAX_PAGES, enoughRows: size },
    );
    const rows = reading.rows.slice(0, size);
    const isComplete = reading.isComplete && rows.length === reading.rows.length;
    return {
        rows,
        total: reading.total,
        isComplete,
        hasTotalAndPageInfo: reading.hasTotalAndPageInfo,
        isSorted: !isComplete && isAscending(rows) && (await sortsBackwards(source, perPage)),
        paging: {
            perPage,
            minPages: reading.pages,
            maxPages: reading.pages + 1,
            enoughRows: isComplete ? Infinity : rows.length,
        },
    };
}

async function findPageSize(source: Source, size: number): Promise<number> {
    try {
        const page = await source.fetchPage({}, 1, size);
        return saysEnd(page, page.data.length) ? size : cappedSize(page, size);
    } catch (error) {
        // Some servers reject a size above their cap.
        if (size > SAFE_PAGE_SIZE) return findPageSize(source, SAFE_PAGE_SIZE);
        throw error;
    }
}

/** Rows in rising order prove nothing: a server that ignores `sort` gives them so until it picks another index. */
async function sortsBackwards(source: Source, perPage: number): Promise<boolean> {
    try {
        const { data } = await source.fetchPage({}, 1, perPage, 'DESC');
        return data.length > 1 && isAscending([...data].reverse());
    } catch {
        return false;
    }
}

export function comesBefore(row: Row, other: Row): boolean {
    const first = readNumber(row.id);
    const second = readNumber(other.id);
    if (first === undefined || second === undefined) return String(row.id) < String(other.id);
    return compareNumbers(first, second) < 0;
}

export const isAscending = (rows: Row[]): boolean =>
    rows.every((row, index) => index === 0 || comesBefore(rows[index - 1], row));
