import { useState } from 'react';
import { useListContext, type RaRecord } from 'react-admin';
import { isEqual } from '../scope/isEqual.js';
import { useQueryCacheClient, type QueryCacheClient } from '../scope/useQueryCacheClient.js';

/** What a list asks for beside its filter, sort and page. */
export interface ListRequest {
    method: 'getList' | 'getManyReference';
    params: { meta?: unknown; target?: unknown; id?: unknown };
}

type Page = { data?: RaRecord[] };

function requestBehind(
    rows: RaRecord[],
    resource: string,
    client: QueryCacheClient,
): ListRequest | undefined {
    const query = client
        .getQueryCache()
        .findAll({ queryKey: [resource], type: 'active' })
        .find(({ state }) => {
            const { data, pages } = (state.data ?? {}) as Page & { pages?: Page[] };
            return pages ? pages[0]?.data?.[0] === rows[0] : data === rows;
        });
    if (!query) return undefined;
    const [, method, { meta, target, id }] = query.queryKey as [string, string, ListRequest['params']];
    if (method === 'getManyReference') return { method, params: { meta, target, id } };
    return method === 'getList' || method === 'getInfiniteList'
        ? { method: 'getList', params: { meta } }
        : undefined;
}

/**
 * A list's context has neither its `meta` nor, in <ReferenceManyField>, its record, and a count without them would
 * be of other rows. The key of the query that fetched its rows has both. Undefined for a list that no query fills.
 */
export function useListRequest(): ListRequest | undefined {
    const client = useQueryCacheClient();
    const { data, resource } = useListContext();
    // While the next rows load, those on screen belong to no active query.
    const [request, setRequest] = useState<ListRequest>();
    const found = client && data && requestBehind(data, resource, client);
    if (found && !isEqual(found, request)) setRequest(found);
    return found || request;
}
