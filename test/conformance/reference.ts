import type { Field, Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { isNested, readKey } from './keysOf.js';

// docs/reference/keys.md, read a second time for the values that the generators make. Every translator shares one parser,
// so a fault there would have them all agree: this file imports none of it.

const NEGATIVES = { neq: 'eq', neq_any: 'eq_any', nq: 'q', nbetween: 'between', ninc_any: 'inc_any' };

/** How the records of a data set are read. */
export interface Reading {
    /** All that a record holds under a field, without its nulls. */
    valuesOf: (record: object, path: string, options: TranslateOptions) => unknown[];
    /** The sign of a stored value against a filter's, or NaN where they have no order. */
    compare: (value, given, path: string, options: TranslateOptions) => number;
}

export const plainReading: Reading = {
    valuesOf: (record, path) =>
        path.split('.').reduce((found, step) => found.flatMap(each => each[step] ?? []), [record]),
    compare: (value, given, path, { fields, timeZone }) => compare(value, given, fields![path], timeZone!),
};

/** Whether the filter selects a record whose relations are nested. */
export function selects(
    filter: Filter,
    record: object,
    options: TranslateOptions,
    reading = plainReading,
    prefix = '',
): boolean {
    const member = (part, path = prefix) => selects(part, record, options, reading, path);
    return Object.entries(filter).every(([name, value]) => {
        if (name === '_and') return (value as Filter[]).every(part => member(part));
        if (name === '_or') return (value as Filter[]).some(part => member(part));
        if (name === '_not') return !member(value);
        if (isNested(value)) return member(value, `${prefix}${name}.`);
        if (name === 'q') return member({ _or: [{ title_q: value }, { note_q: value }] });
        const [path, operator] = readKey(prefix + name, value, options);
        const field = options.fields![path];
        const order = (stored, given) => reading.compare(stored, given, path, options);
        return holds(operator, reading.valuesOf(record, path, options), value, { field, order, options });
    });
}

function holds(operator: string, values, given, column): boolean {
    const { field, options } = column;
    const as = (other: string, operand = given) => holds(other, values, operand, column);
    if (operator in NEGATIVES) return !as(NEGATIVES[operator]);
    const order = (value, operand = given) => column.order(value, operand);
    const text = (method: string) =>
        given === '' ||
        values.some(value => typeof value === 'string' && value.toLowerCase()[method](given.toLowerCase()));
    const isNoValue = given === null || (given === '' && field.blank);
    const from = value => given[0] === null || order(value, given[0]) >= 0;
    const meanings = {
        eq: () => (isNoValue ? !values.length : values.some(value => order(value) === 0)),
        eq_any: () => [given].flat().some(item => as('eq', item)),
        inc_any: () => as('eq_any'),
        inc: () => [given].flat().every(item => as('eq', item)),
        lt: () => values.some(value => order(value) < 0),
        lte: () => values.some(value => order(value) <= 0),
        gt: () => values.some(value => order(value) > 0),
        gte: () => values.some(value => order(value) >= 0),
        between: () =>
            values.some(value => from(value) && (given[1] === null || order(value, given[1]) <= 0)),
        gte_lt: () => values.some(value => from(value) && (given[1] === null || order(value, given[1]) < 0)),
        within: () => as('between', daysOf(given, options)),
        q: () => text('includes'),
        starts_with: () => text('startsWith'),
        ends_with: () => text('endsWith'),
        not_null: () => values.length > 0 === given,
        is_null: () => values.length > 0 !== given,
    };
    return meanings[operator]();
}

export const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export function compare(value, given, { type }: Field, timeZone: string): number {
    if (type === 'number' || type === 'id') return sign(value, Number(given));
    if (type !== 'date' && type !== 'datetime') return sign(String(value), String(given));
    const isDay = given.length === 10;
    if (type === 'date') return sign(value, isDay ? given : dayAt(given, timeZone));
    return isDay ? sign(dayAt(value, timeZone), given) : sign(Date.parse(value), Date.parse(given));
}

const calendars = new Map<string, Intl.DateTimeFormat>();

function dayAt(instant: string | Date, timeZone: string): string {
    if (!calendars.has(timeZone)) calendars.set(timeZone, new Intl.DateTimeFormat('sv-SE', { timeZone }));
    return calendars.get(timeZone)!.format(new Date(instant));
}

/** The first and last day of a period. */
function daysOf(period: string, { now, timeZone, weekStartsOn = 1 }: TranslateOptions): string[] {
    const today = new Date(dayAt(now!, timeZone!));
    const [year, month, date] = [today.getUTCFullYear(), today.getUTCMonth(), today.getUTCDate()];
    const day = (inMonth: number, number: number) =>
        new Date(Date.UTC(year, inMonth, number)).toJSON().slice(0, 10);
    const days = (offset: number, count: number) => [
        day(month, date + offset),
        day(month, date + offset + count - 1),
    ];
    const [word, unit] = period.split('_');
    const step = { yesterday: -1, last: -1, today: 0, this: 0, tomorrow: 1, next: 1 }[word]!;
    if (!unit) return days(step, 1);
    if (Number(unit)) return days(step < 0 ? 1 - Number(unit) : 0, Number(unit));
    if (unit === 'week') return days(step * 7 - ((today.getUTCDay() - weekStartsOn + 7) % 7), 7);
    const months = { month: 1, quarter: 3, year: 12 }[unit]!;
    const first = month - (month % months) + step * months;
    return [day(first, 1), day(first + months, 0)];
}
