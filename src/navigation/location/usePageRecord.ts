import { useEffect } from 'react';
import { useAuthProvider, useDataProvider, type RaRecord } from 'react-admin';
import type { ResourceRoute } from './resourceRoute.js';
import { useQueryCache, type QueryCacheClient } from './useQueryCache.js';

/** How long a page has to ask for its record, in milliseconds. It may be lazy, or behind an access check. */
const PATIENCE = 1000;

/** The record of an edit or show page, read from the page's own query whatever `meta` that has. */
export function usePageRecord(
    client: QueryCacheClient | undefined,
    route: ResourceRoute | null,
): RaRecord | undefined {
    const { resource, action, id } = route ?? {};
    const dataProvider = useDataProvider();
    const authProvider = useAuthProvider();

    // Only a page that never asks for its record has it loaded here.
    useEffect(() => {
        if (!client || !resource || !action || id === undefined) return;
        const queryKey = [resource, 'getOne', { id }];
        const load = async () => {
            if (client.getQueryCache().findAll({ queryKey }).length > 0) return;
            if (authProvider?.canAccess && !(await authProvider.canAccess({ resource, action }))) return;
            const queryFn = async () => (await dataProvider.getOne(resource, { id })).data;
            await client.fetchQuery({ queryKey, queryFn, retry: false });
        };
        // A record that cannot be had is shown by its id.
        const timer = setTimeout(() => load().catch(() => {}), PATIENCE);
        return () => clearTimeout(timer);
    }, [client, resource, action, id, dataProvider, authProvider]);

    return useQueryCache(client, cache => {
        if (id === undefined) return undefined;
        const queries = cache.getQueryCache().findAll({ queryKey: [resource, 'getOne', { id }] });
        const { state } = queries.find(query => query.getObserversCount() > 0) ?? queries[0] ?? {};
        return state?.status === 'success' ? (state.data as RaRecord) : undefined;
    });
}
