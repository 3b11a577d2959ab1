import { useMemo } from 'react';
import { useCanAccessResources } from 'react-admin';
import type { FiltersConfig } from '../config/types.js';

/** The fields that the user may filter on. Undefined while the auth provider has yet to say. */
export function useAllowedConfig(
    config: FiltersConfig,
    resource: string,
    checkAccess: boolean,
): FiltersConfig | undefined {
    const entries = checkAccess ? Object.entries(config) : [];
    const reads = useCanAccessResources({
        action: 'read',
        resources: entries.map(([name]) => `${resource}.${name}`),
        enabled: checkAccess,
    });
    const lists = useCanAccessResources({
        action: 'list',
        resources: entries.flatMap(([, definition]) => definition.built?.picker?.reference ?? []),
        enabled: checkAccess,
    });
    // One character a field, which keeps the result the same object for as long as the answers are the same.
    const verdicts = entries
        .map(([name, { built }]) => {
            const reference = built?.picker?.reference;
            const mayRead = reads.canAccess?.[`${resource}.${name}`];
            return mayRead && (!reference || lists.canAccess?.[reference]) ? 'y' : 'n';
        })
        .join('');
    const allowed = useMemo(
        () => Object.fromEntries(Object.entries(config).filter((_entry, index) => verdicts[index] === 'y')),
        [config, verdicts],
    );
    if (!checkAccess) return config;
    return reads.isPending || lists.isPending ? undefined : allowed;
}
