import { filterError } from '../core/errors.js';
import { compilePredicate } from '../core/evaluator/compilePredicate.js';
import { printTree } from '../core/printTree.js';
import { conditionsOf, type MeaningTree } from '../core/tree.js';
import { checkRecords, conditionsWithScopes } from './checkRecords.js';
import type { KeptRows } from './keptRows.js';
import { allPages, identityOf, MissingRowsError, totalOf, type FetchPage } from './paging.js';
import type { Plan } from './planRequest.js';
import { signatureOf } from './signature.js';
import { COUNTING, type ListParams, type ListResult, type Row, type WrapperOptions } from './types.js';

const PAGE_SIZE = 500;

/** A list request of which the backend answers only a part. */
interface PartialRequest {
    resource: string;
    fetchList: (params: ListParams) => Promise<ListResult>;
    /** The backend's part. */
    params: ListParams;
    remainder: MeaningTree;
    options: WrapperOptions;
    /** The same request at a moment that a page turn shares, since "the last hour" never means the same twice. */
    steady: Plan;
}

/** Reads every row that the backend's part of a filter selects, applies the rest, and cuts out the page. */
export async function finishInMemory(request: PartialRequest, keptRows: KeptRows): Promise<ListResult> {
    const { resource, params, remainder, options } = request;
    const { signal, pagination } = params;
    signal?.throwIfAborted();
    try {
        if (COUNTING in params) return await countMatches(request, keptRows);
        const signature = signatureWithoutPage(request);
        const pageRequest = { ...options.clientFallback!, resource, signature, page: pagination?.page ?? 1 };
        const read = async () => matchesAmong(await readRows(request), request);
        const matches = await keptRows.matches(pageRequest, read);
        return { ...matches, ...pageOf(matches.data, pagination) };
    } catch (error) {
        // Only now is it made a refusal, which would have been kept: asking again may well succeed.
        if (!(error instanceof MissingRowsError)) throw error;
        throw filterError(
            'unsupported',
            firstKey(remainder),
            `${error.message} Try again, or sort by id.`,
            'incomplete',
        );
    }
}

function signatureWithoutPage({ resource, steady, options }: PartialRequest): string | undefined {
    const { signal: _signal, pagination, ...query } = steady.params ?? {};
    const rest = steady.remainder && printTree(steady.remainder, options);
    return (
        rest && signatureOf([resource, query, pagination?.perPage, rest, options.timeZone, options.scopes])
    );
}

const firstKey = (tree: MeaningTree): string => conditionsOf(tree)[0]?.key ?? '';

/** Counts that leave the backend the same part share one reading. */
async function countMatches(request: PartialRequest, keptRows: KeptRows): Promise<ListResult> {
    const { resource, params, options } = request;
    const { signal: _signal, ...query } = params;
    const shared = { ...options.clientFallback!, resource, signature: signatureOf([resource, query]) };
    const matches = matchesAmong(await keptRows.toCount(shared, () => readRows(request)), request);
    return { ...matches, ...pageOf(matches.data, params.pagination) };
}

/** The first page's result, with the rows of all the pages. */
async function readRows({ fetchList, params, remainder, options }: PartialRequest): Promise<ListResult> {
    const { maxRows, maxEmptyPages, pageSize = PAGE_SIZE } = options.clientFallback!;
    const fetchPage: FetchPage = async (page, perPage) => {
        params.signal?.throwIfAborted();
        // Some providers delete keys from the filter that they are given.
        const result = await fetchList({
            ...params,
            filter: { ...params.filter },
            pagination: { page, perPage },
        });
        params.signal?.throwIfAborted();
        return result;
    };

    const found = new Map<unknown, Row>();
    let first: ListResult | undefined;
    const size = Math.min(pageSize, maxRows + 1);
    for await (const { number, ...page } of allPages(fetchPage, size, maxEmptyPages)) {
        first ??= page;
        if (number === 1) found.clear();
        for (const row of page.data) found.set(identityOf(row), row);
        // A cursor API can send empty pages without end, so pages count as well as rows. Under a very small `maxRows`,
        // the run of empty pages that ends a reading would pass that count.
        const pagesPastLimit = number - 1 > Math.max(maxRows, PAGE_SIZE);
        if (Math.max(found.size, totalOf(page) ?? 0) > maxRows || pagesPastLimit) {
            const reason = `it would have to be applied to more than ${maxRows} rows in the browser.`;
            throw filterError(
                'too_large',
                firstKey(remainder),
                `${reason} Narrow the list with another filter.`,
                'too_many_rows',
                maxRows,
            );
        }
    }

    return { ...first, data: [...found.values()] };
}

function matchesAmong(read: ListResult, { remainder, options }: PartialRequest): ListResult {
    const rows = read.data;
    for (const condition of conditionsWithScopes(remainder, options)) checkRecords(rows, condition, options);
    return { ...read, data: rows.filter(compilePredicate(remainder, options)) };
}

function pageOf(rows: Row[], pagination: ListParams['pagination']): ListResult {
    const { page = 1, perPage: asked = -1 } = pagination ?? {};
    // Some apps ask for every row with -1.
    const perPage = asked < 0 ? rows.length : asked;
    return {
        data: rows.slice((page - 1) * perPage, page * perPage),
        total: rows.length,
        pageInfo: { hasPreviousPage: page > 1, hasNextPage: page * perPage < rows.length },
    };
}
