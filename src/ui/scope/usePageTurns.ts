import { useEffect, useRef } from 'react';
import { useListContext } from 'react-admin';
import type { ForComponents } from '../../provider/types.js';
import { isSame } from '../state/values.js';

/**
 * Tells the client fallback what a provider cannot see. Going back to a page is no refresh, so it needs no request.
 * And once the list has left the screen, as it does at a logout, its rows must not be kept for whoever comes next.
 */
export function usePageTurns(capabilities: object | undefined): void {
    const keptRows = (capabilities as ForComponents | undefined)?.keptRows;
    const { resource, page, perPage, sort, filter, filterValues } = useListContext();
    const query = { resource, perPage, sort, filter, filterValues };
    const last = useRef({ page, query });

    useEffect(() => {
        const isTurn = last.current.page !== page && isSame(last.current.query, query);
        if (isTurn) keptRows?.announceTurn(resource, page);
        last.current = { page, query };
    });

    useEffect(() => {
        const drop = () => keptRows?.drop(resource);
        // Someone else may log in from another tab or window.
        window.addEventListener('blur', drop);
        return () => {
            window.removeEventListener('blur', drop);
            drop();
        };
    }, [keptRows, resource]);
}
