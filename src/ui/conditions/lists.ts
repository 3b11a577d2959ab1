import type { Operator } from '../../core/operators.js';
import { findOperator } from '../config/operators.js';
import type { Item, Row } from '../state/items.js';
import type { Allowed } from '../state/listState.js';
import { allowsKey, newRow } from './offered.js';

// "Is Paid" and "is any of Paid, Void" are one condition to a user, whose operator follows from how many values it has.

export type ListOperator = 'eq_any' | 'neq_any' | 'inc' | 'inc_any' | 'ninc_any';

const LIST_OPERATORS: Record<string, ListOperator | undefined> = {
    eq: 'eq_any',
    eq_any: 'eq_any',
    neq: 'neq_any',
    neq_any: 'neq_any',
    inc: 'inc',
    inc_any: 'inc_any',
    ninc_any: 'ninc_any',
};

const FOR_ONE: Partial<Record<ListOperator, Operator>> = { eq_any: 'eq', neq_any: 'neq' };

/** Undefined for an operator that has no list to its name. */
export const listOperatorOf = (suffix: string): ListOperator | undefined =>
    Object.hasOwn(LIST_OPERATORS, suffix) ? LIST_OPERATORS[suffix] : undefined;

export const valuesIn = (row: Row | undefined): unknown[] => (row ? [row.value].flat() : []);

/** A URL's "1" is the choice 1. */
export const holds = (values: unknown[], value: unknown): boolean =>
    values.some(each => String(each) === String(value));

/** The values of one row, and then those of another that it lacks. */
export function valuesInBoth(first: Row | undefined, second: Row | undefined): unknown[] {
    const values = valuesIn(first);
    return [...values, ...valuesIn(second).filter(value => !holds(values, value))];
}

/** What says the same of an array, in better words. */
export const ON_ARRAYS: Partial<Record<ListOperator, ListOperator>> = {
    eq_any: 'inc_any',
    neq_any: 'ninc_any',
};

/** Whether an item says what that operator would of its values. Of one item, "any of" and "all of" say the same. */
export function isListOf(item: Item, field: string, operator: ListOperator): item is Row {
    if (item.kind !== 'row' || item.field !== field) return false;
    const own = listOperatorOf(item.operator.value);
    if (!own || !item.definition.array) return own === operator;
    const isOne = valuesIn(item).length === 1;
    const [first, second] = [own, operator].map(each =>
        isOne && each === 'inc' ? 'inc_any' : (ON_ARRAYS[each] ?? each),
    );
    return first === second;
}

/** The row for these values. Undefined where the field is offered with no operator that takes so many. */
export function listRow(
    allowed: Allowed,
    field: string,
    operator: ListOperator,
    values: unknown[],
): Row | undefined {
    const rowWith = (suffix: Operator | undefined, value: unknown): Row | undefined =>
        suffix && allowsKey(allowed, field, suffix)
            ? newRow(allowed, field, findOperator(allowed.config[field], suffix)!, value)
            : undefined;
    return (values.length === 1 && rowWith(FOR_ONE[operator], values[0])) || rowWith(operator, values);
}
