import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { Backend } from '../../src/translate/backend.js';
import {
    allConstraints,
    anyConstraint,
    mergeableSpellings,
    outsideRange,
    type Constraint,
    type Constraints,
    type FlatOperator,
    type Scalar,
} from '../../src/translate/flat/constraints.js';
import { decimalsOfSecond } from '../../src/translate/precision.js';
import { TOO_MANY_DIGITS } from '../../src/translate/refuse.js';
import type { RicherKey } from './dialect.js';
import { cannot, SERVER } from './server.js';

/** GraphQL's Int has 32 bits. */
const fitsInt = (value: number): boolean => Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 31;

function hasTooManyDigits({ field }: SerializedCondition, value: unknown): boolean {
    if (typeof value === 'number') return field.type === 'number' && !!field.integer && !fitsInt(value);
    if (typeof value !== 'string') return false;
    // A number comes as text only where a double would round it.
    return field.type === 'number' || (field.type === 'datetime' && decimalsOfSecond(value) > 3);
}

function scalar(condition: SerializedCondition, value: unknown): Scalar {
    // The provider would make a null test of '' on a number, and true of 'false' on a boolean.
    const isMisread = !condition.field.type && (value === '' || value === 'false');
    if (isMisread)
        cannot(condition, 'read this value on a field of unknown type', 'Give the field a `type`.');
    if (hasTooManyDigits(condition, value)) cannot(condition, ...TOO_MANY_DIGITS);
    return value instanceof Date ? value.toJSON() : (value as Scalar);
}

function constrain(condition: SerializedCondition, operator: FlatOperator, values: unknown[]): Constraint[] {
    const { key, field } = condition;
    return [{ key, field, operator, values: values.map(value => scalar(condition, value)) }];
}

export function backend(richerKey: RicherKey): Backend<Constraints> {
    /** The spelling of an operator that the stock server lacks. */
    const ifRicher = (operator: FlatOperator) => (condition: SerializedCondition) =>
        richerKey(condition.field, operator)
            ? constrain(condition, operator, [condition.value].flat())
            : undefined;

    function notEqual(condition: SerializedCondition<'eq'>): Constraint[] | undefined {
        const { field, value } = condition;
        if (richerKey(field, 'neq')) return constrain(condition, 'neq', [value]);
        // Where the data holds Date objects, `_neq` compares them by identity and keeps every row.
        if (field.type === 'datetime' || value instanceof Date) return undefined;
        if (typeof value !== 'boolean') return constrain(condition, 'neq', [value]);
        // A boolean has no `_neq`.
        return constrain(condition, 'eq_any', field.nullable === false ? [!value] : [!value, null]);
    }

    return {
        name: SERVER,
        and: allConstraints,
        or: anyConstraint,
        operators: {
            ...mergeableSpellings(constrain),
            not_null: condition =>
                condition.field.nullable === false ? [] : constrain(condition, 'neq', [null]),
            inc: condition => constrain(condition, 'inc', condition.value),
            // The stock server's `q` looks in every column at once, numbers and ids included.
            q: ifRicher('q'),
            starts_with: ifRicher('starts_with'),
            ends_with: ifRicher('ends_with'),
            inc_any: ifRicher('inc_any'),
            not_empty: null,
        },
        negated: {
            eq: notEqual,
            range: condition => outsideRange(constrain, condition),
            not_null: condition => constrain(condition, 'eq_any', [null]),
            eq_any: ifRicher('neq_any'),
            q: ifRicher('nq'),
            inc_any: ifRicher('ninc_any'),
        },
    };
}
