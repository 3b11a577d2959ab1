import { useEffect, useState } from 'react';
import { useGetOne, type RaRecord } from 'react-admin';
import { useMay } from '../useResources.js';
import type { ResourceRoute } from './resourceRoute.js';
import type { QueryCacheClient } from '../../ui/scope/useQueryCacheClient.js';
import { useQueryCache } from './useQueryCache.js';

/** How long a page has to ask for its record, in milliseconds. It may be lazy, or behind an access check. */
const PATIENCE = 1000;

/** A list fills the cache too, so a query that something watches comes first. */
function recordQuery(client: QueryCacheClient, { resource, id }: ResourceRoute) {
    const queries = client.getQueryCache().findAll({ queryKey: [resource, 'getOne', { id }] });
    return queries.find(query => query.getObserversCount() > 0) ?? queries.at(0);
}

/** Loads the record of a page that never asks for it. */
function useUnaskedRecord(client: QueryCacheClient | undefined, route: ResourceRoute | null): void {
    const [unasked, setUnasked] = useState<ResourceRoute>();
    useEffect(() => {
        if (!client || route?.id === undefined) return;
        const timer = setTimeout(() => {
            if (!recordQuery(client, route)?.getObserversCount()) setUnasked(route);
        }, PATIENCE);
        return () => clearTimeout(timer);
    }, [client, route]);

    const due = unasked === route ? unasked : undefined;
    const isAllowed = useMay(due?.action ?? 'show', due?.resource);
    useGetOne(due?.resource ?? '', { id: due?.id }, { enabled: !!due && isAllowed, retry: false });
}

/** The record of an edit or show page, read from the page's own query whatever `meta` that has. */
export function usePageRecord(
    client: QueryCacheClient | undefined,
    route: ResourceRoute | null,
): RaRecord | undefined {
    useUnaskedRecord(client, route);
    return useQueryCache(client, cache => {
        const state = route?.id === undefined ? undefined : recordQuery(cache, route)?.state;
        return state?.status === 'success' ? (state.data as RaRecord) : undefined;
    });
}
