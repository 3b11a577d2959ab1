import { readTimeOfDay } from '../../core/times.js';
import { calendarWordsOf, wordsIn } from './calendarWords.js';
import { foldName, plainCharacters } from './typedCharacters.js';

const ENGLISH_HALF = /(?<!\p{L})([ap])\.? ?m(?!\p{L})\.?/u;

/** A letter of a script that has spaces. Arabic's "PM" is a single letter, which the names of months have too. */
const LETTER = '[a-zà-ž\u0400-\u06ff]';

/** Takes "PM", or the locale's word for a part of the day, out of a time. What is left is in lower case. */
export function splitDayPeriod(typed: string, locale: string): { text: string; hours?: number[] } {
    const text = foldName(plainCharacters(typed))
        .replace(/[时点點]/, '時')
        .replace('時半', '時30');
    const english = ENGLISH_HALF.exec(text);
    if (english) {
        const hours = Array.from({ length: 12 }, (_, hour) => (english[1] === 'p' ? hour + 12 : hour));
        return { text: text.replace(ENGLISH_HALF, ' ').trim(), hours };
    }
    for (const [word, hours] of calendarWordsOf(locale).dayPeriods) {
        if (!text.includes(word)) continue;
        const pattern = new RegExp(`(?<!${LETTER})${word.replaceAll('.', '\\.')}(?!${LETTER})`);
        if (pattern.test(text)) return { text: text.replace(pattern, ' ').trim(), hours };
    }
    return { text };
}

const CLOCK = /^(\d\d?)(?: ?[:.hu時]? ?(\d\d)(?:分|min)?(?:[:.](\d\d)(?:[.,](\d+))?)?)? ?(?:[hu時]|u[hu]r)?$/;

/** A time as `14:30` or `14:30:45`. It has to lie in the `hours` of the word that was taken out of it. */
export function readClock(text: string, hours: number[] | undefined): string | undefined {
    const [, given, minutes = '00', seconds, decimals] = CLOCK.exec(text) ?? [];
    if (!given) return undefined;
    const typed = Number(given);
    const hour = hours ? hours.find(each => (typed > 12 ? each === typed : each % 12 === typed % 12)) : typed;
    if (hour === undefined) return undefined;
    return readTimeOfDay(
        `${hour}:${minutes}${seconds ? `:${seconds}` : ''}${decimals ? `.${decimals}` : ''}`,
    );
}

/** A time of day as people type or paste it, such as `9:30`, `14h30`, `klo 9.30` or `2:30 PM`. */
export function readTypedTime(typed: string, locale: string): string | undefined {
    const { text, hours } = splitDayPeriod(typed, locale);
    const { clockWords } = calendarWordsOf(locale);
    const clock = text.replace(/^[\p{L} ]+/u, lead =>
        wordsIn(lead).every(word => clockWords.includes(word)) ? '' : lead,
    );
    return readClock(clock, hours);
}
