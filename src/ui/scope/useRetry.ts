import { useCallback, useId, useRef } from 'react';
import { useGetOne, type AdminContextProps, type UseGetOneOptions } from 'react-admin';
import { FilterError } from '../../core/errors.js';
import type { Retry } from '../config/types.js';

type QueryClient = NonNullable<AdminContextProps['queryClient']>;

type ShouldRetry = (failures: number, error: Error) => boolean;

const REACT_QUERY_RETRIES = 3;

/**
 * A `retry` for a query of ours that gives up on a `FilterError`, which would only be thrown again. Any other failure
 * is retried as `given` says, or else as the admin's query client does.
 */
export function useRetry(resource: string, method: string, given: Retry | undefined): ShouldRetry {
    const client = useRef<QueryClient>(undefined);
    // react-admin does not export `useQueryClient`, and an import of react-query could load a second copy of its
    // context. A query function is handed the client, so one runs that requests nothing.
    useGetOne('stacked_filters.retry', { id: useId() }, {
        enabled: given === undefined,
        networkMode: 'always',
        staleTime: 0,
        gcTime: 0,
        queryFn: (context: { client?: QueryClient }) => {
            client.current = context.client;
            return null;
        },
    } as UseGetOneOptions);

    return useCallback(
        (failures, error) => {
            if (error instanceof FilterError) return false;
            const defaults = client.current?.defaultQueryOptions({ queryKey: [resource, method] });
            const retry = given ?? defaults?.retry ?? REACT_QUERY_RETRIES;
            if (typeof retry === 'function') return retry(failures, error);
            return typeof retry === 'number' ? failures < retry : retry;
        },
        [given, method, resource],
    );
}
