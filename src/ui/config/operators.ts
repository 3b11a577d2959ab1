import { FAMILIES, isOperator } from '../../core/operators.js';
import type { FilterDefinition, FilterOperator } from './types.js';

/** The shape of the value that a suffix takes. An app's own suffix takes a single value unless it says. */
export function shapeOf(suffix: string): 'single' | 'multiple' | 'range' | 'period' | 'none' {
    if (!isOperator(suffix)) return 'single';
    const family = FAMILIES[suffix];
    if (family === 'null') return 'none';
    if (family === 'period') return 'period';
    if (family === 'inclusion' || suffix.endsWith('_any')) return 'multiple';
    return /between|gte_lt/.test(suffix) ? 'range' : 'single';
}

export const typeOf = (operator: FilterOperator): string => operator.type ?? shapeOf(operator.value);

/** A null test has nothing to ask for, unless the app gave it an input. */
export const takesValue = (operator: FilterOperator): boolean =>
    !!operator.input || typeOf(operator) !== 'none';

export const findOperator = (definition: FilterDefinition, suffix: string): FilterOperator | undefined =>
    [...(definition.operators ?? []), ...(definition.built?.operators ?? [])].find(
        operator => operator.value === suffix,
    );

export function defaultValueOf(definition: FilterDefinition, operator: FilterOperator): unknown {
    if (operator.defaultValue !== undefined) return operator.defaultValue;
    // The field's default has the shape that its first operator takes.
    const [first = operator] = definition.operators ?? [];
    return typeOf(first) === typeOf(operator) ? definition.defaultValue : undefined;
}

/** The translation key of the package's label for a suffix. Dates are "before", where numbers are "less". */
export function labelOf({ type }: FilterDefinition, suffix: string): string {
    if (!isOperator(suffix)) return suffix;
    const isDateOrder = type?.startsWith('date') && /^[lg]te?$/.test(suffix);
    return `stacked_filters.operators.${isDateOrder ? 'date_' : ''}${suffix}`;
}
