import { DAY, formatDay } from '../../core/dates.js';

// Days are in ISO 8601, which Date reads as midnight UTC.

export const addDays = (day: string, count: number): string => formatDay(Date.parse(day) + count * DAY);

/** A day that the month lacks becomes its last. */
export function addMonths(day: string, count: number): string {
    const date = new Date(day);
    const last = new Date(day);
    last.setUTCMonth(date.getUTCMonth() + count + 1, 0);
    last.setUTCDate(Math.min(date.getUTCDate(), last.getUTCDate()));
    return formatDay(last.getTime());
}

interface WeekInfo {
    firstDay: number;
}

/** The first day of this day's week. That is a Monday in a browser which does not know the locale's. */
export function weekStart(day: string, locale: string): string {
    const known = new Intl.Locale(locale) as { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo };
    const firstDay = (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1;
    return addDays(day, -((new Date(day).getUTCDay() - firstDay + 7) % 7));
}

/** The six weeks that cover this day's month, so that the calendar keeps its height. */
export function weeksAround(day: string, locale: string): string[][] {
    const first = weekStart(`${day.slice(0, 8)}01`, locale);
    return Array.from({ length: 6 }, (_, week) =>
        Array.from({ length: 7 }, (_, weekday) => addDays(first, week * 7 + weekday)),
    );
}
