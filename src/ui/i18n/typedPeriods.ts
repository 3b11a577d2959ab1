import { formatDay, toWall } from '../../core/dates.js';
import { isRelative, NOW } from '../../core/periods.js';
import { addDays, addMonths } from '../inputs/calendarDays.js';
import { calendarOf } from './otherCalendars.js';
import {
    foldWords,
    periodWordsOf,
    spellingOf,
    UNITS,
    UNNUMBERED,
    type Role,
    type Unit,
} from './periodWords.js';
import { NAMED_PERIODS, needsTime } from './relativeNames.js';
import { readTypedDate } from './typedDates.js';
import type { DateReadings } from './typedDays.js';

/** What the app's messages call a relative value: its name, or its name and then its other wordings. */
export type NameOf = (word: string) => string | string[];

const MAX_LENGTH = 60;
const DIRECTIONS = ['last', 'next'] as const;
const ENGLISH_NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');

type Direction = (typeof DIRECTIONS)[number];

const settled = (date: string): DateReadings => ({ date, guesses: [] });

const runOf = (direction: Direction, count: number, unit: Unit): string =>
    unit === 'quarter' ? `${direction}_${count * 3}_months` : `${direction}_${count}_${unit}s`;

/** The numbers that text may hold.  */
function countsIn(text: string): number[] {
    const digits = /\d+/.exec(text)?.[0];
    return digits ? [Number(digits)] : UNNUMBERED;
}

/** The relative values that have no number, and the runs of these lengths. */
const wordsFor = (counts: number[]): string[] => {
    const runs = counts.flatMap(count =>
        UNITS.flatMap(unit => DIRECTIONS.map(direction => `${direction}_${count}_${unit}s`)),
    );
    return [NOW, ...NAMED_PERIODS, ...runs].filter(isRelative);
};

function readName(text: string, nameOf: NameOf): DateReadings | undefined {
    const spelling = spellingOf(text);
    const word = wordsFor(countsIn(text)).find(each => spellingOf([nameOf(each)].flat()[0]) === spelling);
    return word ? settled(word) : undefined;
}

/** Between them they take each plural form that is written with a number. */
const PLURAL_COUNTS = [1, 3, 11, 21];

/** Any wording in the app's messages, in any plural form: people type "последние 21 день" for "последний". */
function readWording(text: string, nameOf: NameOf): DateReadings | undefined {
    const digits = /\d+/.exec(text)?.[0];
    const counted = (wording: string): string => (digits ? wording.replace(/\d+/, digits) : wording);
    const wordings = wordsFor(digits ? PLURAL_COUNTS : UNNUMBERED).flatMap(word =>
        [nameOf(word)]
            .flat()
            .map(wording => ({ word: counted(word), spelling: counted(spellingOf(wording)) })),
    );
    const meaningsOf = (part: string): string[] => {
        const spelling = spellingOf(part);
        const words = wordings.filter(each => each.spelling === spelling).map(each => each.word);
        return [...new Set(words)].filter(isRelative);
    };
    const meanings = meaningsOf(text);
    if (meanings.length === 1) return settled(meanings[0]);
    // A word in front is mostly "in" or "for", but it could be "before", so the user is asked.
    const guesses = meanings.length > 0 ? meanings : meaningsOf(text.replace(/^\p{L}+ /u, ''));
    return guesses.length > 0 ? { guesses } : undefined;
}

/** The day that lies so many units from today, if they are whole days. */
function dayAway(count: number, unit: Unit): string[] {
    const today = formatDay(toWall(Date.now(), undefined));
    if (unit === 'minute' || unit === 'hour') return [];
    if (unit === 'day' || unit === 'week') return [addDays(today, count * (unit === 'week' ? 7 : 1))];
    return [addMonths(today, count * { month: 1, quarter: 3, year: 12 }[unit])];
}

/** "30 days ago" is one day, for which no key has a word. So it is either the time since then, or that fixed day. */
function readOffset(text: string, locale: string): DateReadings | undefined {
    const spelling = spellingOf(text);
    const { offsets, unnumberedOffsets } = periodWordsOf(locale);
    if (!/\d/.test(text) && !unnumberedOffsets.has(spelling)) return undefined;
    const guesses: string[] = [];
    for (const count of countsIn(text).flatMap(each => [-each, each])) {
        for (const unit of UNITS) {
            if (!offsets.some(format => spellingOf(format.format(count, unit)) === spelling)) continue;
            if (unit === 'day' && Math.abs(count) === 1) return settled(count < 0 ? 'yesterday' : 'tomorrow');
            const run = runOf(count < 0 ? 'last' : 'next', Math.abs(count), unit);
            if (isRelative(run)) guesses.push(run, ...dayAway(count, unit));
        }
    }
    return guesses.length > 0 ? { guesses } : undefined;
}

/** With no number, "the past month" is that of the calendar or the one up to today. */
function withoutCount(direction: Direction, unit: Unit): string[] {
    if (unit === 'day') return [direction === 'last' ? 'yesterday' : 'tomorrow', `${direction}_24_hours`];
    return [`${direction}_${unit}`, runOf(direction, 1, unit)];
}

/** A direction, a number and a unit, in any order. What is left out is asked about. */
function readParts(text: string, locale: string): DateReadings | undefined {
    const { roles, token } = periodWordsOf(locale);
    const tokens = text.match(token) ?? [];
    const numbers = tokens.filter(each => /^\d/.test(each)).map(Number);
    // Arabic joins its article to the word.
    const rolesOf = (word: string): Role[] => roles.get(word) ?? roles.get(word.replace(/^ال/, '')) ?? [];
    const words = tokens.filter(each => !/^\d/.test(each)).map(rolesOf);
    const has = (role: Role): boolean => words.some(word => word.includes(role));
    const unitWords = words.filter(word => UNITS.some(unit => word.includes(unit)));
    const [count] = numbers;
    const directions = DIRECTIONS.filter(has);
    const units = UNITS.filter(has);
    const isMuddled = numbers.length > 1 || unitWords.length > 1 || directions.length > 1;
    if (isMuddled || words.some(word => word.length === 0)) return undefined;

    let meanings: string[];
    if (count !== undefined) {
        const counted: Unit[] = units.length === 0 && directions.length > 0 ? ['day'] : units;
        const ways = directions.length > 0 ? directions : DIRECTIONS;
        meanings = counted.flatMap(unit => ways.map(direction => runOf(direction, count, unit)));
    } else if (directions.length > 0) meanings = units.flatMap(unit => withoutCount(directions[0], unit));
    else meanings = has('this') ? units.map(unit => `this_${unit}`) : [];

    const guesses = meanings.filter(isRelative);
    if (guesses.length === 0) return undefined;
    // Quarters are counted as months, which is not quite what was said.
    const isClear = guesses.length === 1 && units.length === 1 && (!count || units[0] !== 'quarter');
    return isClear ? settled(guesses[0]) : { guesses };
}

function readIn(text: string, locale: string): DateReadings | undefined {
    const word = periodWordsOf(locale).named.get(spellingOf(text));
    if (!word) return readOffset(text, locale) ?? readParts(text, locale);
    // A key's months and years are Gregorian. Whoever types "امسال" may mean the year that began in March.
    const mayDiffer = /persian|islamic/.test(calendarOf(locale)) && /month|quarter|year/.test(word);
    return mayDiffer ? { guesses: [word] } : settled(word);
}

const withEnglishDigits = (text: string): string =>
    text.replace(/^an? (?=\w+ ago)|(?<=^in )an? /, '1 ').replace(/[a-z]+/g, word => {
        return ENGLISH_NUMBERS.includes(word) ? String(ENGLISH_NUMBERS.indexOf(word) + 1) : word;
    });

/** A relative date as people type it, in the locale or in English. On a field of days, "now" is today. */
export function readTypedPeriod(
    typed: string,
    locale: string,
    keepsTime: boolean,
    nameOf?: NameOf,
): DateReadings {
    if (typed.length > MAX_LENGTH || !/\p{L}/u.test(typed)) return { guesses: [] };
    const text = foldWords(typed);
    const found =
        (nameOf && readName(text, nameOf)) ??
        readIn(text, locale) ??
        readIn(withEnglishDigits(text), 'en') ??
        // English has been read in full by now, and the bar comes here on most keystrokes.
        (nameOf && !locale.startsWith('en') ? readWording(text, nameOf) : undefined);
    if (!found || keepsTime) return found ?? { guesses: [] };
    return {
        date: found.date === NOW ? 'today' : found.date,
        guesses: found.guesses.filter(guess => !needsTime(guess)),
    };
}

/** A fixed date in ISO 8601, or else the word for a relative one. */
export function readDateOrPeriod(
    typed: string,
    locale: string,
    keepsTime: boolean,
    nameOf?: NameOf,
): DateReadings {
    const fixed = readTypedDate(typed, locale, keepsTime);
    return fixed.date || fixed.guesses.length > 0 ? fixed : readTypedPeriod(typed, locale, keepsTime, nameOf);
}
