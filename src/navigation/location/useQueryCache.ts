import { useCallback, useId, useState, useSyncExternalStore } from 'react';
import { useGetOne, type AdminContextProps, type UseGetOneOptions } from 'react-admin';

export type QueryCacheClient = NonNullable<AdminContextProps['queryClient']>;

/**
 * The admin's query client. react-admin does not export `useQueryClient`, and an import of react-query could
 * load a second copy of its context. A query function is handed the client, so one runs that requests nothing.
 */
export function useQueryCacheClient(): QueryCacheClient | undefined {
    const [client, setClient] = useState<QueryCacheClient>();
    useGetOne('stacked_filters.navigation', { id: useId() }, {
        enabled: !client,
        networkMode: 'always',
        staleTime: 0,
        gcTime: 0,
        queryFn: (context: { client: QueryCacheClient }) => {
            setClient(context.client);
            return null;
        },
    } as UseGetOneOptions);
    return client;
}

/** Follows what the page has requested, and requests nothing. `read` must give a stable value. */
export function useQueryCache<Value>(
    client: QueryCacheClient | undefined,
    read: (client: QueryCacheClient) => Value | undefined,
): Value | undefined {
    const subscribe = useCallback(
        // The cache also reports while another component renders, when React allows no update.
        (onChange: () => void) =>
            client?.getQueryCache().subscribe(() => queueMicrotask(onChange)) ?? (() => {}),
        [client],
    );
    const snapshot = () => client && read(client);
    return useSyncExternalStore(subscribe, snapshot, snapshot);
}
