import { fieldAt, type Table } from '../schema/graphql/table.js';
import { booleanFilter, choicesArrayFilter, choicesFilter } from '../ui/builders/choicesFilters.js';
import { referenceArrayFilter, referenceFilter } from '../ui/builders/referenceFilters.js';
import {
    dateFilter,
    dateTimeFilter,
    numberFilter,
    textFilter,
    timeFilter,
} from '../ui/builders/typedFilters.js';
import type { FilterDefinition } from '../ui/config/types.js';
import type { Field } from '../core/fields.js';
import type { FieldType } from '../core/fieldTypes.js';
import type { Operator } from '../core/operators.js';
import { findReference } from './findReference.js';

const EQUALITY: Operator[] = ['eq', 'neq', 'eq_any', 'neq_any'];
const ORDER: Operator[] = ['eq', 'neq', 'lt', 'lte', 'gt', 'gte', 'between', 'nbetween'];

/** What people ask of each type. Ordering text or ids is left out: it follows each backend's collation. */
const USEFUL: Record<FieldType, Operator[]> = {
    text: ['q', 'nq', ...EQUALITY, 'starts_with', 'ends_with'],
    number: [...ORDER, 'eq_any', 'neq_any'],
    date: [...ORDER, 'within'],
    datetime: [...ORDER, 'within'],
    time: ORDER,
    boolean: ['eq'],
    id: EQUALITY,
    enum: EQUALITY,
    json: [],
    relation: [],
};

/** The builder for values that are typed in, or picked from Yes and No. */
const BUILDERS = {
    text: textFilter,
    number: numberFilter,
    date: dateFilter,
    datetime: dateTimeFilter,
    time: timeFilter,
    boolean: booleanFilter,
    id: textFilter,
    enum: textFilter,
    json: textFilter,
    relation: textFilter,
} satisfies Record<FieldType, unknown>;

function usefulOperators({ type, array }: Field): Operator[] {
    if (!type) return [];
    return array ? ['inc', 'inc_any', 'ninc_any'] : USEFUL[type];
}

/** The form's field for a path of a table. Undefined where the backend `answers` no operator on it. */
export function inferFilter(
    table: Table,
    path: string,
    answers: (operator: Operator) => boolean,
): FilterDefinition | undefined {
    const column = fieldAt(table, path);
    if (!column) return undefined;
    const reference = findReference(table, path);
    const field: Field = reference ? { ...column, type: 'id' } : column;
    const { type, array, nullable, values } = field;
    // A required column still has no value where its array is empty or its row is missing.
    const mayBeEmpty = nullable !== false || array || path.includes('.');
    const nullTests: Operator[] = mayBeEmpty ? ['not_null', 'is_null'] : [];
    const operators = [...usefulOperators(field), ...nullTests].filter(answers);
    if (!operators.length) return undefined;

    // Each builder's type lists its own operators, which the translator has just checked.
    const options = { ...field, operators: operators as never[] };
    if (reference) return (array ? referenceArrayFilter : referenceFilter)({ ...options, ...reference });
    if (values) {
        return (array ? choicesArrayFilter : choicesFilter)({ ...options, choices: values as string[] });
    }
    // What takes only null tests stays untyped, whatever its input.
    return { ...BUILDERS[type ?? 'text'](options), type };
}
