import { useState } from 'react';
import { useListContext, useSavedQueries, type SavedQuery } from 'react-admin';
import { readableQueries } from './views.js';

/** A deletion or an update, which can be undone. */
export interface Change {
    kind: 'deleted' | 'updated';
    /** The query as it was, and where it stood. */
    query: SavedQuery;
    index: number;
}

export interface SavedFiltersController {
    queries: SavedQuery[];
    save: (label: string) => void;
    /** Gives it the list's present filter, sort and page size. */
    update: (query: SavedQuery) => void;
    rename: (query: SavedQuery, label: string) => void;
    remove: (query: SavedQuery) => void;
    lastChange?: Change;
    undo: () => void;
}

/** A resource's saved queries, in the store key and format of react-admin's <SavedQueriesList>. */
export function useSavedFilters(resource: string): SavedFiltersController {
    const { filterValues: filter, sort, perPage, displayedFilters } = useListContext();
    const [stored, setStored] = useSavedQueries(resource);
    const [changes, setChanges] = useState<Change[]>([]);
    // Entries that cannot be read are not shown, but are never written away.
    const all = Array.isArray(stored) ? stored : [];
    const value = { filter, sort, perPage, displayedFilters: displayedFilters as [] };
    const lastChange = changes.at(-1);

    const replace = (query: SavedQuery, next: SavedQuery[]): void =>
        setStored(all.flatMap(each => (each === query ? next : [each])));
    const record = (kind: Change['kind'], query: SavedQuery): void =>
        setChanges([...changes, { kind, query, index: all.indexOf(query) }]);

    return {
        queries: readableQueries(stored),
        lastChange,
        // A new name ends the undoing, which could otherwise bring back its twin.
        save(label) {
            setChanges([]);
            setStored([...all, { label, value }]);
        },
        rename(query, label) {
            setChanges([]);
            replace(query, [{ ...query, label }]);
        },
        update(query) {
            record('updated', query);
            replace(query, [{ ...query, value }]);
        },
        remove(query) {
            record('deleted', query);
            replace(query, []);
        },
        undo() {
            if (!lastChange) return;
            const { kind, query, index } = lastChange;
            setChanges(changes.slice(0, -1));
            if (kind === 'deleted') setStored([...all.slice(0, index), query, ...all.slice(index)]);
            else setStored(all.map(each => (each?.label === query.label ? query : each)));
        },
    };
}
