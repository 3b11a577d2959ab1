import { useContext, useEffect, useState } from 'react';
import { DataProviderContext, useListContext } from 'react-admin';
import type { FilterCapabilities } from '../../provider/types.js';

/** A list that filters by itself says so in its context, and then its resource's backend does not matter. */
export interface ListWithCapabilities {
    filterCapabilities?: FilterCapabilities;
}

/** What the list's backend can answer. Undefined until it has said, and for a provider that cannot say. */
export function useCapabilities(): FilterCapabilities | undefined {
    const list = useListContext();
    const { resource } = list;
    const own = (list as ListWithCapabilities).filterCapabilities;
    // Not useDataProvider: it logs a provider's failure and hands it to checkError, which may log the user out.
    const dataProvider = useContext(DataProviderContext);
    const [answer, setAnswer] = useState<{ resource: string; capabilities: FilterCapabilities }>();

    useEffect(() => {
        if (own || !resource) return;
        let isCurrent = true;
        (async () => {
            const capabilities: FilterCapabilities | undefined =
                await dataProvider?.getFilterCapabilities?.(resource);
            // A Proxy provider seems to have every method, and can answer with anything.
            if (isCurrent && typeof capabilities?.supports === 'function')
                setAnswer({ resource, capabilities });
        })().catch(() => {});
        return () => {
            isCurrent = false;
        };
    }, [dataProvider, own, resource]);

    return own ?? (answer?.resource === resource ? answer.capabilities : undefined);
}
