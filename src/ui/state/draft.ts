import type { Filter } from '../../core/options.js';
import {
    isRefusal,
    isShadowed,
    leavesOf,
    mapRows,
    problemsOf,
    rowsOf,
    sourceOf,
    type Group,
    type Item,
    type Row,
} from './items.js';
import type { StoredFilter } from './readFilter.js';
import { enterValue, isSame } from './values.js';
import { writeFilter } from './writeFilter.js';

/** A filter that is being edited. It changes only through `reduceDraft`. */
export interface Draft {
    root: Group;
    unoffered: Item[];
    /** Whether one item is edited on its own, as behind a chip. */
    isPartial: boolean;
    /** The id of that item. */
    onlyId?: string;
    /** The list state that it last saw. */
    followed: Outline;
    /** The list state that it has asked for itself, as by an undo. When that comes, the draft keeps its edits. */
    awaited?: Outline;
    /** What "Remove all filters" took away, until the next edit. */
    removed?: Removed;
    /** The inputs that hold something which is not yet a value, such as half a date, by their ids. */
    incomplete: Record<string, { source: string; text?: string }>;
    /** Where the user goes on after the last edit. The first of these places that has a control is taken. */
    focus: Place[];
    /**
     * Ids and slots count up from here. They are numbers because react-admin labels an input that has no `label`
     * by what follows the last number in its source, which is then "Value".
     */
    lastId: number;
}

export interface Removed {
    /** The rows as they were on screen, edits included. */
    root: Group;
    /** The conditions that list state held. */
    applied: Item[];
}

export const holdsAnything = ({ root, applied }: Removed): boolean =>
    applied.length > 0 || leavesOf(root).some(leaf => leaf.kind !== 'blank');

/** An item, one cell of a row, or the form's buttons. */
export type Place = { id: string; cell?: 'operator' | 'value' } | 'actions';

/** What the inputs hold, by slot. It stays in react-hook-form until it is needed, so that typing renders one row. */
export type FormValues = Record<string, { value: unknown }>;

export const valuesOf = ({ root }: Draft): FormValues =>
    Object.fromEntries(rowsOf(root).map(row => [row.slot, { value: row.value }]));

/** The draft with the values that its inputs hold, read in the user's locale. */
export function withValues(draft: Draft, values: FormValues, locale: string): Draft {
    const items = mapRows(draft.root.items, row => enterValue(row, values[row.slot]?.value, locale));
    return { ...draft, root: { ...draft.root, items } };
}

/** The items that the form shows. The others are written back as they are. */
export function shownItems({ root, unoffered, isPartial, onlyId }: Draft): Item[] {
    const all = [...root.items, ...unoffered];
    return isPartial ? all.filter(item => item.id === onlyId) : all;
}

export const isEditable = (draft: Draft, row: Row): boolean =>
    !draft.isPartial || shownItems(draft).flatMap(rowsOf).includes(row);

/** Whether the input with this source, or a part of it, holds something that is not yet a value. */
export const isIncomplete = ({ incomplete }: Draft, name: string): boolean =>
    Object.values(incomplete).some(({ source }) => source.startsWith(name));

/** The names in a row's picker that have yet to be resolved. */
export const unresolvedText = ({ incomplete }: Draft, row: Row): string | undefined =>
    Object.values(incomplete).find(({ source, text }) => source === sourceOf(row) && text)?.text;

/** What a form says, without its ids, its blank rows and its groups that change nothing. */
export interface Outline {
    conditions: Filter;
    unoffered: Filter;
    /**
     * How many items carry a warning. That can change while the filter does not, as when a config loads. Refusals
     * do not count, since they come and go with the keys of other filter UIs.
     */
    warnings: number;
}

export const outlineOf = (items: Item[], unoffered: Item[]): Outline => ({
    conditions: writeFilter(items),
    unoffered: writeFilter(unoffered),
    warnings: items.flatMap(problemsOf).filter(problem => !isRefusal(problem)).length,
});

export const saysTheSame = (draft: Draft, stored: StoredFilter): boolean =>
    isSame(outlineOf([draft.root], draft.unoffered), outlineOf(stored.items, stored.unoffered));

/** Whether Apply has anything to write. Writing a shadowed row again moves it beside the permanent filter. */
export const needsWriting = (draft: Draft, stored: StoredFilter): boolean =>
    !saysTheSame(draft, stored) || stored.items.flatMap(rowsOf).some(isShadowed);
