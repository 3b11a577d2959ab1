import { useMemo } from 'react';
import { useListContext } from 'react-admin';
import type { Item } from '../draft/items.js';
import { readFilter, type StoredFilter } from '../draft/readFilter.js';
import { writeFilter } from '../draft/writeFilter.js';
import { isPlainObject, type Filter } from '../model/options.js';
import { useScope } from './FiltersScope.js';

export interface ListFilter extends StoredFilter {
    /** The `filter` prop of the list, which wins over a user's key of the same name. */
    permanent: Filter;
    /** The list state in which these are the form's conditions and the other keys that are kept. */
    stateWith: (items: Item[], others: Item[]) => Filter;
    setState: (filter: Filter) => void;
}

/** List state, which is the only applied state, as items. */
export function useStoredFilter(): ListFilter {
    const { config, groups } = useScope();
    const { filterValues, filter, setFilters } = useListContext();
    return useMemo(() => {
        const permanent = isPlainObject(filter) ? filter : {};
        const stored = readFilter(filterValues ?? {}, config, permanent);
        return {
            ...stored,
            permanent,
            stateWith(items, others) {
                const kept = { ...stored.foreign, ...writeFilter(others) };
                // Only a group can hold a key beside a permanent one.
                const taken = Object.keys(groups ? { ...kept, ...permanent } : kept);
                return { ...kept, ...writeFilter(items, taken) };
            },
            // With no second argument `displayedFilters` stays, by which saved queries are matched.
            setState: state => setFilters(state),
        };
    }, [config, filter, filterValues, groups, setFilters]);
}
