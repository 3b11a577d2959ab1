import { useLocation, useStore, type GetListParams } from 'react-admin';
import { filterOf } from '../links.js';
import { useLocationState } from '../location/context.js';
import { useQueryCache } from '../location/useQueryCache.js';

/**
 * The filter of the list on screen, seen from outside that list. `viewKeys` are the keys that the menu's views of
 * it use.
 */
export function useListFilter(user: string, viewKeys: string[]): unknown {
    const { route, client } = useLocationState(user);
    const { search } = useLocation();
    const [stored] = useStore<{ filter?: object } | undefined>(`${route?.resource}.listParams`);
    const isInUrl = search.length > 1;
    const requested = useQueryCache(client, cache => {
        if (isInUrl || route?.action !== 'list' || viewKeys.length === 0) return undefined;
        const requests = cache
            .getQueryCache()
            .findAll({ queryKey: [route.resource, 'getList'], type: 'active' })
            .map(query => query.queryKey[2] as GetListParams | undefined)
            // A <Count> asks for one row.
            .filter(params => params?.pagination?.perPage !== 1);
        return requests.length === 1 ? (requests[0]?.filter as object | undefined) : undefined;
    });

    if (isInUrl) return filterOf(search) ?? {};
    if (!requested) return stored?.filter ?? {};
    // `filterDefaultValues` show only in the request, mixed with the permanent filter. No view sets a key of that.
    const isUsers = (key: string) => viewKeys.includes(key) || key in Object(stored?.filter);
    return JSON.parse(
        JSON.stringify(Object.fromEntries(Object.entries(requested).filter(([key]) => isUsers(key)))),
    );
}
