import { DAY, formatDay } from '../../core/dates.js';

// Keys hold Gregorian days. These turn them into the days of the Persian, Thai or Islamic calendar, and back.

export type DayNumbers = [year: number, month: number, day: number];

const calendars = new Map<string, string>();

/** The calendar that a locale's dates are shown in. One with eras or leap months gives way to the Gregorian. */
export function calendarOf(locale: string): string {
    if (!calendars.has(locale)) {
        const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
        calendars.set(locale, /persian|buddhist|islamic/.test(calendar) ? calendar : 'gregory');
    }
    return calendars.get(locale)!;
}

/** The calendar besides the Gregorian that its people type dates in. Arabic shows Gregorian ones, but has both. */
export function otherCalendarOf(locale: string): string | undefined {
    if (calendarOf(locale) !== 'gregory') return calendarOf(locale);
    return /^ar(-\w+)?$/.test(locale) ? 'islamic-umalqura' : undefined;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** What a calendar calls a day: 25 December 2026 is `[1405, 10, 4]` in the Persian one. */
export function numbersOf(date: string | number, calendar: string): DayNumbers {
    if (!formats.has(calendar))
        formats.set(calendar, new Intl.DateTimeFormat('en-US', { calendar, timeZone: 'UTC' }));
    const [month, day, year] = formats.get(calendar)!.format(new Date(date)).match(/\d+/g)!.map(Number);
    return [year, month, day];
}

const rankOf = ([year, month, day]: DayNumbers): number => (year * 12 + month) * 32 + day;

/**
 * The day with these numbers, in ISO 8601. A day that the month lacks becomes its last, and month 13 is the next
 * year's first. Intl only converts the other way, so this is a binary search, from the year 700 on.
 */
export function dayNumbered(numbers: DayNumbers, calendar: string): string {
    let time = Date.UTC(700, 0);
    for (let step = 2 ** 21; step >= 1; step /= 2) {
        if (rankOf(numbersOf(time + step * DAY, calendar)) <= rankOf(numbers)) time += step * DAY;
    }
    return formatDay(time);
}

/** The calendars' years lie over 500 apart, so that those this close to the present cannot be confused. */
const NEAR_YEARS = 150;

/** Whether a typed year is of the locale's other calendar, as 1405 is in Persian. */
export function isOtherYear(year: string, locale: string): boolean {
    const calendar = otherCalendarOf(locale);
    return !!calendar && Math.abs(Number(year) - numbersOf(Date.now(), calendar)[0]) <= NEAR_YEARS;
}
