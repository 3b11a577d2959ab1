import { DAY, formatDay, formatInstant, toWall } from './dates.js';
import { invalidValue } from './errors.js';
import type { TranslateOptions } from './options.js';

/** What a period covers now: whole days with both ends included, or the instants from `from` to just before `to`. */
export type Period =
    { kind: 'days'; first: string; last: string } | { kind: 'instants'; from: string; to: string };

/** So many units that end, or start, at present: `last_30_days`. */
export interface Run {
    direction: 'last' | 'next';
    count: number;
    unit: 'minutes' | 'hours' | 'days' | 'weeks' | 'months' | 'years';
}

/** The present instant, as a value. It has no length, so it is no period. */
export const NOW = 'now';

const NAMED_DAY = /^(yesterday|today|tomorrow)$/;
const CALENDAR_PERIOD = /^(last|this|next)_(week|month|quarter|year)$/;
const RUN = /^(last|next)_([1-9]\d{0,4})_(minutes|hours|days|weeks|months|years)$/;

const STEPS: Record<string, number> = { yesterday: -1, last: -1, today: 0, this: 0, tomorrow: 1, next: 1 };
const MONTHS_IN: Record<string, number> = { month: 1, quarter: 3, year: 12 };

export const isPeriod = (word: unknown): word is string =>
    typeof word === 'string' && [NAMED_DAY, CALENDAR_PERIOD, RUN].some(pattern => pattern.test(word));

/** Whether a date field's value is a word such as `today`, whose dates move with the clock. */
export const isRelative = (value: unknown): value is string => value === NOW || isPeriod(value);

export function readRun(word: unknown): Run | undefined {
    const [, direction, count, unit] = (typeof word === 'string' && RUN.exec(word)) || [];
    return count ? ({ direction, count: Number(count), unit } as Run) : undefined;
}

export function nowOf({ now = new Date() }: TranslateOptions): Date {
    if (!(now instanceof Date) || Number.isNaN(now.getTime()))
        throw invalidValue('now', now, 'a Date', 'setup');
    return now;
}

/** Undefined for a word that is no period. */
export function readPeriod(word: unknown, options: TranslateOptions): Period | undefined {
    if (!isPeriod(word)) return undefined;
    const { timeZone, weekStartsOn = 1 } = options;
    const now = nowOf(options).getTime();
    if (![0, 1, 2, 3, 4, 5, 6].includes(weekStartsOn)) {
        throw invalidValue('weekStartsOn', weekStartsOn, '0 to 6', 'setup');
    }
    const today = new Date(Math.floor(toWall(now, timeZone) / DAY) * DAY);

    const run = readRun(word);
    if (run) return periodOfRun(run, now, today);

    const [, step, unit] = CALENDAR_PERIOD.exec(word) ?? [];
    if (!unit) return days(today, STEPS[word], 1);
    if (unit !== 'week') return months(today, STEPS[step], MONTHS_IN[unit]);
    const daysIntoWeek = (today.getUTCDay() - weekStartsOn + 7) % 7;
    return days(today, STEPS[step] * 7 - daysIntoWeek, 7);
}

function periodOfRun({ direction, count, unit }: Run, now: number, today: Date): Period {
    const steps = STEPS[direction] * count;
    if (unit === 'minutes' || unit === 'hours') {
        const other = now + steps * (unit === 'hours' ? 3_600_000 : 60_000);
        const [from, to] = direction === 'last' ? [other, now] : [now, other];
        return { kind: 'instants', from: formatInstant(from), to: formatInstant(to) };
    }
    // Today is in the run, so the day at its other end is not.
    const other = dayAway(today, steps, unit);
    return direction === 'last'
        ? between(other + DAY, today.getTime() + DAY)
        : between(today.getTime(), other);
}

/** A month before 31 March is the last day of February. */
function dayAway(today: Date, steps: number, unit: 'days' | 'weeks' | 'months' | 'years'): number {
    if (unit === 'days' || unit === 'weeks')
        return today.getTime() + steps * (unit === 'weeks' ? 7 : 1) * DAY;
    const month = today.getUTCMonth() + steps * (unit === 'years' ? 12 : 1);
    const sameDate = new Date(today).setUTCMonth(month);
    const lastOfMonth = new Date(today).setUTCMonth(month + 1, 0);
    return Math.min(sameDate, lastOfMonth);
}

/** The days between two wall midnights. */
const between = (start: number, end: number): Period => ({
    kind: 'days',
    first: formatDay(start),
    last: formatDay(end - DAY),
});

/** `count` days, of which the first is `offset` days after today. */
const days = (today: Date, offset: number, count: number): Period =>
    between(today.getTime() + offset * DAY, today.getTime() + (offset + count) * DAY);

/** The month, quarter or year that is `steps` away from today's. `length` is its number of months. */
function months(today: Date, steps: number, length: number): Period {
    const year = today.getUTCFullYear();
    const first = (Math.floor(today.getUTCMonth() / length) + steps) * length;
    return between(Date.UTC(year, first), Date.UTC(year, first + length));
}
