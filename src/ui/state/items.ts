import type { FilterDefinition, FilterOperator } from '../config/types.js';
import type { TextKey } from '../i18n/useText.js';
import type { TextArguments } from '../i18n/useTranslateOr.js';
import type { FilterError } from '../../core/errors.js';
import type { Filter } from '../../core/options.js';

/** Something to tell the user about an item. */
export interface Problem {
    text: TextKey;
    args?: TextArguments;
}

/** A row whose field has yet to be picked. */
export interface BlankRow {
    kind: 'blank';
    id: number;
}

export interface Row {
    kind: 'row';
    id: number;
    /**
     * Names the value in the form. A cleared value moves to a new slot, which leaves no old text, error or
     * default behind in an input.
     */
    slot: number;
    field: string;
    definition: FilterDefinition;
    operator: FilterOperator;
    value: unknown;
    /** The entry that it was loaded from, which is written back as it was until the row is edited. */
    origin?: Filter;
    problem?: Problem;
}

/** A stored entry that no row can show. It is kept as it is until the user removes it. */
export interface Flagged {
    kind: 'flagged';
    id: number;
    /** Undefined where the whole filter is not an object. */
    key?: string;
    value: unknown;
    problem: Problem;
}

export type Match = 'all' | 'any' | 'none' | 'not_all';

export interface Group {
    kind: 'group';
    id: number;
    match: Match;
    items: Item[];
}

export type Item = BlankRow | Row | Flagged | Group;

let lastId = 0;

/** Ids tell items apart on screen and never reach list state. */
export const newId = (): number => ++lastId;

export const blankRow = (): BlankRow => ({ kind: 'blank', id: newId() });

export const groupOf = (match: Match, items: Item[]): Group => ({ kind: 'group', id: newId(), match, items });

export const keyOf = (row: Row): string => `${row.field}_${row.operator.value}`;

/** The backend's refusal of a filter, if it is about this row. */
export const refusalOf = (row: Row, error: FilterError | undefined): Problem | undefined =>
    error && (error.key === keyOf(row) || Object.hasOwn(row.origin ?? {}, error.key))
        ? { text: 'errors.unsupported', args: { reason: error.message } }
        : undefined;

export const isShadowed = (row: Row): boolean => row.problem?.text === 'errors.permanent';

export const sourceOf = (row: Row): string => `${row.slot}.value`;

export const leavesOf = (item: Item): Exclude<Item, Group>[] =>
    item.kind === 'group' ? item.items.flatMap(leavesOf) : [item];

/** The first problem of an item, or of those in it. */
export const problemOf = (item: Item): Problem | undefined =>
    leavesOf(item).flatMap(leaf => (leaf.kind !== 'blank' && leaf.problem) || [])[0];

export const rowsOf = (item: Item): Row[] => leavesOf(item).filter(leaf => leaf.kind === 'row');

/** Changes every item below a group, innermost first. Undefined removes one. */
export const mapItems = (group: Group, change: (item: Item) => Item | undefined): Group => ({
    ...group,
    items: group.items.flatMap(item => change(item.kind === 'group' ? mapItems(item, change) : item) ?? []),
});

export const isSame = (first: unknown, second: unknown): boolean =>
    JSON.stringify(first) === JSON.stringify(second);
