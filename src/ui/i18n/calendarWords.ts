import { numbersOf, otherCalendarOf } from './otherCalendars.js';
import { foldAccents, foldName, plainCharacters } from './typedCharacters.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a locale writes dates and times, as Intl tells. Its words are folded, as `wordsIn` gives them. */
export interface CalendarWords {
    order: DateOrder;
    /** The words in the names of each month, from January. */
    months: string[][];
    /** The same in the locale's other calendar, if it has one. */
    otherMonths: string[][];
    /** Weekdays, and small words such as "de" and "年". They say nothing that the rest of a date does not. */
    fillers: Set<string>;
    /** The fillers that announce a time, such as "at" and "klo". */
    clockWords: string[];
    /** "PM", "вечера" and the like, in lower case, each with the hours that it covers. The longest come first. */
    dayPeriods: [word: string, hours: number[]][];
}

/** Chinese characters have no spaces between them, so each counts as a word. Thai's "พ.ค." is one. */
export const wordsIn = (text: string): string[] =>
    foldAccents(plainCharacters(text))
        .replace(/(?<=\p{Script=Thai})\./gu, '')
        .replace(/\p{Script=Han}/gu, ' $& ')
        .match(/[\p{L}\p{M}]+/gu) ?? [];

/** The 15th of each month falls in a month of its own in the other calendars too. */
const MONTHS = /* @__PURE__ */ Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 15));
const WEEKDAYS = /* @__PURE__ */ Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, day + 1));

const STYLES: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'full' },
    { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
    { month: 'long' },
];

const ORDERS: Record<string, DateOrder> = { year: 'ymd', month: 'mdy' };

/** What people write in a date, and Intl does not. */
const SMALL_WORDS = 'st nd rd th er o º of the uhr uur hod godz r roku го года року';

type Parts = Intl.DateTimeFormatPart[];

const formatOf = (locale: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, {
        calendar: 'gregory',
        numberingSystem: 'latn',
        timeZone: 'UTC',
        ...style,
    });

const wordsOf = (parts: Parts): string[] => parts.flatMap(part => wordsIn(part.value));

/** Where months have numbers for names, as in "3月", their word is a filler too. */
const isMonth = ({ type, value }: Parts[number]): boolean => type === 'month' && !/\d/.test(value);

function learnCalendar(locale: string, calendar: string): { months: string[][]; fillers: string[] } {
    const formats = STYLES.map(style => formatOf(locale, { ...style, calendar }));
    const partsOf = (date: number) => formats.flatMap(format => format.formatToParts(date));
    const months: string[][] = [];
    for (const date of MONTHS)
        months[numbersOf(date, calendar)[1] - 1] = wordsOf(partsOf(date).filter(isMonth));
    const withoutMonth = (parts: Parts) => parts.map(part => (isMonth(part) ? ' ' : part.value)).join('');
    const rest = WEEKDAYS.flatMap(date => formats.map(format => withoutMonth(format.formatToParts(date))));
    return { months, fillers: wordsIn(rest.join(' ')) };
}

function learnDayPeriods(locale: string): CalendarWords['dayPeriods'] {
    const hoursOf = new Map<string, number[]>();
    for (const dayPeriod of [undefined, 'long'] as const) {
        const clock = formatOf(locale, { hour: 'numeric', hour12: true, dayPeriod });
        for (let hour = 0; hour < 24; hour++) {
            const parts = clock.formatToParts(hour * 3_600_000);
            const word = foldName(
                plainCharacters(parts.find(part => part.type === 'dayPeriod')?.value ?? ''),
            );
            if (word) hoursOf.set(word, [...(hoursOf.get(word) ?? []), hour]);
        }
    }
    return [...hoursOf].sort(([first], [second]) => second.length - first.length);
}

function learn(locale: string): CalendarWords {
    const { months, fillers } = learnCalendar(locale, 'gregory');
    const calendar = otherCalendarOf(locale);
    const other = calendar ? learnCalendar(locale, calendar) : { months: [], fillers: [] };
    const withTime = formatOf(locale, { dateStyle: 'long', timeStyle: 'short' }).formatToParts(0);
    const joints = wordsOf(withTime.filter(part => part.type === 'literal'));
    const clockWords = ['at', ...joints.filter(word => !fillers.includes(word))];
    const first = formatOf(locale, {})
        .formatToParts(0)
        .find(part => part.type !== 'literal')!.type;
    return {
        order: ORDERS[first] ?? 'dmy',
        months,
        otherMonths: other.months,
        fillers: new Set([...SMALL_WORDS.split(' '), ...fillers, ...other.fillers, ...clockWords]),
        clockWords,
        dayPeriods: learnDayPeriods(locale),
    };
}

const learnt = new Map<string, CalendarWords>();

export function calendarWordsOf(locale: string): CalendarWords {
    if (!learnt.has(locale)) learnt.set(locale, learn(locale));
    return learnt.get(locale)!;
}
