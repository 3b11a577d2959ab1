import { useMemo } from 'react';
import { useListContext } from 'react-admin';
import { refusalOf, rowsOf, type Item } from '../state/items.js';
import { readFilter, type StoredFilter } from '../state/readFilter.js';
import { writeFilter } from '../state/writeFilter.js';
import { isPlainObject, type Filter } from '../../core/options.js';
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
    const { capabilities, config, groups } = useScope();
    const { filterValues, filter, displayedFilters, setFilters } = useListContext();
    return useMemo(() => {
        const permanent = isPlainObject(filter) ? filter : {};
        const stored = readFilter(filterValues ?? {}, config, permanent);
        const error = capabilities?.check?.({ ...filterValues, ...permanent });
        for (const row of stored.items.flatMap(rowsOf)) row.problem ??= refusalOf(row, error);
        return {
            ...stored,
            permanent,
            stateWith(items, others) {
                const kept = { ...stored.foreign, ...writeFilter(others) };
                // Only a group can hold a key beside a permanent one.
                const taken = Object.keys(groups ? { ...kept, ...permanent } : kept);
                return { ...kept, ...writeFilter(items, taken) };
            },
            // Saved queries are matched by `displayedFilters` too, and <ReferenceManyField> would wipe it.
            setState: state => setFilters(state, displayedFilters),
        };
    }, [capabilities, config, displayedFilters, filter, filterValues, groups, setFilters]);
}
