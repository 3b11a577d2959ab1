import { fieldAt, membersAt, type Table } from '../schema/graphql/table.js';
import { booleanFilter, choicesArrayFilter, choicesFilter } from '../ui/builders/choicesFilters.js';
import { referenceArrayFilter, referenceFilter } from '../ui/builders/referenceFilters.js';
import { dateFilter, dateTimeFilter, numberFilter, textFilter } from '../ui/builders/typedFilters.js';
import type { FilterDefinition } from '../ui/config/types.js';
import type { Field, FieldType } from '../core/fields.js';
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
    boolean: ['eq'],
    id: EQUALITY,
    enum: EQUALITY,
    relation: [],
};

const TYPED = { number: numberFilter, date: dateFilter, datetime: dateTimeFilter, boolean: booleanFilter };

/** The form's field for a path of a table. Undefined where the backend `answers` no operator on it. */
export function inferFilter(
    table: Table,
    path: string,
    answers: (operator: Operator) => boolean,
): FilterDefinition | undefined {
    const column = fieldAt(table, path);
    if (!column) return undefined;
    const steps = path.split('.');
    const reference = findReference(table, path);
    const field: Field = reference ? { ...column, type: 'id' } : column;
    const { type, array, nullable } = field;
    const useful: Operator[] = !type ? [] : array ? ['inc', 'inc_any', 'ninc_any'] : USEFUL[type];
    // A required column still has no value where its array is empty or its row is missing.
    const mayBeEmpty = nullable !== false || array || steps.length > 1;
    const operators = [...useful, ...(mayBeEmpty ? (['not_null', 'is_null'] as const) : [])].filter(answers);
    if (!operators.length) return undefined;

    // Each builder's type lists its own operators, which the translator has just checked.
    const options = { ...field, operators: operators as never[] };
    if (reference) return (array ? referenceArrayFilter : referenceFilter)({ ...options, ...reference });
    const values = type === 'enum' ? Object.keys(membersAt(table.types, table.row, steps)!) : [];
    if (values.length) return (array ? choicesArrayFilter : choicesFilter)({ ...options, choices: values });
    // JSON stays untyped, whatever its input.
    return { ...(TYPED[type as keyof typeof TYPED] ?? textFilter)(options), type };
}
