import { useMemo } from 'react';
import { useListContext } from 'react-admin';
import { isPlainObject, type Filter } from '../../core/options.js';
import { readBareKeys, type BareKey } from '../state/bareKeys.js';
import type { Problem } from '../state/items.js';
import { withRelatedKept } from '../state/writeLasting.js';
import { useScope } from './useScope.js';
import type { ListStateController } from './useListState.js';

/** A list whose `filter` is only the first value of its state can say in its context what that value was. */
export interface ListWithSeed {
    seedFilter?: Filter;
}

export interface RemovableKey extends BareKey {
    problem?: Problem;
    remove: () => void;
}

/** The bare keys of the surrounding list that the user may remove. */
export function useBareKeys({ refusal, permanent, setState }: ListStateController): RemovableKey[] {
    const { config: allowed, declared, isPending } = useScope();
    const list = useListContext();
    const { filterValues } = list;
    const fixed = fixedFilterOf(list);
    return useMemo(() => {
        if (isPending || !fixed) return [];
        return readBareKeys(filterValues, { declared, allowed, fixed }).map(key => ({
            ...key,
            problem: refusal?.key === key.field ? refusal.problem : undefined,
            remove: () => setState(withRelatedKept(key.stateWithout(), permanent)),
        }));
    }, [allowed, declared, filterValues, fixed, isPending, permanent, refusal, setState]);
}

const NO_FILTER: Filter = {};

/**
 * The filter that the app gave a list. Undefined for <ReferenceManyField> and `useList`, which mix theirs into list
 * state and have no `filter` in their context, so that any bare key there may be the list's scope.
 */
function fixedFilterOf(list: ListWithSeed & { filter?: unknown }): Filter | undefined {
    if (!('filter' in list)) return list.seedFilter;
    return isPlainObject(list.filter) ? list.filter : NO_FILTER;
}
