import { useId, useState } from 'react';
import { useGetOne, type AdminContextProps, type UseGetOneOptions } from 'react-admin';

export type QueryCacheClient = NonNullable<AdminContextProps['queryClient']>;

/**
 * Calls back with the admin's query client. react-admin does not export `useQueryClient`, and an import of react-query
 * could load a second copy of its context. A query function is handed the client, so one runs that requests nothing.
 */
export function useHandedClient(
    isWanted: boolean,
    take: (client: QueryCacheClient | undefined) => void,
): void {
    useGetOne('stacked_filters.client', { id: useId() }, {
        enabled: isWanted,
        networkMode: 'always',
        staleTime: 0,
        gcTime: 0,
        queryFn: (context: { client?: QueryCacheClient }) => {
            take(context.client);
            return null;
        },
    } as UseGetOneOptions);
}

/** That client, from the render after it is known. */
export function useQueryCacheClient(): QueryCacheClient | undefined {
    const [client, setClient] = useState<QueryCacheClient>();
    useHandedClient(!client, setClient);
    return client;
}
