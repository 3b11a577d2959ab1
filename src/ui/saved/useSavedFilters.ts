import {
    isValidSavedQuery,
    useListContext,
    useResourceContext,
    useSavedQueries,
    type SavedQuery,
} from 'react-admin';
import { isSame } from '../state/values.js';
import { isPlainObject } from '../../core/options.js';

export interface SavedFiltersController {
    queries: SavedQuery[];
    /** Whether the list has a filter to save. */
    canSave: boolean;
    isActive: (query: SavedQuery) => boolean;
    save: (label: string) => void;
    apply: (query: SavedQuery) => void;
    remove: (query: SavedQuery) => void;
}

/** The list's saved queries, in the store key and format of react-admin's <SavedQueriesList>. */
export function useSavedFilters(): SavedFiltersController {
    const list = useListContext();
    const surrounding = useResourceContext();
    const [stored, setStored] = useSavedQueries(list.resource || surrounding || '');
    const { filterValues: filter, sort, perPage, displayedFilters } = list;
    // Entries that cannot be read are not shown, but are never written away.
    const all = Array.isArray(stored) ? stored : [];
    return {
        queries: all.filter(query => query && isValidSavedQuery(query)),
        canSave: isPlainObject(filter) && Object.keys(filter).length > 0,
        isActive: query => isSame(query.value.filter, filter),
        save: label =>
            setStored([
                ...all,
                { label, value: { filter, sort, perPage, displayedFilters: displayedFilters as [] } },
            ]),
        remove: query => setStored(all.filter(each => each !== query)),
        apply({ value }) {
            list.setFilters(value.filter ?? {}, value.displayedFilters);
            // <SavedQueriesList> marks a query as selected only if these match too.
            if (value.sort && !isSame(value.sort, sort)) list.setSort(value.sort);
            if (value.perPage && value.perPage !== perPage) list.setPerPage(value.perPage);
        },
    };
}
