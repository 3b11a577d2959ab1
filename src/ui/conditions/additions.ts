import type { Filter } from '../../core/options.js';
import { isOperator, oppositeOf } from '../../core/operators.js';
import { COUNT } from '../../core/syntax/entries.js';
import { isQuantifier } from '../config/relations.js';
import type { Item, Row } from '../state/items.js';
import type { Allowed, ListState } from '../state/listState.js';
import { isSame } from '../state/values.js';
import { writeFilter } from '../state/writeFilter.js';
import {
    holds,
    isListOf,
    listOperatorOf,
    listRow,
    valuesIn,
    valuesInBoth,
    type ListOperator,
} from './lists.js';

/** Conditions of the form's, and a search. */
export interface Conditions {
    items: Item[];
    /** The bare `q`. Undefined leaves that of the list as it is, and `''` removes it. */
    search?: string;
}

/** Works out what a list is to hold from what it holds. */
export type Change = (list: ListState) => Conditions;

export function stateOf(list: ListState, { items, search }: Conditions): Filter {
    const state = list.stateWith(items, list.unoffered);
    if (search === undefined) return state;
    const { q: _earlier, ...rest } = state;
    return search === '' ? rest : { ...state, q: search };
}

/** On a field with one value, a second condition of one of these kinds could only contradict or repeat the first. */
const RIVALS = [
    ['eq', 'eq_any', 'within', 'between', 'is_null'],
    ['gt', 'gte'],
    ['lt', 'lte'],
    ['starts_with'],
    ['ends_with'],
];

/** Each value of these lists narrows the rows further, so two such lists make one. */
export const CUMULATIVE: (ListOperator | undefined)[] = ['neq_any', 'ninc_any', 'inc'];

export const isCumulative = ({ operator }: Row): boolean =>
    CUMULATIVE.includes(listOperatorOf(operator.value));

export const saysSame = (first: Item, second: Item): boolean =>
    isSame(writeFilter([first]), writeFilter([second]));

/** Whether the first row drops just the rows that the second keeps. With `orMore`, it may drop others too. */
function excludes(first: Row, second: Row, orMore: boolean): boolean {
    const suffix = second.operator.value;
    if (
        isOperator(suffix) &&
        oppositeOf(suffix) === first.operator.value &&
        isSame(first.value, second.value)
    )
        return true;
    const [dropped, kept] = [valuesIn(first), valuesIn(second)];
    return (
        isListOf(first, first.field, 'neq_any') &&
        isListOf(second, first.field, 'eq_any') &&
        kept.every(value => holds(dropped, value)) &&
        (orMore || dropped.length === kept.length)
    );
}

/** Whether a new row takes the place of an earlier item. */
function replaces(row: Row, earlier: Item, { groups, config }: Allowed): boolean {
    if (earlier.kind !== 'row' || earlier.field !== row.field || isQuantifier(row.operator)) return false;
    const suffixes = [row.operator.value, earlier.operator.value];
    // With no groups there is room for one search of a field.
    if (!groups && suffixes.every(suffix => suffix === 'q')) return true;
    const isBehindMany = Object.keys(config).some(
        name => config[name].many && row.field.startsWith(`${name}.`),
    );
    const hasMany =
        row.definition.array || row.definition.many || (isBehindMany && !row.field.endsWith(COUNT));
    if (excludes(row, earlier, true) || excludes(earlier, row, !hasMany)) return true;
    return !hasMany && RIVALS.some(kind => suffixes.every(suffix => kind.includes(suffix)));
}

function mergedInto(earlier: Item, row: Row, allowed: Allowed): Row | undefined {
    const operator = listOperatorOf(row.operator.value);
    if (!operator || !isCumulative(row) || !isListOf(earlier, row.field, operator)) return undefined;
    const values = valuesInBoth(earlier, row);
    return values.length > valuesIn(earlier).length ? listRow(allowed, row.field, operator, values) : earlier;
}

/** A list's items with more. What is added together stays together, but may replace or extend what was there. */
export function withAdded(earlier: Item[], added: Item[], allowed: Allowed): Item[] {
    let items = [...earlier];
    const isEarlier = (item: Item): boolean =>
        earlier.includes(item) && !added.some(each => saysSame(each, item));
    for (const item of added) {
        if (items.some(other => saysSame(other, item))) continue;
        const rivals =
            item.kind === 'row'
                ? items.filter(other => replaces(item, other, allowed) && isEarlier(other))
                : [];
        const merged = items.map(other => item.kind === 'row' && mergedInto(other, item, allowed));
        const mergesAt = merged.findIndex(Boolean);
        if (mergesAt >= 0) items[mergesAt] = merged[mergesAt] as Row;
        else if (rivals.length > 0) items[items.indexOf(rivals[0])] = item;
        else items.push(item);
        items = items.filter(other => !rivals.includes(other));
    }
    return items;
}

export const adding =
    ({ items, search }: Conditions, allowed: Allowed): Change =>
    list => ({ items: withAdded(list.items, items, allowed), search });
