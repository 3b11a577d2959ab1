import { FilterError } from '../core/errors.js';
import type { SerializedCondition } from '../core/serialize.js';

/** Refuses a time with more decimals than the backend keeps, which it would round to another time. */
export function checkSeconds({ key, field }: SerializedCondition, value: unknown, decimals: number): void {
    if (field.type === 'datetime' && !field.serialize && (value as string).length > 21 + decimals) {
        throw new FilterError('unsupported', key, `seconds have ${decimals} decimals here. Use fewer.`);
    }
}

/** The value for a backend that takes a Date for a time, and for a day at midnight UTC. */
export function withDates(condition: SerializedCondition, value: unknown): unknown {
    const { type, serialize } = condition.field;
    checkSeconds(condition, value, 3);
    return !serialize && type?.startsWith('date') ? new Date(value as string) : value;
}

/** Whether the value is the digits of a number that a double would round. */
export const isLongNumber = ({ field }: SerializedCondition, value: unknown): value is string =>
    typeof value === 'string' && !field.serialize && (field.type === 'number' || !!field.integer);
