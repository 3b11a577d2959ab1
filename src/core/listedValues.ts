import { passes, type Limit } from './bounds.js';
import { invalidValue, quote } from './errors.js';
import { hasText, type TextOperator } from './evaluator/valueTests.js';
import { condition, group, type MeaningTree, type Value } from './tree.js';
import type { ValueContext } from './values.js';

// Databases order an enum in different ways, and few can search one. So both are worked out on the field's `values`.

/** Where a value stands in the list, or -1. The number 1 is the same value as the text '1'. */
export const positionIn = (values: readonly Value[], value: unknown): number =>
    values.findIndex(each => String(each) === String(value));

function anyOf(values: Value[], context: ValueContext): MeaningTree {
    const present = context.field.blank ? values.filter(value => value !== '') : values;
    return present.length ? condition(context, 'eq_any', present) : group('or', []);
}

export function valuesInRange(limits: Limit[], context: ValueContext): MeaningTree {
    const values = context.field.values!;
    const bounds = limits.map(([bound, limit]) => {
        const position = typeof limit === 'object' ? -1 : positionIn(values, limit);
        if (position >= 0) return { bound, position };
        throw invalidValue(
            context.key,
            limit,
            `one of the field's values, such as ${quote(values[0])}`,
            'choice',
        );
    });
    const isInRange = (_value: Value, index: number) =>
        bounds.every(({ bound, position }) => passes(index, bound, position));
    return anyOf(values.filter(isInRange), context);
}

export function valuesWithText(operator: TextOperator, text: string, context: ValueContext): MeaningTree {
    const { values, ignoreAccents } = context.field;
    return anyOf(values!.filter(hasText(operator, text, { ignoreAccents })), context);
}
