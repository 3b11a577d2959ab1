import { DAY, formatDay, readMoment } from '../../core/dates.js';
import { calendarWordsOf, wordsIn, type DateOrder } from './calendarWords.js';
import {
    calendarOf,
    dayNumbered,
    isOtherYear,
    numbersOf,
    otherCalendarOf,
    type DayNumbers,
} from './otherCalendars.js';

/** The dates that some text could name, in ISO 8601. */
export interface DateReadings {
    /** The one that the locale settles on, if it does. */
    date?: string;
    /** What the user is asked about if it does not. For 03/04/2024 these are both days, the day-first one first. */
    guesses: string[];
    /** Set where day and month could be swapped, but only one order gives a real day. */
    onlyOrder?: DateOrder;
}

const NOTHING: DateReadings = { guesses: [] };

/** A year of two digits lies at most this far ahead. */
const YEARS_AHEAD = 20;
/** Spreadsheets count days from here. */
const SERIAL_START = /* @__PURE__ */ Date.UTC(1899, 11, 30);

/** A day of the `calendar`, which is the Gregorian unless named, in ISO 8601. */
function dayOf(year: string, month: string | number, day: string, calendar?: string): string | undefined {
    if (calendar) {
        const numbers: DayNumbers = [Number(year), Number(month), Number(day)];
        const iso = dayNumbered(numbers, calendar);
        return numbersOf(iso, calendar).join() === numbers.join() ? iso : undefined;
    }
    let fullYear = Number(year);
    if (year.length === 2) {
        const latest = new Date().getFullYear() + YEARS_AHEAD;
        fullYear = latest - ((latest - fullYear) % 100);
    } else if (year.length !== 4) return undefined;
    const iso = `${fullYear}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
    return readMoment(iso) && iso;
}

const settled = (date: string | undefined): DateReadings => ({ date, guesses: [] });

const unsettled = (...days: (string | undefined)[]): DateReadings => ({
    guesses: [...new Set(days)].filter(day => day !== undefined),
});

/** The months, from 1, that have this word in their name. Failing that, a short form such as "Sept" counts. */
function monthsNamed(word: string, months: string[][]): number[] {
    const fitting = (fits: (name: string) => boolean): number[] =>
        months.flatMap((names, index) => (names.some(fits) ? index + 1 : []));
    // Czech June, "červen", is how July starts.
    const exact = fitting(name => name === word);
    return exact.length > 0 || word.length < 3 ? exact : fitting(name => name.startsWith(word));
}

const isFiller = (word: string, locale: string): boolean =>
    [locale, 'en'].some(each => calendarWordsOf(each).fillers.has(word));

/** The one month that these words name. Undefined if they name none, or any of them is unknown. */
function monthOf(words: string[], locale: string, months: string[][]): number | undefined {
    const named = words.filter(word => monthsNamed(word, months).length > 0);
    if (!words.every(word => named.includes(word) || isFiller(word, locale))) return undefined;
    // In Spanish, "mar" is both March and Tuesday.
    if (named.length > 1 && isFiller(named[0], locale)) named.shift();
    const [first = [], ...others] = named.map(word => monthsNamed(word, months));
    const common = first.filter(month => others.every(each => each.includes(month)));
    return common.length === 1 ? common[0] : undefined;
}

function readNamedMonth(month: number, [first, second]: string[], calendar?: string): DateReadings {
    if (!second) {
        const year = calendar ? numbersOf(Date.now(), calendar)[0] : new Date().getFullYear();
        return unsettled(dayOf(String(year), month, first, calendar));
    }
    const [year, day] = first.length === 4 ? [first, second] : [second, first];
    return settled(dayOf(year, month, day, calendar));
}

function readThreeNumbers(
    [first, second, third]: string[],
    order: DateOrder,
    hasDots: boolean,
    calendar?: string,
): DateReadings {
    if (first.length === 4 || (order === 'ymd' && third.length < 4)) {
        const date = dayOf(first, second, third, calendar);
        if (date || !calendar || !dayOf(first, second, third)) return settled(date);
        // There is no Persian 1405-07-31. Left as text, it would pass for ISO 8601, so the month's last day is offered.
        return unsettled(dayNumbered([Number(first), Number(second), Number(third)], calendar));
    }
    const dayFirst = dayOf(third, second, first, calendar);
    const monthFirst = dayOf(third, first, second, calendar);
    if (dayFirst === monthFirst) return settled(dayFirst);

    const readings = unsettled(dayFirst, monthFirst);
    if (readings.guesses.length === 1) readings.onlyOrder = dayFirst ? 'dmy' : 'mdy';
    // Whoever writes dots puts the day first, so in an American app they leave a doubt or settle it.
    if (order === 'dmy' || (hasDots && !monthFirst)) readings.date = dayFirst;
    else if (order === 'mdy' && !hasDots) readings.date = monthFirst;
    return readings;
}

/** The numbers and words of a day, in the locale's other `calendar` or else in the Gregorian. */
function readIn(text: string, numbers: string[], locale: string, calendar?: string): DateReadings {
    const words = wordsIn(text);
    const { order, months, otherMonths } = calendarWordsOf(locale);
    if (words.every(word => isFiller(word, locale))) {
        // As in "3月7日" and "10.3.", only the year is missing.
        if (/^\d+月/.test(text))
            return /^\d+月\d+日$/.test(text) ? readNamedMonth(Number(numbers[0]), [numbers[1]]) : NOTHING;
        if (numbers.length === 3) return readThreeNumbers(numbers, order, /\d\. ?\d/.test(text), calendar);
        if (/^\D*\d+\. ?\d+\.\D*$/.test(text))
            return readNamedMonth(Number(numbers[1]), [numbers[0]], calendar);
    }
    if (numbers.length !== 1 && numbers.length !== 2) return NOTHING;
    const names = calendar ? [otherMonths] : [months, calendarWordsOf('en').months];
    const named = new Set(names.flatMap(each => monthOf(words, locale, each) ?? []));
    const readings = [...named].map(month => readNamedMonth(month, numbers, calendar));
    if (readings.length === 1) return readings[0];
    // "Mar" starts the Finnish for November too.
    return unsettled(...readings.flatMap(({ date, guesses }) => [date, ...guesses]));
}

/** A day with no time in it, in plain characters. */
export function readDay(plain: string, locale: string): DateReadings {
    const text = plain.replace(/[号號]/, '日');
    if (/[^\p{L}\p{M}\d\s,./'()°-]/u.test(text)) return NOTHING;
    if (/^\d{5}$/.test(text)) return unsettled(formatDay(SERIAL_START + Number(text) * DAY));
    const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text);
    const numbers = compact?.slice(1) ?? text.match(/\d+/g) ?? [];
    const other = otherCalendarOf(locale);
    const showsOther = other === calendarOf(locale);

    if (numbers.some(number => isOtherYear(number, locale))) {
        const readings = readIn(text, numbers, locale, other);
        // Islamic months start a day apart from one country to the next, so the user confirms the day.
        return showsOther ? readings : unsettled(readings.date, ...readings.guesses);
    }
    if (showsOther && numbers.length === 1) {
        const readings = readIn(text, numbers, locale, other);
        return readings.guesses.length > 0 ? readings : readIn(text, numbers, locale);
    }
    // Where there are two calendars, a year such as 05 could be of either.
    const needsUsualYear = showsOther || compact;
    if (needsUsualYear && !numbers.some(number => /^(19|20|21)\d\d$/.test(number))) return NOTHING;
    return readIn(text, numbers, locale);
}
