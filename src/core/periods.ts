import { DAY, toWall } from './dates.js';
import { invalidValue } from './errors.js';
import type { TranslateOptions } from './options.js';

const PERIOD =
    /^(?:(yesterday|today|tomorrow)|(last|this|next)_(week|month|quarter|year)|(last|next)_([1-9]\d{0,4})_days)$/;
const STEPS: Record<string, number> = { yesterday: -1, last: -1, today: 0, this: 0, tomorrow: 1, next: 1 };
const MONTHS: Record<string, number> = { month: 1, quarter: 3, year: 12 };

/** The wall midnights at which a period starts and ends. Undefined for a word that is no period. */
export function readPeriod(word: unknown, options: TranslateOptions): [from: number, to: number] | undefined {
    const match = typeof word === 'string' && PERIOD.exec(word);
    if (!match) return undefined;
    const [, day, step, unit, direction, count] = match;
    const { now = new Date(), timeZone, weekStartsOn = 1 } = options;
    if (!(now instanceof Date) || Number.isNaN(now.getTime())) throw invalidValue('now', now, 'a Date');
    if (![0, 1, 2, 3, 4, 5, 6].includes(weekStartsOn)) {
        throw invalidValue('weekStartsOn', weekStartsOn, '0 to 6');
    }
    const today = new Date(Math.floor(toWall(now.getTime(), timeZone) / DAY) * DAY);
    const days = (first: number, length: number): [number, number] => [
        today.getTime() + first * DAY,
        today.getTime() + (first + length) * DAY,
    ];
    if (day) return days(STEPS[day], 1);
    if (count) return days(direction === 'last' ? 1 - Number(count) : 0, Number(count));
    if (unit === 'week') return days(STEPS[step] * 7 - ((today.getUTCDay() - weekStartsOn + 7) % 7), 7);
    const length = MONTHS[unit];
    const month = (Math.floor(today.getUTCMonth() / length) + STEPS[step]) * length;
    return [Date.UTC(today.getUTCFullYear(), month), Date.UTC(today.getUTCFullYear(), month + length)];
}
