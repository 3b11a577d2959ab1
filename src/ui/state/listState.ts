import type { FilterError } from '../../core/errors.js';
import { isPlainObject, type Filter } from '../../core/options.js';
import type { FilterCapabilities, ForComponents } from '../../provider/types.js';
import type { FiltersConfig } from '../config/types.js';
import { isRefusal, keyOf, mapRows, type Item, type Problem, type Row } from './items.js';
import { readFilter, type StoredFilter } from './readFilter.js';
import { unheededSearch } from './unheededSearch.js';
import { isSame } from './values.js';
import { writeLasting } from './writeLasting.js';
import { writeFilter } from './writeFilter.js';

/** What the config, the backend and the user's rights together allow in one list. */
export interface Allowed {
    config: FiltersConfig;
    groups: boolean;
    /** The `related` prop of the components. */
    related?: boolean;
    capabilities?: FilterCapabilities & ForComponents;
}

/** List state, which is the only applied state, as items. */
export interface ListState extends StoredFilter {
    /** The `filter` prop of the list, which wins over a user's key of the same name. */
    permanent: Filter;
    /** Why the backend refuses the list's filter as it stands. */
    refusal?: FilterError;
    /** The list state in which these are the form's conditions, and the unoffered keys that are kept. */
    stateWith: (items: Item[], unoffered: Item[]) => Filter;
}

export function readListState(filterValues: Filter, filterProp: unknown, allowed: Allowed): ListState {
    const permanent = isPlainObject(filterProp) ? filterProp : {};
    const stored = readFilter(filterValues, allowed.config, permanent);
    const refusal = allowed.capabilities?.check?.({ ...filterValues, ...permanent });
    // A key that the app names in `passthrough`, and the form does not offer, belongs to another filter UI.
    const appKeys = stored.unoffered.filter(({ key = '', value }) =>
        allowed.capabilities?.isPassthrough?.(key, value),
    );
    const passthrough = { ...stored.passthrough, ...writeFilter(appKeys) };
    return {
        passthrough,
        unoffered: stored.unoffered.filter(item => !appKeys.includes(item)),
        items: mapRows(stored.items, row => withRefusal(row, unheededSearch(row, allowed) ?? refusal)),
        permanent,
        refusal,
        stateWith(items, unoffered) {
            // Every wrapper reads `_and`, even one whose backend has no groups.
            const canGroup = allowed.groups || !!allowed.capabilities?.check;
            const kept = { ...passthrough, ...writeLasting(unoffered, Object.keys(passthrough), canGroup) };
            // Only a group can hold a key beside a permanent one.
            const taken = Object.keys(allowed.groups ? { ...kept, ...permanent } : kept);
            return { ...kept, ...writeLasting(items, taken, canGroup) };
        },
    };
}

export const refusedWith = (error: FilterError): Problem => ({
    text: 'errors.unsupported',
    args: { reason: error.message },
});

/** The backend's refusal of a filter, if it is about this row. */
export function refusalOf(row: Row, error: FilterError | undefined): Problem | undefined {
    if (!error) return undefined;
    const isAboutRow = error.key === keyOf(row) || Object.hasOwn(row.origin ?? {}, error.key);
    return isAboutRow ? refusedWith(error) : undefined;
}

/** The row, marked by this refusal and by no earlier one. Any other problem of its own comes first. */
export function withRefusal(row: Row, error: FilterError | undefined): Row {
    if (row.problem && !isRefusal(row.problem)) return row;
    const problem = refusalOf(row, error);
    return isSame(problem, row.problem) ? row : { ...row, problem };
}
