import { withAdded, type Change } from '../conditions/additions.js';
import {
    holds,
    isListOf,
    listOperatorOf,
    listRow,
    valuesIn,
    valuesInBoth,
    type ListOperator,
} from '../conditions/lists.js';
import { allowsKey, newRow } from '../conditions/offered.js';
import type { FilterOperator } from '../config/types.js';
import type { Item, Row } from '../state/items.js';
import type { Allowed } from '../state/listState.js';
import { isPicked, type OfferedField } from './fieldIndex.js';

/** A field whose value is being entered, and the operator that it will get. */
export interface Stage {
    field: OfferedField;
    operator: FilterOperator;
}

/** The list that a stage ticks values into. Undefined where values are typed, or the operator takes no list. */
export const listOf = ({ field, operator }: Stage): ListOperator | undefined =>
    isPicked(field) ? listOperatorOf(operator.value) : undefined;

export function tickedRow(items: Item[], stage: Stage): Row | undefined {
    const list = listOf(stage);
    return list && items.find(item => isListOf(item, stage.field.name, list));
}

export function takesSeveral(stage: Stage, allowed: Allowed): boolean {
    const list = listOf(stage);
    return !!list && stage.field.entering !== 'boolean' && allowsKey(allowed, stage.field.name, list);
}

/** The items with the stage's row holding just these values, or gone if there are none. */
export function withValues(items: Item[], stage: Stage, values: unknown[], allowed: Allowed): Item[] {
    const earlier = tickedRow(items, stage);
    const row = values.length > 0 && listRow(allowed, stage.field.name, listOf(stage)!, values);
    if (earlier) return items.flatMap(item => (item === earlier ? row || [] : [item]));
    return row ? withAdded(items, [row], allowed) : items;
}

export const ticking =
    (stage: Stage, id: unknown, allowed: Allowed): Change =>
    ({ items }) => {
        const ticked = takesSeveral(stage, allowed) ? valuesIn(tickedRow(items, stage)) : [];
        const values = holds(ticked, id) ? ticked.filter(each => !holds([id], each)) : [...ticked, id];
        return { items: withValues(items, stage, values, allowed) };
    };

/** Moves the ticked values under another operator, where that can hold them all. */
export const switching =
    (from: Stage, to: Stage, allowed: Allowed): Change =>
    ({ items }) => {
        const earlier = tickedRow(items, from);
        const other = tickedRow(items, to);
        const values = valuesInBoth(other, earlier);
        const list = listOf(to);
        const row = earlier && earlier !== other && list && listRow(allowed, to.field.name, list, values);
        return {
            items: row
                ? items.flatMap(item => (item === earlier ? [row] : item === other ? [] : [item]))
                : items,
        };
    };

/** Puts "Has a value" or "Has no value" in place of the ticked values. */
export const testingNull =
    (stage: Stage, operator: FilterOperator, allowed: Allowed): Change =>
    ({ items }) => {
        const row = newRow(allowed, stage.field.name, operator, true);
        return { items: withAdded(withValues(items, stage, [], allowed), [row], allowed) };
    };
