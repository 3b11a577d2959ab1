import { useBasename, useCanAccess, useResourceDefinitions } from 'react-admin';

/** Whether the user may list a resource: false until that is known, and true where there is no resource. */
export function useCanList(resource: string | undefined): boolean {
    const { canAccess, error } = useCanAccess(
        resource ? { action: 'list', resource } : { action: 'list', resource: 'none', enabled: false },
    );
    return !resource || (!!canAccess && !error);
}

export const useListedResources = (): string[] =>
    Object.values(useResourceDefinitions()).flatMap(({ name, hasList }) => (hasList ? name : []));

export const useDashboardLink = (): string => useBasename() || '/';
