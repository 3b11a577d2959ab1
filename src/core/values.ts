import { DAY, dayOf, formatInstant, instantOf, readMoment, toInstant } from './dates.js';
import { invalidValue } from './errors.js';
import type { ResolvedField } from './fields.js';
import { checkLength } from './limits.js';
import { integersAround, plainDigits, readNumber } from './numbers.js';
import type { TranslateOptions } from './options.js';
import type { Bounds, Value } from './tree.js';

/** Where in the filter a value stands. */
export interface Site {
    key: string;
    field: ResolvedField;
    options: TranslateOptions;
}

/** What one given value stands for on its field. */
export type Reading =
    | { is: 'point'; value: Value }
    /** A day or a minute on a datetime field, without `to`. */
    | { is: 'span'; from: string; to: string }
    /** A fraction on an integer field: no stored value lies between these two. */
    | { is: 'gap'; floor: Value; ceiling: Value };

// PostgreSQL refuses NUL, and half a surrogate pair has no UTF-8 form.
const UNSTORABLE = /[\0\p{Cs}]/u;

export function readBoolean(value: unknown, key: string): boolean {
    if (value === true || value === 'true') return true;
    if (value === false || value === 'false') return false;
    throw invalidValue(key, value, 'true or false');
}

export function readText(value: unknown, key: string): string {
    if (typeof value === 'bigint' || Number.isFinite(value))
        return plainDigits(String(value)) ?? readText(String(value), key);
    if (typeof value !== 'string') throw invalidValue(key, value, 'text');
    checkLength(value, key);
    if (UNSTORABLE.test(value)) throw invalidValue(key, value, 'text with no NUL or broken character');
    return value;
}

export function readValue(value: unknown, site: Site): Reading {
    const { key, field } = site;
    const { type } = field;
    if (typeof value === 'string') readText(value, key);
    if (type === 'date' || type === 'datetime') return readDate(value, site);
    if (type === 'number' || field.integer) {
        const number = readNumber(value);
        if (number === undefined) throw invalidValue(key, value, 'a number such as 1500 or 1.5');
        if (!field.integer) return point(number);
        const [floor, ceiling] = integersAround(number);
        return floor === ceiling ? point(floor) : { is: 'gap', floor, ceiling };
    }
    if (type === 'boolean') return point(readBoolean(value, key));
    if (type === 'text' || typeof value === 'bigint') return point(readText(value, key));
    const usable =
        typeof value === 'string' ||
        Number.isFinite(value) ||
        (typeof value === 'boolean' && type !== 'id') ||
        (!type && readMoment(value));
    if (!usable) throw invalidValue(key, value, 'a single text or number');
    return point(value as Value);
}

/** The bound that compares stored values with a reading, such as `lt` the next midnight for `lte` a day. */
export function readBound(bound: keyof Bounds, value: unknown, site: Site): Bounds {
    const reading = readValue(value, site);
    if (reading.is === 'point') return boundAt(bound, reading.value);
    const atUpperEdge = bound === 'gt' || bound === 'lte';
    if (reading.is === 'gap') return boundAt(bound, atUpperEdge ? reading.floor : reading.ceiling);
    return boundAt(bound[0] === 'g' ? 'gte' : 'lt', atUpperEdge ? reading.to : reading.from);
}

/** `{ [bound]: value }`, which V8 builds several times slower. */
function boundAt(bound: keyof Bounds, value: Value): Bounds {
    if (bound === 'gt') return { gt: value };
    if (bound === 'gte') return { gte: value };
    return bound === 'lt' ? { lt: value } : { lte: value };
}

const point = (value: Value): Reading => ({ is: 'point', value });

function readDate(value: unknown, { key, field, options: { timeZone } }: Site): Reading {
    const moment = readMoment(value);
    if (!moment) throw invalidValue(key, value, 'a real date such as 2024-03-10 or 2024-03-10T14:30');
    if (field.type === 'date')
        return point(moment.length === DAY ? (value as string).trim() : dayOf(moment, timeZone));
    const from = instantOf(moment, timeZone);
    if (!moment.length) return point(formatInstant(from, moment.finer));
    // A day on which the clocks change is not 24 hours long.
    const to = moment.length === DAY ? toInstant(moment.wall + DAY, timeZone) : from + moment.length;
    return { is: 'span', from: formatInstant(from), to: formatInstant(to) };
}
