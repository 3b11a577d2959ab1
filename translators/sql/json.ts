import { jsonTypesOf, type JsonType } from '../../src/core/columns/jsonTypes.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { isIdentifier } from '../../src/core/fieldTypes.js';
import { plainDigits, readNumber } from '../../src/core/numbers.js';
import { valuesOf } from '../../src/core/tree.js';
import type { Dialect, Subject } from './dialect.js';
import { testValue } from './values.js';

/** A comparison or a search inside a document. It is false, not unknown, for a value of another type. */
export function testJson(dialect: Dialect, subject: Subject): string {
    const { field } = subject;
    const json = dialect.json(subject, field.jsonPath!);
    const branches = jsonTypesOf(subject).flatMap(type => {
        const value = operandFor(type, subject);
        if (value === undefined) return [];
        const column =
            type === 'string' && field.storage === 'char' ? `rtrim(${json.as(type)})` : json.as(type);
        const typed = { ...subject, field: fieldOf(type, field), column, value, nativeCollation: false };
        return [`WHEN ${json.is(type)} THEN ${testValue(dialect, typed as Subject)}`];
    });
    return branches.length ? `CASE ${branches.join(' ')} END IS TRUE` : 'FALSE';
}

/** The field that a value of this type amounts to, once it is read. */
function fieldOf(type: JsonType, field: ResolvedField): ResolvedField {
    const read = { ...field, integer: false, serialize: undefined };
    if (type !== 'string') return { ...read, type, storage: 'numeric' };
    const isSpelled = !field.serialize && ['date', 'datetime', 'time'].includes(field.type!);
    if (isSpelled) return { ...read, storage: 'text' };
    return { ...read, type: 'text' };
}

/** The condition's operand with only the values that one of this type could match. Undefined where there are none. */
function operandFor(type: JsonType, subject: Subject): unknown {
    const { operator, field } = subject;
    const isBound = operator === 'range';

    function convert(value: unknown): unknown {
        if (isIdentifier(field) && !field.serialize) {
            if (type === 'string') return String(value);
            // '01' is another id than 1.
            const isNumber = isBound || plainDigits(String(value)) === String(value);
            return isNumber ? readNumber(value) : undefined;
        }
        if (!jsonTypesOf({ ...subject, operator: 'eq', value }).includes(type)) return undefined;
        if (type === 'number') return readNumber(value);
        return value instanceof Date ? value.toJSON() : value;
    }

    if (isBound) {
        const bounds = Object.entries(subject.value).map(([bound, limit]) => [bound, convert(limit)]);
        return bounds.some(([, limit]) => limit === undefined) ? undefined : Object.fromEntries(bounds);
    }
    if (operator !== 'eq' && operator !== 'eq_any') return subject.value;
    const values = valuesOf(subject)
        .map(convert)
        .filter(value => value !== undefined);
    return operator === 'eq_any' && values.length ? values : values[0];
}
