import type { SerializedCondition } from '../columns/storedTree.js';
import { jsonTypesOf } from '../columns/jsonTypes.js';
import type { ResolvedField } from '../fields.js';
import type { ValueTest } from './valueTests.js';

const member = (owner: unknown, name: string): unknown =>
    typeof owner === 'object' && owner !== null && !Array.isArray(owner) && Object.hasOwn(owner, name)
        ? (owner as Record<string, unknown>)[name]
        : undefined;

export const valueInJson = (record: unknown, { column, jsonPath }: ResolvedField): unknown =>
    jsonPath!.reduce(member, (record as Record<string, unknown>)[column]);

/** Looks inside a record's JSON column. Unlike a relation's, a list there is opened only where the field is an array. */
export function someInJson(test: ValueTest, condition: SerializedCondition): ValueTest {
    const { field, operator } = condition;
    const isArray = field.array || operator === 'inc' || operator === 'inc_any';
    const types: string[] = jsonTypesOf(condition);
    const passes = (value: unknown) =>
        operator === 'not_null' || (types.includes(typeof value) && test(value));

    return record => {
        const value = valueInJson(record, field);
        if (isArray) return Array.isArray(value) && value.some(passes);
        return value != null && passes(value);
    };
}
