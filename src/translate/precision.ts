import { filterError } from '../core/errors.js';
import { isNumeric, isTemporal } from '../core/fieldTypes.js';
import type { SerializedCondition } from '../core/columns/storedTree.js';

/** How many decimals of a second an instant such as `2024-03-10T05:00:00.000Z` has. */
export const decimalsOfSecond = (instant: string): number => /\.(\d+)/.exec(instant)?.[1].length ?? 0;

/** Refuses a time with more decimals than the backend keeps, which it would round to another time. */
export function checkSeconds({ key, field }: SerializedCondition, value: unknown, decimals: number): void {
    if (field.type !== 'datetime' || field.serialize) return;
    if (decimalsOfSecond(value as string) > decimals) {
        throw filterError('unsupported', key, `seconds have ${decimals} decimals here. Use fewer.`, 'digits');
    }
}

/** The value for a backend that takes a Date for a time, and for a day at midnight UTC. */
export function withDates(condition: SerializedCondition, value: unknown): unknown {
    const { field } = condition;
    checkSeconds(condition, value, 3);
    return isTemporal(field) && !field.serialize ? new Date(value as string) : value;
}

/** Whether the value is the digits of a number that a double would round. */
export const isLongNumber = (
    { field }: Pick<SerializedCondition, 'field'>,
    value: unknown,
): value is string => typeof value === 'string' && isNumeric(field) && !field.serialize;
