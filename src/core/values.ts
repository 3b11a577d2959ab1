import { BOUNDS, type Limit } from './bounds.js';
import { dayOf, endOf, formatInstant, instantOf, readMoment, type Moment } from './dates.js';
import { filterError, invalidValue, quote } from './errors.js';
import type { Field, ResolvedField } from './fields.js';
import { valueTypeOf, type FieldType } from './fieldTypes.js';
import { checkLength } from './limits.js';
import { integersAround, plainDigits, readNumber, type Numeric } from './numbers.js';
import type { TranslateOptions } from './options.js';
import { NOW, nowOf, readPeriod } from './periods.js';
import { isWholeMinute, minuteAfter, readTimeOfDay } from './times.js';
import type { Value } from './tree.js';

/** What it takes to read a value: its field, the options, and its key for messages. */
export interface ValueContext<Known extends Field = ResolvedField> {
    key: string;
    field: Known;
    options: TranslateOptions;
}

/** What one given value stands for on its field. */
export type Reading =
    | { kind: 'point'; value: Value }
    /** A day, a minute or a period. It ends just before `to`, or with no `to` at the end of the day. */
    | { kind: 'span'; from: string; to?: string }
    /** A period on a field of days. Both ends are in it. */
    | { kind: 'days'; first: string; last: string }
    /** A fraction on an integer field. No stored value lies between these two. */
    | { kind: 'gap'; floor: Value; ceiling: Value };

type Reader = (value: unknown, context: ValueContext<Field>) => Reading;

const point = (value: Value): Reading => ({ kind: 'point', value });

// PostgreSQL refuses NUL, and half a surrogate pair has no UTF-8 form.
const UNSTORABLE = /[\0\p{Cs}]/u;

function checkText(text: string, key: string): void {
    checkLength(text, key);
    if (UNSTORABLE.test(text))
        throw invalidValue(key, text, 'text with no NUL or broken character', 'characters');
}

export function readText(value: unknown, key: string): string {
    const isNumber = typeof value === 'bigint' || Number.isFinite(value);
    const text = isNumber ? (plainDigits(String(value)) ?? String(value)) : value;
    if (typeof text !== 'string') throw invalidValue(key, value, 'text');
    checkText(text, key);
    return text;
}

export function readBoolean(value: unknown, key: string): boolean {
    if (value === true || value === 'true') return true;
    if (value === false || value === 'false') return false;
    throw invalidValue(key, value, 'true or false', 'boolean');
}

const asNumber: Reader = (value, { key, field }) => {
    const number = readNumber(value);
    if (number === undefined) throw invalidValue(key, value, 'a number such as 1500 or 1.5', 'number');
    if (!field.integer) return point(number);
    const [floor, ceiling] = integersAround(number);
    if (floor === ceiling || field.scale) return point(number);
    if (!changesUnit(field, floor, ceiling)) return { kind: 'gap', floor, ceiling };
    if (storedNumber(field, number) !== undefined) return point(number);
    const reason = `\`serialize\` fails on ${quote(value)}. Have it take fractions, or use \`scale\`.`;
    throw filterError('invalid_value', key, reason, 'setup');
};

/** Undefined where `serialize` makes no number of it, or throws, as `BigInt` does on a fraction. */
function storedNumber({ serialize }: Field, number: Numeric): Numeric | undefined {
    try {
        return readNumber(String(serialize?.(number)));
    } catch {
        return undefined;
    }
}

/** Whether `serialize` counts in another unit, as cents do. A fraction is then rounded only in that unit. */
function changesUnit(field: Field, floor: Numeric, ceiling: Numeric): boolean {
    const [low, high] = [floor, ceiling].map(whole => storedNumber(field, whole));
    return low !== undefined && high !== undefined && !areNeighbours(low, high);
}

function areNeighbours(low: Numeric, high: Numeric): boolean {
    const [first, second] = [low, high].map(number => plainDigits(String(number))!);
    return !(first + second).includes('.') && BigInt(second) - BigInt(first) === 1n;
}

function momentOf(value: unknown, { key, options }: ValueContext<Field>): Moment {
    const moment = readMoment(value === NOW ? nowOf(options) : value);
    if (moment) return moment;
    throw invalidValue(
        key,
        value,
        'a real date such as 2024-03-10 or 2024-03-10T14:30, or a period such as today',
        'date',
    );
}

const asDay: Reader = (value, context) => {
    const period = readPeriod(value, context.options);
    if (!period) return point(dayOf(momentOf(value, context), context.options.timeZone));
    if (period.kind === 'days') return period.first === period.last ? point(period.first) : period;
    const reason = `${quote(value)} needs a datetime field, and this one holds days. Count in days instead.`;
    throw filterError('unsupported', context.key, reason, 'whole_days');
};

const asInstant: Reader = (value, context) => {
    const { timeZone } = context.options;
    const period = readPeriod(value, context.options);
    if (period?.kind === 'instants') return { ...period, kind: 'span' };
    if (period) {
        const from = formatInstant(instantOf(momentOf(period.first, context), timeZone));
        return { kind: 'span', from, to: formatInstant(endOf(momentOf(period.last, context), timeZone)) };
    }
    const moment = momentOf(value, context);
    const from = formatInstant(instantOf(moment, timeZone), moment.finerDigits);
    if (moment.precision === 'instant') return point(from);
    return { kind: 'span', from, to: formatInstant(endOf(moment, timeZone)) };
};

const asTimeOfDay: Reader = (value, { key }) => {
    const time = readTimeOfDay(value);
    if (!time) throw invalidValue(key, value, 'a time of day such as 09:30 or 09:30:45', 'time');
    return isWholeMinute(time) ? { kind: 'span', from: time, to: minuteAfter(time) } : point(time);
};

const asId: Reader = (value, { key }) => {
    if (typeof value === 'bigint') return point(readText(value, key));
    if (typeof value === 'string' || Number.isFinite(value)) return point(value as string | number);
    throw invalidValue(key, value, 'a single text or number');
};

const asScalar: Reader = (value, context) =>
    typeof value === 'boolean' ? point(value) : asId(value, context);

const asGiven: Reader = (value, context) =>
    value instanceof Date && readMoment(value) ? point(value) : asScalar(value, context);

const READERS: Record<FieldType, Reader> = {
    text: (value, { key }) => point(readText(value, key)),
    number: asNumber,
    boolean: (value, { key }) => point(readBoolean(value, key)),
    date: asDay,
    datetime: asInstant,
    time: asTimeOfDay,
    id: asId,
    enum: asScalar,
    // No operator that takes a value suits these two.
    json: asScalar,
    relation: asScalar,
};

/** Checks one value of a filter against its field's type, and converts it. */
export function readValue(value: unknown, context: ValueContext<Field>): Reading {
    if (typeof value === 'string') checkText(value, context.key);
    const type = valueTypeOf(context.field);
    const read = type ? (READERS[type] ?? asScalar) : asGiven;
    return read(value, context);
}

/**
 * The limit to put on stored values. For `lte` a day on a datetime field, that is `lt` the next midnight.
 * Where there is no line to draw, it says which values pass.
 */
export function readLimit(
    [bound, value]: Limit,
    context: ValueContext,
): Limit<Value> | 'every value' | 'no value' {
    const reading = readValue(value, context);
    if (reading.kind === 'point') return [bound, reading.value];
    // "After" and "up to" both draw their line just above the value, while the other two draw it just below.
    const isAbove = bound === 'gt' || bound === 'lte';
    if (reading.kind === 'gap') return [bound, isAbove ? reading.floor : reading.ceiling];
    if (reading.kind === 'days') return [bound, isAbove ? reading.last : reading.first];
    const edge = isAbove ? reading.to : reading.from;
    const isLower = BOUNDS[bound].side === 'lower';
    if (edge === undefined) return isLower ? 'no value' : 'every value';
    return [isLower ? 'gte' : 'lt', edge];
}
