import { DAY, dayOf, formatDay, formatInstant, instantOf, readMoment, type Moment } from '../dates.js';
import type { ResolvedField } from '../fields.js';
import { valueTypeOf, type FieldType } from '../fieldTypes.js';
import { compareNumbers, readNumber } from '../numbers.js';
import { storageOf, withoutPadding, type Storage } from '../storages.js';
import { isWholeMinute, readTimeOfDay } from '../times.js';

/** A value in a form that `===` can compare. */
export type Comparable = string | number | boolean;

/** How the values of a field are compared, those of a record and those of the filter alike. */
export interface Comparison {
    /** Undefined for a value that means nothing for the type. Such a value satisfies no comparison. */
    read: (value: unknown) => Comparable | undefined;
    /** Negative, zero or positive as `a` is below, at or above `b`. NaN where they have no order. */
    order: (a: Comparable, b: Comparable) => number;
    /** `read` leaves every text as it is. */
    readsTextAsIs?: boolean;
    /** Each tells one kind of value that `read` leaves as it is, and that `<` puts in order among its kind. */
    orderedAsIs?: ((value: unknown) => boolean)[];
}

function naturalOrder(a: Comparable, b: Comparable): number {
    if (typeof a !== typeof b) return NaN;
    if (a < b) return -1;
    if (a > b) return 1;
    return a === b ? 0 : NaN;
}

/** 9 comes before 10 where both are numbers, even as text. Anything else is ordered by `otherwise`. */
function numericOrder(otherwise: Comparison['order']): Comparison['order'] {
    return (a, b) => {
        if (typeof a === 'number' && typeof b === 'number') return a - b;
        const first = readNumber(a);
        const second = readNumber(b);
        return first === undefined || second === undefined ? otherwise(a, b) : compareNumbers(first, second);
    };
}

const isText = (value: unknown): value is string => typeof value === 'string';

const texts: Comparison = { read: String, order: naturalOrder, readsTextAsIs: true, orderedAsIs: [isText] };

const identifiers: Comparison = { read: String, order: numericOrder(naturalOrder), readsTextAsIs: true };

const numbers: Comparison = {
    // An object here is a decimal of some library, which prints as its digits.
    read: value => readNumber(typeof value === 'object' ? String(value) : value),
    order: numericOrder(() => NaN),
    orderedAsIs: [Number.isFinite],
};

const BOOLEANS = new Map<unknown, boolean>([
    [true, true],
    ['true', true],
    [1, true],
    [false, false],
    ['false', false],
    [0, false],
]);

const booleans: Comparison = { read: value => BOOLEANS.get(value), order: naturalOrder };

const untyped: Comparison = {
    read: value => (value instanceof Date ? value.toJSON() : (value as Comparable)),
    order: naturalOrder,
    readsTextAsIs: true,
    orderedAsIs: [isText, Number.isFinite],
};

const isSpelledAsDay = (text: string): boolean => text.length === 10 && text[4] === '-';

const isSpelledAsInstant = (text: string): boolean =>
    text.length === 24 && text[4] === '-' && text[10] === 'T' && text[23] === 'Z';

/** PostgreSQL's `infinity`, as JSON and its driver give it, in a spelling that sorts beyond any date. */
const ENDS_OF_TIME = new Map<unknown, string>([
    ['infinity', '~'],
    [Infinity, '~'],
    ['-infinity', ''],
    [-Infinity, ''],
]);

/** Days and instants are compared as text in one spelling. Most records hold that already, and need no parsing. */
const moments = (isSpelled: (text: string) => boolean, spell: (moment: Moment) => string): Comparison => ({
    read(value) {
        if (typeof value === 'string' && isSpelled(value)) return value;
        const moment = readMoment(typeof value === 'number' ? new Date(value) : value);
        if (!moment) return ENDS_OF_TIME.get(value);
        // A stored time with no zone is in UTC, as it is to a database.
        return spell(moment.precision === 'day' ? moment : { ...moment, offset: moment.offset ?? 0 });
    },
    order: naturalOrder,
    orderedAsIs: [value => isText(value) && isSpelled(value)],
});

const timesOfDay: Comparison = {
    read(value) {
        if (value === '24:00:00') return value;
        // Prisma and Doctrine give a time as that instant of 1 January 1970.
        const time =
            readTimeOfDay(value) ?? /^1970-01-01T(.*)(Z|\+00:00)$/.exec(String(untyped.read(value)))?.[1];
        return time && readTimeOfDay(isWholeMinute(time) ? `${time}:00` : time);
    },
    order: naturalOrder,
};

/** PostgreSQL prints money as `-$1,234.50`, or `1.234,50 €`. */
function readMoney(value: unknown): Comparable | undefined {
    const plain = numbers.read(value);
    const [, whole, cents = '0'] = /(\d.*?)(?:[.,](\d\d))?\D*$/.exec(String(value)) ?? [];
    if (plain !== undefined || !whole) return plain;
    const sign = /[-(]/.test(String(value)) ? '-' : '';
    return readNumber(`${sign}${whole.replace(/\D/g, '')}.${cents}`);
}

function readFloat4(value: unknown): number | undefined {
    const number = numbers.read(value);
    return number === undefined ? undefined : Math.fround(Number(number));
}

const caseless: Comparison = { read: value => String(value).toLowerCase(), order: naturalOrder };

/** The columns whose values are equal in more ways than those of their field's type. */
const BY_STORAGE: Partial<Record<Storage, (timeZone: string | undefined) => Comparison>> = {
    uuid: () => caseless,
    citext: () => caseless,
    char: () => ({ read: value => withoutPadding(String(value)), order: naturalOrder }),
    float4: () => ({ read: readFloat4, order: numbers.order }),
    money: () => ({ read: readMoney, order: numbers.order }),
    // Prisma and MongoDB give a day as its midnight in UTC, and other drivers as the local one.
    date: timeZone =>
        moments(isSpelledAsDay, moment =>
            moment.wall % DAY === 0 ? formatDay(moment.wall) : dayOf(moment, timeZone),
        ),
};

const COMPARISONS: Record<FieldType, (timeZone: string | undefined) => Comparison> = {
    text: () => texts,
    number: () => numbers,
    boolean: () => booleans,
    date: timeZone => moments(isSpelledAsDay, moment => dayOf(moment, timeZone)),
    // With the finer digits last, instants sort as text.
    datetime: timeZone =>
        moments(
            isSpelledAsInstant,
            moment => formatInstant(instantOf(moment, timeZone)) + moment.finerDigits,
        ),
    time: () => timesOfDay,
    id: () => identifiers,
    enum: () => identifiers,
    json: () => untyped,
    relation: () => texts,
};

export function comparisonFor(field: ResolvedField, timeZone: string | undefined): Comparison {
    const type = valueTypeOf(field) ?? (field.name === 'id' ? 'id' : undefined);
    const storage = storageOf(field);
    const byStorage = storage && BY_STORAGE[storage]?.(timeZone);
    const comparison = byStorage ?? (type ? (COMPARISONS[type]?.(timeZone) ?? texts) : untyped);
    if (!field.serialize) return comparison;
    // `serialize` may store a value outside its type, such as 'Y' for true.
    return { ...comparison, read: value => comparison.read(value) ?? String(value) };
}
