import { isValidSavedQuery, type ListControllerResult, type SavedQuery, type SortPayload } from 'react-admin';
import type { Filter } from '../../core/options.js';
import { isEqual } from '../scope/isEqual.js';
import { withRelatedKept } from '../state/writeLasting.js';

export interface Preset {
    /** Text or a translation key. */
    label: string;
    filter: Filter;
    /** Without these two, the list keeps its own. */
    sort?: SortPayload;
    perPage?: number;
}

/** A saved filter or a preset. */
export interface View {
    /** Tells it from the others, a preset of the same name included. */
    id: string;
    name: string;
    value: { filter?: Filter; sort?: SortPayload; perPage?: number; displayedFilters?: unknown };
    /** Undefined for a preset, which the user cannot change. */
    query?: SavedQuery;
}

export const savedId = (label: string): string => `saved ${label}`;

/** The store may hold anything. */
export const readableQueries = (stored: unknown): SavedQuery[] =>
    (Array.isArray(stored) ? stored : []).filter(query => query && isValidSavedQuery(query));

export const viewsOf = (
    presets: readonly Preset[],
    queries: SavedQuery[],
    translate: (label: string) => string,
): View[] => [
    ...presets.map(({ label, ...value }) => ({ id: `preset ${label}`, name: translate(label), value })),
    ...queries.map(query => ({ id: savedId(query.label), name: query.label, value: query.value, query })),
];

/** Puts a view in place of the list's filter. */
export function showView({ value }: View, list: ListControllerResult): void {
    list.setFilters(withRelatedKept(value.filter ?? {}, list.filter), value.displayedFilters);
    // <SavedQueriesList> marks a query as selected only if these match too.
    if (value.sort && !isEqual(value.sort, list.sort)) list.setSort(value.sort);
    if (value.perPage && value.perPage !== list.perPage) list.setPerPage(value.perPage);
}
