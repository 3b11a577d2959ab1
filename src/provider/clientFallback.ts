import { FilterError } from '../core/errors.js';
import { compilePredicate } from '../core/evaluator/compilePredicate.js';
import type { TranslateOptions } from '../core/options.js';
import { conditionsOf, type Condition, type FilterTree } from '../core/tree.js';
import { allPages, identityOf, MissingRowsError, totalOf, type FetchPage } from './paging.js';
import type { ListParams, ListResult, Row } from './types.js';

const PAGE_SIZE = 500;

/** Reads every row that the backend's part of a filter selects, applies the rest, and cuts out the page. */
export async function finishInMemory(
    fetchList: (params: ListParams) => Promise<ListResult>,
    params: ListParams,
    remainder: FilterTree,
    maxRows: number,
    options: TranslateOptions,
): Promise<ListResult> {
    const fetchPage: FetchPage = async (page, perPage) => {
        params.signal?.throwIfAborted();
        const result = await fetchList({ ...params, pagination: { page, perPage } });
        params.signal?.throwIfAborted();
        return result;
    };
    const conditions = conditionsOf(remainder);
    const all = await readAll(fetchPage, maxRows, conditions[0]?.key ?? '');
    for (const condition of conditions) checkFetched(all.data, condition);
    const matches = all.data.filter(compilePredicate(remainder, options));
    return { ...all, ...pageOf(matches, params.pagination) };
}

/** The first page's result, with the rows of all the pages. `key` is for messages. */
async function readAll(fetchPage: FetchPage, maxRows: number, key: string): Promise<ListResult> {
    const rows = new Map<unknown, Row>();
    let first: ListResult | undefined;
    try {
        for await (const { number, ...page } of allPages(fetchPage, Math.min(PAGE_SIZE, maxRows + 1))) {
            first ??= page;
            if (number === 1) rows.clear();
            for (const row of page.data) rows.set(identityOf(row), row);
            // A cursor API can send empty pages without end, so pages count as well as rows.
            if (Math.max(rows.size, totalOf(page) ?? 0, number - 1) > maxRows) {
                const reason = `it would have to be applied to more than ${maxRows} rows in the browser.`;
                throw new FilterError('too_large', key, `${reason} Narrow the list with another filter.`);
            }
        }
    } catch (error) {
        if (!(error instanceof MissingRowsError)) throw error;
        throw new FilterError('unsupported', key, `${error.message} Try again, or sort by id.`);
    }
    return { ...first, data: [...rows.values()] };
}

/**
 * A field that was not fetched would pass for empty, as where a provider gives a relation only its id. An optional
 * column of the record itself is not checked, since many APIs leave it out when it is null.
 */
function checkFetched(rows: Row[], { key, field }: Condition): void {
    if (!field.relations.length && field.nullable !== false) return;
    let owners: unknown[] = rows;
    for (const step of field.path.split('.')) {
        const values = owners.map(owner => (owner as Row)[step]);
        if (values.length && values.every(value => value === undefined)) {
            const reason = `the fetched records do not include "${field.path}". Have the provider fetch it.`;
            throw new FilterError('unsupported', key, reason);
        }
        owners = values.flat().filter(value => value != null);
    }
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
