import { useCallback, useSyncExternalStore } from 'react';
import type { QueryCacheClient } from '../../ui/scope/useQueryCacheClient.js';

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
