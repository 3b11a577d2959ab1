import { useContext, useEffect, useReducer, useState } from 'react';
import { DataProviderContext, useListContext } from 'react-admin';
import type { FilterCapabilities, ForComponents } from '../../provider/types.js';
import { askCapabilities } from './askCapabilities.js';

/** A list that filters by itself says so in its context, and then its resource's backend does not matter. */
export interface ListWithCapabilities {
    filterCapabilities?: FilterCapabilities & ForComponents;
}

/** What the list's backend has said of itself. */
export interface Backend {
    /** Undefined until it has said, and for a provider that cannot say. */
    capabilities?: FilterCapabilities & ForComponents;
    isPending: boolean;
    /** Asks again. The last answer stands meanwhile. */
    refresh: () => void;
}

export function useCapabilities(): Backend {
    const list = useListContext();
    const { resource } = list;
    const own = (list as ListWithCapabilities).filterCapabilities;
    // Not useDataProvider: it logs a provider's failure and hands it to checkError, which may log the user out.
    const dataProvider = useContext(DataProviderContext);
    const [answer, setAnswer] = useState<{ resource: string; capabilities?: FilterCapabilities }>();
    const [attempt, refresh] = useReducer((count: number) => count + 1, 0);
    const canAsk = !own && !!resource && !!dataProvider?.getFilterCapabilities;

    useEffect(() => {
        if (!canAsk) return;
        let isCurrent = true;
        void askCapabilities(dataProvider!, resource).then(said => {
            // A Proxy provider seems to have every method, and can answer with anything.
            const capabilities = typeof said?.supports === 'function' ? said : undefined;
            if (isCurrent) setAnswer({ resource, capabilities });
        });
        return () => {
            isCurrent = false;
        };
    }, [attempt, canAsk, dataProvider, resource]);

    const isAnswered = answer?.resource === resource;
    return {
        capabilities: own ?? (isAnswered ? answer?.capabilities : undefined),
        isPending: canAsk && !isAnswered,
        refresh,
    };
}
