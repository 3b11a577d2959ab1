import { useMemo } from 'react';
import { useListContext } from 'react-admin';
import type { Filter } from '../../core/options.js';
import { readListState, type ListState } from '../state/listState.js';
import { useScope } from './useScope.js';

export interface ListStateController extends ListState {
    setState: (filter: Filter) => void;
}

/** The filter of the surrounding list as items, and the way to change it. */
export function useListState(): ListStateController {
    const { capabilities, config, groups, refusedWith } = useScope();
    const { filterValues, filter, displayedFilters, setFilters } = useListContext();
    return useMemo(
        () => ({
            ...readListState(filterValues ?? {}, filter, { capabilities, config, groups, refusedWith }),
            // Saved queries are matched by `displayedFilters` too, and <ReferenceManyField> would wipe it.
            setState: state => setFilters(state, displayedFilters),
        }),
        [capabilities, config, displayedFilters, filter, filterValues, groups, refusedWith, setFilters],
    );
}
