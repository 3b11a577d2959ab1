import { readTimeOfDay } from '../../core/times.js';
import { calendarWordsOf } from './calendarWords.js';
import { foldName, plainCharacters } from './typedCharacters.js';

export type Half = 'am' | 'pm';

const ENGLISH_HALF = /(?<!\p{L})([ap])\.? ?m(?!\p{L})\.?/u;

/** Takes "PM", or the locale's word for it, out of a time. What is left is in lower case. */
export function splitHalf(typed: string, locale: string): { text: string; half?: Half } {
    const text = foldName(plainCharacters(typed));
    const english = ENGLISH_HALF.exec(text);
    if (english) return { text: text.replace(ENGLISH_HALF, ' ').trim(), half: `${english[1]}m` as Half };

    const words = calendarWordsOf(locale);
    for (const half of ['am', 'pm'] as const) {
        const word = words[half].replace(/[^\p{L}\p{M}]/gu, '\\$&').replaceAll('\\ ', ' ');
        // Arabic's is a single letter, which the names of months have too.
        const pattern = new RegExp(`(?<![a-z\u0600-\u06ff])${word}(?![a-z\u0600-\u06ff])`);
        if (pattern.test(text)) return { text: text.replace(pattern, ' ').trim(), half };
    }
    return { text };
}

const CLOCK = /^(\d\d?)(?: ?[:.h時]? ?(\d\d)分?(?:[:.](\d\d)(?:[.,](\d+))?)?)? ?(?:h|uhr|時)?$/;

/** A time with its "PM" taken out, as `14:30` or `14:30:45`. */
export function readClock(text: string, half: Half | undefined): string | undefined {
    const [, given, minutes = '00', seconds, decimals] = CLOCK.exec(text) ?? [];
    if (!given) return undefined;
    let hours = Number(given);
    if (half === 'am' && hours > 12) return undefined;
    if (half && hours <= 12) hours = (hours % 12) + (half === 'pm' ? 12 : 0);
    return readTimeOfDay(
        `${hours}:${minutes}${seconds ? `:${seconds}` : ''}${decimals ? `.${decimals}` : ''}`,
    );
}

/** A time of day as people type or paste it, such as `9:30`, `14h30` or `2:30 PM`. */
export function readTypedTime(typed: string, locale: string): string | undefined {
    const { text, half } = splitHalf(typed, locale);
    return readClock(text, half);
}
