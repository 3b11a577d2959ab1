import { dayOf, formatInstant, instantOf, readMoment } from '../dates.js';
import type { ResolvedField } from '../fields.js';
import { plainDigits, readNumber } from '../numbers.js';

/** A value in a form that `===` can compare. */
export type Comparable = string | number | boolean;

/** Undefined for a value that means nothing for the type, which then satisfies no comparison. */
export type Reader = (value: unknown) => Comparable | undefined;

const BOOLEANS = new Map<unknown, boolean>([
    [true, true],
    ['true', true],
    [1, true],
    [false, false],
    ['false', false],
    [0, false],
]);

const asText: Reader = value => (typeof value === 'string' ? value : String(value));

// Already in the form that is compared, as most stored values are, and parsing costs a hundred tests.
export const isPlainDay = (value: unknown): value is string =>
    typeof value === 'string' && value.length === 10 && value[4] === '-';

const isPlainInstant = (value: unknown): value is string =>
    typeof value === 'string' &&
    value.length === 24 &&
    value[4] === '-' &&
    value[10] === 'T' &&
    value[23] === 'Z';

/** How the values of a field are read, in records and in the filter alike. */
export function readerFor(field: ResolvedField, timeZone: string | undefined): Reader {
    const read = readerByType(field, timeZone);
    // `serialize` may store a value outside its type, such as 'Y' for true.
    return field.serialize ? value => read(value) ?? String(value) : read;
}

function readerByType({ type, integer, name }: ResolvedField, timeZone: string | undefined): Reader {
    if (type === 'date' || type === 'datetime') {
        const isPlain = type === 'date' ? isPlainDay : isPlainInstant;
        return value => {
            if (isPlain(value)) return value;
            const moment = readMoment(typeof value === 'number' ? new Date(value) : value);
            if (!moment) return undefined;
            if (type === 'date') return dayOf(moment, timeZone);
            // With the finer digits last, instants sort as text.
            return formatInstant(instantOf(moment, timeZone)) + moment.finer;
        };
    }
    // An object here is a decimal of some library, which prints as its digits.
    if (type === 'number' || integer)
        return value => readNumber(typeof value === 'object' ? String(value) : value);
    if (type === 'boolean') return value => BOOLEANS.get(value);
    if (type || name === 'id') return asText;
    return value => (value instanceof Date ? value.toJSON() : (value as Comparable));
}

/** Negative, zero or positive as `a` is below, at or above `b`. NaN where they have no order. */
export type Order = (a: Comparable, b: Comparable) => number;

const natural: Order = (a, b) => (typeof a !== typeof b ? NaN : a < b ? -1 : a > b ? 1 : 0);

const numeric: Order = (a, b) => {
    const difference = Number(a) - Number(b);
    if (difference || (typeof a === 'number' && typeof b === 'number')) return difference;
    const [x, y] = [a, b].map(number => plainDigits(String(number).trim())?.split('.'));
    if (!x || !y) return NaN;
    // The same double, but one of them has more digits than a double holds.
    const scale = Math.max(x[1]?.length ?? 0, y[1]?.length ?? 0);
    const scaled = ([whole, fraction = '']: string[]) => BigInt(whole + fraction.padEnd(scale, '0'));
    return Number(scaled(x) - scaled(y));
};

/** Ids and enum members are read as text, yet 9 comes before 10 where both are numbers. */
const numericOrNatural: Order = (a, b) =>
    readNumber(a) === undefined || readNumber(b) === undefined ? natural(a, b) : numeric(a, b);

export function orderFor({ type, integer, name }: ResolvedField): Order {
    if (type === 'number' || integer) return numeric;
    return type === 'id' || type === 'enum' || name === 'id' ? numericOrNatural : natural;
}
