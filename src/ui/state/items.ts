import type { Filter } from '../../core/options.js';
import { findOperator } from '../config/operators.js';
import type { FilterDefinition, FilterOperator, FiltersConfig } from '../config/types.js';
import type { english as refusals } from '../i18n/englishRefusals.js';
import type { TextKey } from '../i18n/useText.js';
import type { TextArguments } from '../i18n/useTranslateOr.js';

// What the form and the chips show of a filter: rows, groups of them, and entries that no row can show.

/** Something to tell the user about an item. */
export interface Problem {
    text: TextKey | TextKey<typeof refusals>;
    args?: TextArguments;
    /** It tells of a `FilterError`. */
    isRefusal?: boolean;
}

/** Ids tell items apart on screen, and never reach list state. An item has none until a draft takes it in. */
export const NO_ID = '';

export type NewId = () => string;

/** A row whose field has yet to be picked. */
export interface BlankRow {
    kind: 'blank';
    id: string;
}

export interface Row {
    kind: 'row';
    id: string;
    /**
     * Names the value in the form. A cleared value moves to a new slot, which leaves no old text, error or
     * default behind in an input.
     */
    slot: string;
    field: string;
    definition: FilterDefinition;
    operator: FilterOperator;
    value: unknown;
    /** Under "At least one", "None" or "All", what the rows of its relation have to meet. It then has no value. */
    where?: Group;
    /** What it held under operators of other types, by type, so that a change back loses nothing. */
    earlier?: Record<string, unknown>;
    /** What its picker had yet to resolve when an earlier form closed. */
    unresolved?: string;
    /** The entry that it was loaded from, which is written back as it was until the row is edited. A relation's is written from `where`. */
    origin?: Filter;
    /** The names of its picked values, where a suggestion knows them. */
    names?: string[];
    /** What was wrong with it when it was loaded. */
    problem?: Problem;
}

/** A stored entry that no row can show. It is kept as it is until the user removes it. */
export interface Flagged {
    kind: 'flagged';
    id: string;
    /** Undefined where the whole filter is not an object. */
    key?: string;
    value: unknown;
    problem: Problem;
}

export type Match = 'all' | 'any' | 'none' | 'not_all';

/** The ways in which a group can combine its items, in the order that the form lists them. */
export const MATCHES: Record<Match, { joins: 'and' | 'or'; isNegated: boolean; opposite: Match }> = {
    all: { joins: 'and', isNegated: false, opposite: 'not_all' },
    any: { joins: 'or', isNegated: false, opposite: 'none' },
    none: { joins: 'or', isNegated: true, opposite: 'any' },
    not_all: { joins: 'and', isNegated: true, opposite: 'all' },
};

export interface Group {
    kind: 'group';
    id: string;
    match: Match;
    items: Item[];
}

export type Item = BlankRow | Row | Flagged | Group;

export const groupOf = (match: Match, items: Item[]): Group => ({ kind: 'group', id: NO_ID, match, items });

export const keyOf = ({ field, operator, where }: Row): string =>
    `${field}${where ? '.' : '_'}${operator.value}`;

export const whereOf = (item: Item): Group | undefined => (item.kind === 'row' ? item.where : undefined);

/** The items as one group, which is that very group where it is all that they are. */
export function asGroup(items: Item[]): Group {
    const [first] = items;
    return items.length === 1 && first.kind === 'group' ? first : groupOf('all', items);
}

/** Whether the list's permanent filter overrides a stored row. */
export const isShadowed = (row: Row): boolean => row.problem?.text === 'errors.permanent';

export const isRefusal = (problem: Problem): boolean => !!problem.isRefusal;

/** The name of a row's value in react-hook-form. */
export const sourceOf = (row: Row): string => `${row.slot}.value`;

/** The name under which a row's field reports text that matches none. */
export const fieldSourceOf = (row: Row): string => `${row.slot}.field`;

/** The name in react-hook-form of a message about a row's field or operator. */
export const operatorSourceOf = (row: Row): string => `${row.slot}.operator`;

/** All but the groups, in the order of the form. A relation's row comes before those that it holds. */
export function leavesOf(item: Item): Exclude<Item, Group>[] {
    if (item.kind === 'group') return item.items.flatMap(leavesOf);
    const where = whereOf(item);
    return where ? [item, ...leavesOf(where)] : [item];
}

/** The leaves that say something by themselves, which a relation's row does only while it holds none. */
export const conditionsOf = (item: Item): Exclude<Item, Group>[] =>
    leavesOf(item).filter(leaf => !whereOf(leaf)?.items.length);

export const rowsOf = (item: Item): Row[] => leavesOf(item).filter(leaf => leaf.kind === 'row');

/** The rows, without those that a relation's row holds. */
export function outerRowsOf(item: Item): Row[] {
    if (item.kind === 'group') return item.items.flatMap(outerRowsOf);
    return item.kind === 'row' ? [item] : [];
}

/** The problems with which an item, or those in it, were loaded. */
export const problemsOf = (item: Item): Problem[] =>
    leavesOf(item).flatMap(leaf => (leaf.kind !== 'blank' && leaf.problem ? [leaf.problem] : []));

/** Changes every item below a group, innermost first. Undefined removes one. */
export function mapItems(group: Group, change: (item: Item) => Item | undefined): Group {
    function changedInside(item: Item): Item {
        if (item.kind === 'group') return mapItems(item, change);
        if (item.kind !== 'row' || !item.where) return item;
        return { ...item, where: change(mapItems(item.where, change)) as Group };
    }
    return { ...group, items: group.items.flatMap(item => change(changedInside(item)) ?? []) };
}

/** Changes every row in these items, however deep it lies. */
export const mapRows = (items: Item[], change: (row: Row) => Row): Item[] =>
    mapItems(groupOf('all', items), item => (item.kind === 'row' ? change(item) : item)).items;

/** The row under today's config, whose choices may have loaded since the row was made. */
export function underConfig(row: Row, config: FiltersConfig): Row {
    const definition = config[row.field] ?? row.definition;
    return { ...row, definition, operator: findOperator(definition, row.operator.value) ?? row.operator };
}
