import { isOperator, OPERATOR_TRAITS, type PositiveOperator } from '../../core/operators.js';
import { equivalentsOf, oppositesOf } from '../../query/equivalents.js';
import { findOperator, shapeOf } from '../config/operators.js';
import type { Item, Row } from '../state/items.js';
import type { Allowed } from '../state/listState.js';
import { isCumulative, saysSame } from './additions.js';
import { holds, isListOf, listOperatorOf, listRow, valuesIn } from './lists.js';
import { allowsKey, newRow, offeredAs } from './offered.js';

/**
 * One condition, as a row of the form has it.
 *
 * @example
 * const paid: FilterCondition = { field: 'state', operator: 'eq', value: 'paid' };
 */
export interface FilterCondition {
    field: string;
    /** A key's suffix, such as `eq`, `gt` or `is_null`. */
    operator: string;
    value?: unknown;
}

/** The row for a condition, with another operator that says the same if need be. Undefined where none is offered. */
export function rowFor(
    { field, operator, value: given }: FilterCondition,
    allowed: Allowed,
): Row | undefined {
    if (!Object.hasOwn(allowed.config, field)) return undefined;
    const definition = allowed.config[field];
    const value = shapeOf(operator) === 'none' ? true : given;
    const offered = offeredAs(allowed, field, operator);
    // An array "includes" a value, even where it also offers "equals".
    const hasBetterWords = definition.array && (operator === 'eq' || operator === 'neq');
    if (offered && !hasBetterWords) return newRow(allowed, field, offered, value);
    if (!isOperator(operator)) return undefined;

    const { negates } = OPERATOR_TRAITS[operator];
    const test = {
        subject: { name: field, field: definition },
        operator: negates ?? (operator as PositiveOperator),
        value,
    };
    const found = (negates ? oppositesOf(test) : equivalentsOf(test)).find(([suffix]) =>
        allowsKey(allowed, field, suffix),
    );
    return found && newRow(allowed, field, findOperator(definition, found[0])!, found[1]);
}

/** Whether an item is this row, or a list such as "is none of" that has all of its values. */
export function includesRow(item: Item, row: Row): boolean {
    const operator = listOperatorOf(row.operator.value);
    if (!operator || !isListOf(item, row.field, operator)) return saysSame(item, row);
    const [held, wanted] = [valuesIn(item), valuesIn(row)];
    return wanted.every(value => holds(held, value)) && (isCumulative(row) || held.length === wanted.length);
}

/** The items with that condition taken out of them. */
export const withoutRow = (items: Item[], row: Row, allowed: Allowed): Item[] =>
    items.flatMap((item): Item[] => {
        if (item.kind !== 'row' || !includesRow(item, row)) return [item];
        const left = isCumulative(row) ? valuesIn(item).filter(value => !holds(valuesIn(row), value)) : [];
        if (!left.length) return [];
        return [
            listRow(allowed, row.field, listOperatorOf(row.operator.value)!, left) ?? {
                ...item,
                value: left,
                origin: undefined,
            },
        ];
    });
