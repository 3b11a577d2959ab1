import type { FilterError } from '../../core/errors.js';
import { isPlainObject, type Filter } from '../../core/options.js';
import type { FilterCapabilities, ForComponents } from '../../provider/types.js';
import type { FiltersConfig } from '../config/types.js';
import { isRefusal, keyOf, mapRows, type Flagged, type Item, type Problem, type Row } from './items.js';
import { readFilter, type StoredFilter } from './readFilter.js';
import { unheededSearch } from './unheededSearch.js';
import { isSame } from './values.js';
import { writeLasting } from './writeLasting.js';
import { writeFilter } from './writeFilter.js';

/** Words a `FilterError` for the user. */
export type RefusedWith = (error: FilterError) => Problem;

/** What the config, the backend and the user's rights together allow in one list. */
export interface Allowed {
    config: FiltersConfig;
    groups: boolean;
    /** The `related` prop of the components. */
    related?: boolean;
    capabilities?: FilterCapabilities & ForComponents;
    refusedWith: RefusedWith;
}

/** List state, which is the only applied state, as items. */
export interface ListState extends StoredFilter {
    /** The `filter` prop of the list, which wins over a user's key of the same name. */
    permanent: Filter;
    /** Why the backend refuses the list's filter as it stands. */
    refusal?: Refused;
    /** The list state in which these are the form's conditions, and the unoffered keys that are kept. */
    stateWith: (items: Item[], unoffered: Item[]) => Filter;
}

/** A problem, and the key that it is about. */
export interface Refused {
    key: string;
    problem: Problem;
}

export function readListState(filterValues: Filter, filterProp: unknown, allowed: Allowed): ListState {
    const permanent = isPlainObject(filterProp) ? filterProp : {};
    const stored = readFilter(filterValues, allowed.config, permanent);
    const refusal = worded(allowed.capabilities?.check?.({ ...filterValues, ...permanent }), allowed);
    // A key that the app names in `passthrough`, and the form does not offer, belongs to another filter UI.
    const appKeys = stored.unoffered.filter(({ key = '', value }) =>
        allowed.capabilities?.isPassthrough?.(key, value),
    );
    const passthrough = { ...stored.passthrough, ...writeFilter(appKeys) };
    return {
        passthrough,
        unoffered: stored.unoffered.filter(item => !appKeys.includes(item)),
        items: mapRows(stored.items, row =>
            withRefusal(row, worded(unheededSearch(row, allowed), allowed) ?? refusal),
        ),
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

export const worded = (error: FilterError | undefined, { refusedWith }: Allowed): Refused | undefined =>
    error && { key: error.key, problem: refusedWith(error) };

/** What to say of a key that no row can show: what is wrong with its value, if the wrapper can tell. */
export function problemOfFlagged({ key, value, problem }: Flagged, allowed: Allowed): Problem {
    const error = key === undefined ? undefined : allowed.capabilities?.check?.({ [key]: value });
    return error?.code === 'invalid_value' ? allowed.refusedWith(error) : problem;
}

/** The backend's refusal of a filter, if it is about this row. */
export function refusalOf(row: Row, refused: Refused | undefined): Problem | undefined {
    if (!refused) return undefined;
    const isAboutRow = refused.key === keyOf(row) || Object.hasOwn(row.origin ?? {}, refused.key);
    return isAboutRow ? refused.problem : undefined;
}

/** The row, marked by this refusal and by no earlier one. Any other problem of its own comes first. */
export function withRefusal(row: Row, refused: Refused | undefined): Row {
    if (row.problem && !isRefusal(row.problem)) return row;
    const problem = refusalOf(row, refused);
    return isSame(problem, row.problem) ? row : { ...row, problem };
}
