import { FilterError } from '../core/errors.js';
import type { TranslateOptions } from '../core/options.js';
import { conditionsOf, type Condition, type FilterTree } from '../core/tree.js';
import { compilePredicate } from '../core/evaluator/compilePredicate.js';
import type { ListParams, ListResult } from './provider.js';

type Fetch = (params: ListParams) => Promise<ListResult>;
type Rows = ListResult['data'];

const PAGE_SIZE = 500;

/** Reads every row that the backend's part of a filter selects, applies the rest, and cuts out the page. */
export async function finishInMemory(
    fetch: Fetch,
    params: ListParams,
    remainder: FilterTree,
    maxRows: number,
    options: TranslateOptions,
): Promise<ListResult> {
    const conditions = conditionsOf(remainder);
    const { rows, first } = await fetchAll(fetch, params, maxRows, conditions[0]?.key ?? '');
    for (const condition of conditions) checkFetched(rows, condition);
    const matches = rows.filter(compilePredicate(remainder, options));
    const { page = 1, perPage: asked = -1 } = params.pagination ?? {};
    // Some apps ask for every row with -1.
    const perPage = asked < 0 ? matches.length : asked;
    return {
        ...first,
        data: matches.slice((page - 1) * perPage, page * perPage),
        total: matches.length,
        pageInfo: { hasPreviousPage: page > 1, hasNextPage: page * perPage < matches.length },
    };
}

/**
 * What was not fetched would pass for empty, as where a provider gives a relation only its id. An optional column
 * of the record itself cannot be told from one that is left out when it is null.
 */
function checkFetched(rows: Rows, { key, field }: Condition): void {
    if (!field.relations.length && field.nullable !== false) return;
    let owners: unknown[] = rows;
    for (const step of field.path.split('.')) {
        const values = owners.map(owner => (owner as Rows[number])[step]);
        if (values.length && values.every(value => value === undefined)) {
            const reason = `the fetched records do not include "${field.path}". Have the provider fetch it.`;
            throw new FilterError('unsupported', key, reason);
        }
        owners = values.flat().filter(value => value != null);
    }
}

async function fetchAll(
    fetch: Fetch,
    params: ListParams,
    maxRows: number,
    key: string,
): Promise<{ rows: Rows; first: ListResult }> {
    const byId = new Map<unknown, Rows[number]>();
    const fullSize = Math.min(PAGE_SIZE, maxRows + 1);
    let perPage = fullSize;
    let isSparse = false;
    let first: ListResult | undefined;
    for (let page = 1; ; page++) {
        params.signal?.throwIfAborted();
        const result = await fetch({ ...params, pagination: { page, perPage } });
        params.signal?.throwIfAborted();
        const { data, pageInfo } = result;
        // Providers make NaN of the `*` in a Content-Range, and some say -1 for "unknown".
        const total = result.total! >= 0 ? result.total : undefined;
        first ??= result;
        const known = byId.size;
        for (const row of data) byId.set(row.id ?? row, row);
        const hasMore = pageInfo?.hasNextPage ?? (total == null ? byId.size > known : byId.size < total);
        // A cursor API can send empty pages without end, so pages count as well as rows.
        if (Math.max(byId.size, total ?? 0, page - 1) > maxRows) {
            const reason = `it would have to be applied to more than ${maxRows} rows in the browser.`;
            throw new FilterError('too_large', key, `${reason} Narrow the list with another filter.`);
        }
        if (!hasMore) return { rows: [...byId.values()], first };
        if (!pageInfo?.hasNextPage && byId.size === known) {
            const reason = `the backend counts ${total} rows but its pages hold ${known}. Try again, or sort by id.`;
            throw new FilterError('unsupported', key, reason);
        }
        if (isSparse || data.length >= perPage) continue;
        // A short page is a cap, past which the offsets would skip rows, until the smaller pages come short too:
        // then the backend filters each page after cutting it, as DynamoDB does, and larger ones are quicker.
        const size = page === 1 && perPage === fullSize && data.length ? data.length : fullSize;
        if (!pageInfo?.hasNextPage) {
            perPage = Math.min(perPage, size);
            continue;
        }
        isSparse = size === fullSize;
        if (size !== perPage) {
            // A cursor is only good for the page size that it was given for.
            [page, perPage] = [0, size];
            byId.clear();
        }
    }
}
