import { isBound } from '../../core/bounds.js';
import { isTemporal } from '../../core/fieldTypes.js';
import { isOperator, OPERATOR_TRAITS, type ValueShape } from '../../core/operators.js';
import type { FilterDefinition, FilterOperator } from './types.js';

/** The shape of the value that a suffix takes. An app's own suffix takes a single value. */
export const shapeOf = (suffix: string): ValueShape =>
    isOperator(suffix) ? OPERATOR_TRAITS[suffix].shape : 'single';

export const looksForText = (suffix: string): boolean =>
    isOperator(suffix) && OPERATOR_TRAITS[suffix].family === 'text';

/** The shape of an operator's value, or the app's own name for it. */
export const typeOf = (operator: FilterOperator): string => operator.type ?? shapeOf(operator.value);

/** A null test has nothing to ask for, unless the app gave it an input. */
export const takesValue = (operator: FilterOperator): boolean =>
    !!operator.input || typeOf(operator) !== 'none';

export const findOperator = (definition: FilterDefinition, suffix: string): FilterOperator | undefined =>
    [...(definition.operators ?? []), ...(definition.built?.operators ?? [])].find(
        operator => operator.value === suffix,
    );

/** The one among those on offer that a new row starts on. */
export const startingOperator = (
    { defaultOperator }: FilterDefinition,
    offered: readonly FilterOperator[],
): FilterOperator | undefined => offered.find(({ value }) => value === defaultOperator) ?? offered[0];

/** Whether a builder draws the input, and so knows the shape of its value. */
export const hasBuildersInput = (definition: FilterDefinition, operator: FilterOperator): boolean =>
    !!definition.built && !operator.input;

export function defaultValueOf(definition: FilterDefinition, operator: FilterOperator): unknown {
    if (operator.defaultValue !== undefined) return operator.defaultValue;
    // The field's default has the shape that its default operator takes.
    const first = startingOperator(definition, definition.operators ?? []) ?? operator;
    return typeOf(first) === typeOf(operator) ? definition.defaultValue : undefined;
}

/** The translation key of the package's label for a suffix. Dates and times are "before", where numbers are "less". */
export function labelOf(definition: FilterDefinition, suffix: string): string {
    if (!isOperator(suffix)) return suffix;
    if (definition.array && (suffix === 'eq' || suffix === 'neq')) return `stacked_filters.phrases.${suffix}`;
    const kind = isTemporal(definition) ? 'date' : definition.type === 'time' && 'time';
    return `stacked_filters.operators.${kind && isBound(suffix) ? `${kind}_${suffix}` : suffix}`;
}
