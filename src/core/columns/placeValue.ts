import { readMoment } from '../dates.js';
import { invalidValue } from '../errors.js';
import type { Field, ResolvedField } from '../fields.js';
import { isTemporal } from '../fieldTypes.js';
import { positionIn } from '../listedValues.js';
import { compareNumbers, neighboursOf, readNumber, shiftPoint, type Numeric } from '../numbers.js';
import { isUuid, storageOf, storageTraitsOf, withoutPadding } from '../storages.js';
import type { Condition, Value } from '../tree.js';

/** Where a filter's value falls among those that a column can hold. */
export type Place =
    | { kind: 'point'; value: unknown }
    /** The column cannot hold it. These are the nearest that it can, where there is one on that side. */
    | { kind: 'gap'; floor?: Numeric; ceiling?: Numeric };

const point = (value: unknown): Place => ({ kind: 'point', value });

const NOWHERE: Place = { kind: 'gap' };

export const isUnixTime = (field: Field): boolean =>
    isTemporal(field) && !!storageOf(field)?.startsWith('unix_');

/** Whether the column can hold '', and the field counts that as no value. */
export function holdsBlanks(field: Field): boolean {
    if (!field.blank || field.array || field.type === 'relation' || field.type === 'json') return false;
    const { type = 'text' } = storageTraitsOf(field);
    return type === 'text' && (field.values?.includes('') ?? true);
}

export function serialized(value: unknown, { key, field }: Condition): unknown {
    if (!field.serialize) return value;
    const stored = field.serialize(value);
    // Prisma would drop a condition on undefined, and others would make it a null test.
    if (stored == null || (typeof stored === 'number' && !Number.isFinite(stored)))
        throw invalidValue(key, value, 'a value that `serialize` knows', 'choice');
    return stored;
}

/** Takes a value of the condition to the column's unit, through `serialize`, and last to what the column can hold. */
export function placeValue(given: Value, leaf: Condition, column: ResolvedField): Place {
    const { key, field, operator } = leaf;
    const isBound = operator === 'range';
    const listed = field.values && !isBound ? field.values[positionIn(field.values, given)] : given;
    if (listed === undefined) return NOWHERE;

    const value = serialized(inUnitOf(field, listed, key), leaf);
    if (column.storage === 'char' && typeof value === 'string') return point(withoutPadding(value));
    // What `serialize` makes of a uuid, such as its bytes, is the app's business.
    if (column.storage === 'uuid' && (typeof value === 'string' || !field.serialize)) {
        if (isUuid(value)) return point(value.toLowerCase());
        if (isBound) throw invalidValue(key, value, 'a uuid');
        return NOWHERE;
    }
    // Drivers and Prisma know MySQL's tinyint for a boolean. Any other integer has to be given 1 or 0.
    const isBit = typeof value === 'boolean' && storageTraitsOf(column).decimals === 0;
    if (isBit && field.storage && !/^tinyint/i.test(field.storage)) return point(Number(value));
    return placeNumber(value, column);
}

function inUnitOf(field: Field, value: Value, key: string): unknown {
    if (isUnixTime(field)) {
        const { wall, finerDigits } = readMoment(value)!;
        const digits = BigInt(wall) * 10n ** BigInt(finerDigits.length) + BigInt(finerDigits);
        const decimals = finerDigits.length + (storageOf(field) === 'unix_seconds' ? 3 : 0);
        return shiftPoint(digits, -decimals);
    }
    if (field.scale === undefined) return value;
    const scaled = shiftPoint(value as Numeric, field.scale);
    if (scaled === undefined) throw invalidValue(key, value, 'a number with fewer digits', 'digits');
    return scaled;
}

function placeNumber(value: unknown, column: ResolvedField): Place {
    const { range, decimals = column.integer ? 0 : undefined } = storageTraitsOf(column);
    const number = range || decimals !== undefined ? readNumber(value) : undefined;
    if (number === undefined) return point(value);
    if (range && compareNumbers(number, range[0]) < 0) return { kind: 'gap', ceiling: range[0] };
    if (range && compareNumbers(number, range[1]) > 0) return { kind: 'gap', floor: range[1] };
    if (decimals === undefined) {
        return point(column.storage === 'float4' ? nearestFloat4(Number(number)) : Number(number));
    }

    const [floor, ceiling] = neighboursOf(number, decimals);
    // As it came, since `serialize` may have made it a bigint.
    if (floor === ceiling) return point(value);
    if (!column.serialize) return { kind: 'gap', floor, ceiling };
    // In doubles, 19.99 * 100 is 1998.9999999999998.
    const meant = Number(Number(number).toPrecision(15));
    return meant === floor || meant === ceiling ? point(meant) : { kind: 'gap', floor, ceiling };
}

/** The number that a single-precision column would print for this one: its shortest spelling. */
function nearestFloat4(number: number): number {
    const stored = Math.fround(number);
    for (let digits = 1; digits < 9; digits++) {
        const printed = Number(stored.toPrecision(digits));
        if (Math.fround(printed) === stored) return printed + 0;
    }
    return Number(stored.toPrecision(9));
}
