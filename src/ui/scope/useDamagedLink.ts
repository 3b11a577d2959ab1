import { useSyncExternalStore } from 'react';
import { useListContext } from 'react-admin';

const listeners = new Set<() => void>();
/** The address whose warning the user has removed. A list that keeps out of the URL does not change it. */
let dismissed: string | undefined;

function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    window.addEventListener('popstate', listener);
    return () => {
        listeners.delete(listener);
        window.removeEventListener('popstate', listener);
    };
}

/** It reads the window, since the oldest react-admin that we support does not export its router's hooks. */
function hasDamagedFilter(): boolean {
    const { href, hash, search } = window.location;
    const query = hash.includes('?') ? hash.slice(hash.indexOf('?')) : search;
    const filter = new URLSearchParams(query).get('filter');
    // A page's own `?filter=mine` is none of react-admin's.
    if (href === dismissed || !filter || !/^\s*(\{|%7B)/i.test(filter)) return false;
    try {
        JSON.parse(filter);
        return false;
    } catch {
        return true;
    }
}

/** Whether the URL has a filter that is no JSON, as when a link is cut off. react-admin ignores it without a word. */
export function useDamagedLink(): { isDamaged: boolean; drop: () => void } {
    const { filterValues, displayedFilters, setFilters } = useListContext();
    return {
        isDamaged: useSyncExternalStore(subscribe, hasDamagedFilter, () => false),
        drop() {
            dismissed = window.location.href;
            listeners.forEach(listener => listener());
            // This writes the URL anew.
            setFilters(filterValues, displayedFilters);
        },
    };
}
