import { BOUNDS, type Bound } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { filterError } from '../../src/core/errors.js';
import { isNumeric } from '../../src/core/fieldTypes.js';
import { plainDigits } from '../../src/core/numbers.js';
import type { Query } from './query.js';

// MongoDB compares numbers of all its types by their exact value, and a double is seldom exactly what it prints as.

/** The driver writes a bigint as a Long. Undefined for a number that no Long holds. */
export function asLong(value: unknown): bigint | undefined {
    const digits = plainDigits(String(value));
    if (!digits || digits.includes('.')) return undefined;
    const long = BigInt(digits);
    return BigInt.asIntN(64, long) === long ? long : undefined;
}

/** For the digits of a number that a double would round. */
export function longNumber({ key }: SerializedCondition, digits: string): bigint {
    const long = asLong(digits);
    if (long !== undefined) return long;
    const reason = 'a double would round this, and no Long holds it. Have `serialize` make it a Decimal128.';
    throw filterError('unsupported', key, reason, 'digits');
}

/** The Long that a large double prints as, where that is another number: 1234567890123456800 is …768. */
export function printedLong({ field }: SerializedCondition, value: unknown): bigint | undefined {
    if (!isNumeric(field) || field.serialize || typeof value !== 'number') return undefined;
    const long = Math.abs(value) > 2 ** 53 ? asLong(value) : undefined;
    return long === undefined || long === BigInt(value) ? undefined : long;
}

/** Whether the column may hold the number as a Decimal128, which would not equal the double. */
export function mayBeDecimal({ field }: SerializedCondition, value: unknown): value is number {
    const isDouble = field.storage === 'float4' || field.storage === 'float8';
    if (field.type !== 'number' || field.serialize || isDouble || typeof value !== 'number') return false;
    // A half, a quarter and so on are the same in both.
    return !Number.isInteger(value * 1024) && Math.abs(value) < 2 ** 53;
}

/** The next double above a number other than 0, or below it. */
function neighbour(number: number, isAbove: boolean): number {
    const bits = new BigInt64Array(new Float64Array([number]).buffer);
    bits[0] += isAbove === number > 0 ? 1n : -1n;
    return new Float64Array(bits.buffer)[0];
}

/** The same bound on doubles. The decimal lies between the double's neighbours, so it is treated as the double is. */
export function decimalBound(bound: Bound, limit: number): Query {
    const { side, isInclusive } = BOUNDS[bound];
    const isLower = side === 'lower';
    const operator = `${isLower ? '$gt' : '$lt'}${isInclusive ? '' : 'e'}`;
    return { [operator]: neighbour(limit, isLower !== isInclusive) };
}
