import { DAY, toWall } from './dates.js';
import { invalidValue } from './errors.js';
import type { TranslateOptions } from './options.js';

/** The wall midnights at which a period starts and ends. */
export interface Period {
    from: number;
    to: number;
}

const NAMED_DAY = /^(yesterday|today|tomorrow)$/;
const CALENDAR_PERIOD = /^(last|this|next)_(week|month|quarter|year)$/;
const RUN_OF_DAYS = /^(last|next)_([1-9]\d{0,4})_days$/;

const STEPS: Record<string, number> = { yesterday: -1, last: -1, today: 0, this: 0, tomorrow: 1, next: 1 };
const MONTHS_IN: Record<string, number> = { month: 1, quarter: 3, year: 12 };

export const isPeriod = (word: unknown): word is string =>
    typeof word === 'string' && [NAMED_DAY, CALENDAR_PERIOD, RUN_OF_DAYS].some(pattern => pattern.test(word));

/** Undefined for a word that is no period. */
export function readPeriod(word: unknown, options: TranslateOptions): Period | undefined {
    if (!isPeriod(word)) return undefined;
    const { now = new Date(), timeZone, weekStartsOn = 1 } = options;
    if (!(now instanceof Date) || Number.isNaN(now.getTime())) throw invalidValue('now', now, 'a Date');
    if (![0, 1, 2, 3, 4, 5, 6].includes(weekStartsOn)) {
        throw invalidValue('weekStartsOn', weekStartsOn, '0 to 6');
    }
    const today = new Date(Math.floor(toWall(now.getTime(), timeZone) / DAY) * DAY);

    const [, direction, count] = RUN_OF_DAYS.exec(word) ?? [];
    if (count) return days(today, direction === 'last' ? 1 - Number(count) : 0, Number(count));

    const [, step, unit] = CALENDAR_PERIOD.exec(word) ?? [];
    if (!unit) return days(today, STEPS[word], 1);
    if (unit !== 'week') return months(today, STEPS[step], MONTHS_IN[unit]);
    const daysIntoWeek = (today.getUTCDay() - weekStartsOn + 7) % 7;
    return days(today, STEPS[step] * 7 - daysIntoWeek, 7);
}

/** `count` days, of which the first is `offset` days after today. */
const days = (today: Date, offset: number, count: number): Period => ({
    from: today.getTime() + offset * DAY,
    to: today.getTime() + (offset + count) * DAY,
});

/** The month, quarter or year that is `steps` away from today's. `length` is its number of months. */
function months(today: Date, steps: number, length: number): Period {
    const year = today.getUTCFullYear();
    const first = (Math.floor(today.getUTCMonth() / length) + steps) * length;
    return { from: Date.UTC(year, first), to: Date.UTC(year, first + length) };
}
