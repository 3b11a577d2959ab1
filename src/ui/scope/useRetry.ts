import { useCallback, useRef } from 'react';
import { FilterError } from '../../core/errors.js';
import type { Retry } from '../config/types.js';
import { useHandedClient, type QueryCacheClient } from './useQueryCacheClient.js';

type ShouldRetry = (failures: number, error: Error) => boolean;

const REACT_QUERY_RETRIES = 3;

/**
 * A `retry` for a query of ours that gives up on a `FilterError`, which would only be thrown again. Any other failure
 * is retried as `given` says, or else as the admin's query client does.
 */
export function useRetry(resource: string, method: string, given: Retry | undefined): ShouldRetry {
    const client = useRef<QueryCacheClient>(undefined);
    useHandedClient(given === undefined, handed => (client.current = handed));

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
