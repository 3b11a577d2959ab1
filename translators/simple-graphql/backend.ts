import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isBound } from '../../src/core/bounds.js';
import { isNumeric } from '../../src/core/fieldTypes.js';
import type { WithSchema } from '../../src/schema/graphql/schemaFields.js';
import type { BuiltInBackend } from '../../src/translate/backend.js';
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
import type { RicherKey, SimpleGraphqlOptions } from './dialect.js';
import { cannot, SERVER } from './server.js';
import { asStoredText, type Sampled } from './timesInText.js';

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
        cannot(condition, 'setup', 'read this value on a field of unknown type', 'Give the field a `type`.');
    if (hasTooManyDigits(condition, value)) cannot(condition, 'digits', ...TOO_MANY_DIGITS);
    return value instanceof Date ? value.toJSON() : (value as Scalar);
}

/** The server compares a String as text, where '10' is below '9', and '1.50' is not '1.5'. */
function asText(condition: SerializedCondition, operator: FlatOperator, value: unknown): Scalar {
    const { field } = condition;
    if (isNumeric(field) && !field.serialize && (isBound(operator) || !field.integer)) {
        cannot(condition, 'setup', 'compare numbers that it holds as text', 'Store them as numbers.');
    }
    // The provider would make text of all but 0 and false.
    return value instanceof Date ? value.toJSON() : String(value);
}

/** The server sees JSON only as a whole. It can tell whether there is any, and look for the items of a list. */
function checkJson(condition: SerializedCondition): void {
    const { field, operator } = condition;
    const isAboutWhole = !field.type || field.array || operator === 'not_null';
    if (field.jsonPath && (field.jsonPath.length || !isAboutWhole))
        cannot(condition, 'json', 'look into JSON');
}

export function backend(
    richerKey: RicherKey,
    options: WithSchema<SimpleGraphqlOptions & Sampled>,
): BuiltInBackend<Constraints> {
    const { schemaTable, sampledRows = [] } = options;

    function constrain(
        condition: SerializedCondition,
        operator: FlatOperator,
        values: unknown[],
    ): Constraint[] {
        const { key, field } = condition;
        checkJson(condition);
        const named = schemaTable?.row[field.column]?.named;
        function operand(value: unknown): Scalar {
            if (value === null) return null;
            if (named === 'String') return asText(condition, operator, value);
            // The provider would read '1.0' as 1, and a word as null.
            if (named === 'Float' && field.type !== 'number' && String(Number(value)) !== String(value)) {
                cannot(
                    condition,
                    'setup',
                    'compare text with the numbers of this field',
                    "Give it the type 'number'.",
                );
            }
            return scalar(condition, value);
        }
        return asStoredText({ key, field, operator, values: values.map(operand) }, sampledRows);
    }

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
        // The usual refusals would suggest a field of the relation, or a null test of the array, and it has neither.
        sameRow: true,
        count: range => cannot(range, 'count', 'count related rows or items'),
        storages: ['json'],
        operators: {
            ...mergeableSpellings(constrain),
            not_null(condition) {
                const isNotNull = constrain(condition, 'neq', [null]);
                return condition.field.nullable === false ? [] : isNotNull;
            },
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
