import { DAY, formatDay } from '../../core/dates.js';
import { calendarOf, dayNumbered, numbersOf } from '../i18n/otherCalendars.js';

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

/** As `addMonths`, in the months of the locale's calendar. */
export function turnMonths(day: string, count: number, locale: string): string {
    const calendar = calendarOf(locale);
    if (calendar === 'gregory') return addMonths(day, count);
    const [year, month, dayOfMonth] = numbersOf(day, calendar);
    return dayNumbered([year, month + count, dayOfMonth], calendar);
}

/** The number that the locale's calendar gives a day in its month. */
export const dayInMonth = (day: string, locale: string): number => numbersOf(day, calendarOf(locale))[2];

export const monthStart = (day: string, locale: string): string => addDays(day, 1 - dayInMonth(day, locale));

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
    const first = weekStart(monthStart(day, locale), locale);
    return Array.from({ length: 6 }, (_, week) =>
        Array.from({ length: 7 }, (_, weekday) => addDays(first, week * 7 + weekday)),
    );
}
