import { foldAccents, foldName } from './typedCharacters.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a locale writes dates and times, as Intl tells. Its words are folded, as `wordsIn` gives them. */
export interface CalendarWords {
    order: DateOrder;
    /** The words in the names of each month, from January. */
    months: string[][];
    /** Weekdays, and small words such as "de" and "年". They say nothing that the rest of a date does not. */
    fillers: Set<string>;
    am: string;
    pm: string;
    /** Whether its people count years in another way, as the Persian and Thai calendars do. */
    hasOtherYears: boolean;
}

export const GREGORIAN: Intl.DateTimeFormatOptions = {
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
};

/** Chinese characters have no spaces between them, so each counts as a word. */
export const wordsIn = (text: string): string[] =>
    foldAccents(text)
        .replace(/\p{Script=Han}/gu, ' $& ')
        .match(/[\p{L}\p{M}]+/gu) ?? [];

const MONTHS = /* @__PURE__ */ Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 1));
const WEEKDAYS = /* @__PURE__ */ Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, day + 1));

const STYLES: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'full', timeStyle: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
    { month: 'long' },
];

const ORDERS: Record<string, DateOrder> = { year: 'ymd', month: 'mdy' };

const SMALL_WORDS = ['st', 'nd', 'rd', 'th', 'er', 'o', 'º', 'of', 'the', 'uhr'];

function learn(locale: string): CalendarWords {
    const formatOf = (style: Intl.DateTimeFormatOptions) =>
        new Intl.DateTimeFormat(locale, { ...GREGORIAN, ...style });
    const formats = STYLES.map(formatOf);
    const partsOf = (date: number) => formats.flatMap(format => format.formatToParts(date));
    // Where months have numbers for names, as in "3月", their word is a filler too.
    const isMonth = ({ type, value }: Intl.DateTimeFormatPart) => type === 'month' && !/\d/.test(value);
    const words = (parts: Intl.DateTimeFormatPart[]) => parts.flatMap(part => wordsIn(part.value));

    const clock = formatOf({ hour: 'numeric', hour12: true });
    const half = (hour: number) =>
        clock.formatToParts(hour * 3_600_000).find(part => part.type === 'dayPeriod')!.value;
    const first = formatOf({})
        .formatToParts(0)
        .find(part => part.type !== 'literal')!.type;
    return {
        order: ORDERS[first] ?? 'dmy',
        months: MONTHS.map(date => words(partsOf(date).filter(isMonth))),
        fillers: new Set([
            ...SMALL_WORDS,
            ...words(WEEKDAYS.flatMap(partsOf).filter(part => !isMonth(part))),
        ]),
        am: foldName(half(9)),
        pm: foldName(half(15)),
        hasOtherYears: new Intl.DateTimeFormat(locale).resolvedOptions().calendar !== 'gregory',
    };
}

const learnt = new Map<string, CalendarWords>();

export function calendarWordsOf(locale: string): CalendarWords {
    if (!learnt.has(locale)) learnt.set(locale, learn(locale));
    return learnt.get(locale)!;
}
