import { fromCriteria } from 'ra-stacked-filters/rest';
import { tableOptions, type Catalog } from 'ra-stacked-filters/schema';
import { toSqlList, type SqlListOptions } from 'ra-stacked-filters/sql';
import { FilterError, type Filter } from 'ra-stacked-filters/translators';
import { withIdField, withIdForKeys, withIds } from './ids.js';
import { selectRecords, type Database } from './records.js';

export interface Answer {
    status: number;
    headers?: Record<string, string>;
    body: unknown;
}

/** Answers ra-data-simple-rest's list requests for every resource of a catalog, and `/` with the catalog itself. */
export function readApi(described: Catalog, database: Database): (url: string) => Promise<Answer> {
    const catalog = withIdForKeys(described);

    async function list(resource: string, query: URLSearchParams): Promise<Answer> {
        const options = withIdField(tableOptions(catalog, resource, { depth: 1 }));
        const [field, order] = readPair<string>(query, 'sort') ?? ['id', 'ASC'];
        const [first, last] = readPair<number>(query, 'range') ?? [0, 999];
        const perPage = last - first + 1;
        const { rows, count } = toSqlList(
            {
                filter: readFilter(query, options),
                sort: { field, order },
                pagination: { page: first / perPage + 1, perPage },
            },
            options,
        );
        const records = await selectRecords(database, rows, options.fields);
        const [{ count: total }] = await database.run(count.sql, count.params);
        const headers = { 'content-range': `items ${first}-${first + records.length - 1}/${total}` };
        return { status: 200, headers, body: withIds(records, options) };
    }

    return async url => {
        try {
            const { pathname, searchParams } = new URL(url, 'http://localhost');
            const resource = decodeURIComponent(pathname.slice(1));
            if (resource === '') return { status: 200, body: catalog };
            if (Object.hasOwn(catalog, resource)) return await list(resource, searchParams);
            return { status: 404, body: { message: 'There is no such table.' } };
        } catch (error) {
            const isBadRequest = error instanceof FilterError || error instanceof URIError;
            if (isBadRequest) return { status: 400, body: { ...error, message: error.message } };
            console.error(error);
            return { status: 500, body: { message: "The query failed. See the server's log." } };
        }
    };
}

function readJson(query: URLSearchParams, name: string): unknown {
    try {
        return JSON.parse(query.get(name) ?? 'null');
    } catch {
        throw new FilterError('invalid_value', name, 'it is not JSON.');
    }
}

/** toSqlList checks the two items. */
function readPair<Item>(query: URLSearchParams, name: string): Item[] | null {
    const pair = readJson(query, name);
    if (pair === null || (Array.isArray(pair) && pair.length === 2)) return pair;
    throw new FilterError('invalid_value', name, 'expected a list of two.');
}

/** Criteria have their days resolved in the browser's zone. The keys beside them are bare fields, such as `id`. */
function readFilter(query: URLSearchParams, options: SqlListOptions): Filter {
    const filter = (readJson(query, 'filter') ?? {}) as Filter;
    const { criteria, ...keys } = filter;
    return criteria === undefined ? filter : { _and: [keys, fromCriteria(criteria, options)] };
}
