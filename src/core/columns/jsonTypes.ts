import { isIdentifier, valueTypeOf } from '../fieldTypes.js';
import { OPERATOR_TRAITS } from '../operators.js';
import { valuesOf } from '../tree.js';
import type { SerializedCondition } from './storedTree.js';

export type JsonType = 'string' | 'number' | 'boolean';

function jsonTypeOf(value: unknown): JsonType {
    if (typeof value === 'boolean') return 'boolean';
    return typeof value === 'number' || typeof value === 'bigint' ? 'number' : 'string';
}

/** The types of JSON value that can satisfy a comparison. Any other fails it, though it is not null. */
export function jsonTypesOf(condition: SerializedCondition): JsonType[] {
    const { field, operator } = condition;
    if (operator !== 'range' && OPERATOR_TRAITS[operator].family === 'text') return ['string'];
    if (!field.type || field.serialize) return [...new Set(valuesOf(condition).map(jsonTypeOf))];
    if (isIdentifier(field)) return ['string', 'number'];
    const type = valueTypeOf(field);
    return [type === 'number' || type === 'boolean' ? type : 'string'];
}
