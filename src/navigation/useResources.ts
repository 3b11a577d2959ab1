import { useBasename, useCanAccess, useResourceDefinitions } from 'react-admin';

/** What `canAccess` says: false until that is known, and true where there is no resource. */
export function useMay(action: string, resource: string | undefined): boolean {
    const { canAccess, error } = useCanAccess(
        resource ? { action, resource } : { action, resource: 'none', enabled: false },
    );
    return !resource || (!!canAccess && !error);
}

export const useListedResources = (): string[] =>
    Object.values(useResourceDefinitions()).flatMap(({ name, hasList }) => (hasList ? name : []));

export const useDashboardLink = (): string => useBasename() || '/';
