import { DAY, formatDay, readMoment } from '../../core/dates.js';
import { calendarWordsOf, wordsIn, type DateOrder } from './calendarWords.js';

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

function dayOf(year: string, month: string | number, day: string): string | undefined {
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

/** The months, from 1, that have this word in their name. A short form such as "Sept" counts. */
function monthsNamed(word: string, locale: string): number[] {
    const fits = (name: string) => name === word || (word.length >= 3 && name.startsWith(word));
    const found = calendarWordsOf(locale).months.flatMap((names, index) =>
        names.some(fits) ? index + 1 : [],
    );
    return found.length > 0 || locale === 'en' ? found : monthsNamed(word, 'en');
}

const isFiller = (word: string, locale: string): boolean =>
    [locale, 'en'].some(each => calendarWordsOf(each).fillers.has(word));

/** The one month that these words name. Undefined if they name none, or any of them is unknown. */
function monthOf(words: string[], locale: string): number | undefined {
    const named = words.filter(word => monthsNamed(word, locale).length > 0);
    if (!words.every(word => named.includes(word) || isFiller(word, locale))) return undefined;
    // In Spanish, "mar" is both March and Tuesday.
    if (named.length > 1 && isFiller(named[0], locale)) named.shift();
    const [first = [], ...others] = named.map(word => monthsNamed(word, locale));
    const common = first.filter(month => others.every(months => months.includes(month)));
    return common.length === 1 ? common[0] : undefined;
}

function readNamedMonth(month: number, [first, second]: string[]): DateReadings {
    if (!second) return unsettled(dayOf(String(new Date().getFullYear()), month, first));
    return settled(first.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first));
}

function readThreeNumbers(
    [first, second, third]: string[],
    order: DateOrder,
    hasDots: boolean,
): DateReadings {
    if (first.length === 4 || (order === 'ymd' && third.length < 4))
        return settled(dayOf(first, second, third));
    const dayFirst = dayOf(third, second, first);
    const monthFirst = dayOf(third, first, second);
    if (dayFirst === monthFirst) return settled(dayFirst);

    const readings = unsettled(dayFirst, monthFirst);
    if (readings.guesses.length === 1) readings.onlyOrder = dayFirst ? 'dmy' : 'mdy';
    // Whoever writes dots puts the day first, so in an American app they leave a doubt or settle it.
    if (order === 'dmy' || (hasDots && !monthFirst)) readings.date = dayFirst;
    else if (order === 'mdy' && !hasDots) readings.date = monthFirst;
    return readings;
}

/** A day with no time in it, in plain characters. */
export function readDay(text: string, locale: string): DateReadings {
    if (/[^\p{L}\p{M}\d\s,./'()،-]/u.test(text)) return NOTHING;
    if (/^\d{5}$/.test(text)) return unsettled(formatDay(SERIAL_START + Number(text) * DAY));
    const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
    const numbers = compact?.slice(1) ?? text.match(/\d+/g) ?? [];
    const words = wordsIn(text);
    const { order, hasOtherYears } = calendarWordsOf(locale);
    // Such a locale's own 1403 or 2567 is no Gregorian year.
    if (hasOtherYears && !numbers.some(number => /^(19|20|21)\d\d$/.test(number))) return NOTHING;

    if (numbers.length === 3) {
        const isKnown = words.every(word => isFiller(word, locale));
        return isKnown ? readThreeNumbers(numbers, order, /\d\. ?\d/.test(text)) : NOTHING;
    }
    // As in "10.3." and "3月7日", only the year is missing.
    if (/^\d+\. ?\d+\.$/.test(text)) return readNamedMonth(Number(numbers[1]), [numbers[0]]);
    if (/^\d+月\d+日$/.test(text)) return readNamedMonth(Number(numbers[0]), [numbers[1]]);
    const month = monthOf(words, locale);
    return month && (numbers.length === 1 || numbers.length === 2) ? readNamedMonth(month, numbers) : NOTHING;
}
