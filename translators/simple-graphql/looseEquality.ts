import { isTextual } from '../../src/core/fieldTypes.js';
import { storageOf, storageTraitsOf } from '../../src/core/storages.js';
import type { Members } from '../../src/schema/graphql/readSchema.js';
import type { Constraint, Scalar } from '../../src/translate/flat/constraints.js';
import type { RicherKey } from './dialect.js';
import { cannot, isIdColumn } from './server.js';

// The server compares with `==`. So a stored 1 equals '01', '1.0' and ' 1', and a stored 0 equals ''.

/** Whether the text equals a number that is not written so. An id too long for a double is never stored as one. */
function passesForNumber(value: Scalar): boolean {
    const number = Number(value);
    return (
        typeof value === 'string' && Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) !== value
    );
}

/** Keeps a text from being taken for a number. */
export function withExactText(constraint: Constraint, richerKey: RicherKey, offered?: Members): Constraint[] {
    const { field, operator, values } = constraint;
    const isEquality = operator === 'eq_any' || operator === 'neq';
    const holdsOnlyText = !!storageOf(field) && storageTraitsOf(field).type !== 'number';
    const isText = !field.type || isTextual(field);
    if (!isEquality || !isText || holdsOnlyText || !values.some(passesForNumber)) return [constraint];

    const isOneValue = operator === 'eq_any' && values.length === 1;
    const isStock =
        !richerKey(field, isOneValue ? 'eq' : operator) && (!offered || offered[`${field.column}_neq`]);
    if (!isStock) return [constraint];
    // This leaves out the number, and keeps the text.
    if (isOneValue)
        return [constraint, { ...constraint, operator: 'neq', values: [String(Number(values[0]))] }];
    // An id is shown as text, whatever it is. In any other column of numbers the schema shows them.
    if (!isIdColumn(field)) return [constraint];
    const wayOut = "Declare the field `storage: 'text'` or `integer: true`, whichever it holds.";
    return cannot(constraint, 'unsupported', 'tell this id from the number that it looks like', wayOut);
}
