import { DAY, dayOf, formatInstant, instantOf, readMoment, toWall } from '../../core/dates.js';
import { compareNumbers, readNumber } from '../../core/numbers.js';
import type { TranslateOptions } from '../../core/options.js';
import type { Column } from './columns.js';

export type Operand = string | number | boolean;

/** Longer texts make URLs that servers reject. */
const MAX_LENGTH = 100;

/** The column's values as a filter would give them, each once and in rising order. Instants become their days. */
export function operandsOf(column: Column, { timeZone }: TranslateOptions): Operand[] {
    const { field, type, values, hasUtcDays } = column;
    if (field.values && type !== 'number') {
        const held = new Set(values.map(String));
        return field.values.filter(value => held.has(String(value)));
    }
    switch (type) {
        case 'relation':
        case 'json':
            return [];
        case 'boolean':
            return [false, true];
        case 'number':
            return inOrder(values.map(value => readNumber(String(value))));
        case 'date':
        case 'datetime':
            return inOrder(
                instantsOf(values, timeZone).map(instant => dayAt(instant, hasUtcDays ? 'UTC' : timeZone)),
            );
        case 'text':
            return inOrder(
                values.map(scalarOf).map(value =>
                    value
                        ?.toString()
                        .slice(0, MAX_LENGTH)
                        .replace(/\p{Cs}/u, ''),
                ),
            );
        default:
            return inOrder(values.map(scalarOf));
    }
}

function scalarOf(value: unknown): Operand | undefined {
    if (value instanceof Date) return value.toJSON() ?? undefined;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
    // A bigint, an ObjectId or a decimal prints as its value.
    const text = String(value);
    return text.startsWith('[object') ? undefined : text;
}

function inOrder(operands: (Operand | undefined)[]): Operand[] {
    const distinct = [...new Set(operands)].filter(operand => operand !== undefined);
    const areNumbers = distinct.every(operand => readNumber(operand) !== undefined);
    return areNumbers
        ? distinct.sort((a, b) => compareNumbers(readNumber(a)!, readNumber(b)!))
        : distinct.sort();
}

/** In milliseconds, each once and in rising order. */
export function instantsOf(values: unknown[], timeZone: string | undefined): number[] {
    const moments = values.map(value => readMoment(typeof value === 'number' ? new Date(value) : value));
    const instants = moments
        .filter(moment => moment !== undefined)
        .map(moment => instantOf(moment, timeZone));
    return [...new Set(instants)].sort((a, b) => a - b);
}

export const dayAt = (instant: number, timeZone: string | undefined): string =>
    dayOf({ wall: instant, offset: 0, precision: 'instant', finerDigits: '' }, timeZone);

/** As a datetime input gives it: `2024-03-10T14:30`. */
export const minuteAt = (instant: number, timeZone: string | undefined): string =>
    formatInstant(toWall(instant, timeZone)).slice(0, 16);

/** The shortest run of days from or up to today that reaches this day. */
export function periodReaching(day: string, { now = new Date(), timeZone }: TranslateOptions): string {
    const daysAgo = (Date.parse(dayAt(now.getTime(), timeZone)) - Date.parse(day)) / DAY;
    return `${daysAgo >= 0 ? 'last' : 'next'}_${Math.abs(daysAgo) + 1}_days`;
}

/** A few items from all over a sorted list. Those nearest the middle come first, as they split the rows best. */
export function spread<Item>(sorted: Item[]): Item[] {
    const places = [4, 3, 5, 2, 6, 1, 7, 0, 8].map(eighths =>
        Math.round(((sorted.length - 1) * eighths) / 8),
    );
    return sorted.length ? [...new Set(places)].map(place => sorted[place]) : [];
}
