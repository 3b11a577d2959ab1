import { plainDigits, readNumber, type Numeric } from '../../core/numbers.js';

const decimalMark = (locale: string): string =>
    (1.5).toLocaleString(locale, { numberingSystem: 'latn' } as Intl.NumberFormatOptions)[1] === ','
        ? ','
        : '.';

/** A number as someone in this locale would type it. Anything else is left as it is. */
export const writeTypedNumber = (value: unknown, locale: string): unknown =>
    typeof value === 'number' ? plainDigits(String(value))?.replace('.', decimalMark(locale)) : (value ?? '');

/** A number as people type or paste it. Undefined where it is none, or could be read in two ways. */
export function readTypedNumber(typed: string, locale: string, isListItem?: boolean): Numeric | undefined {
    const decimal = decimalMark(locale);
    const text = typed
        // Full-width forms and odd spaces only: normalising it all would turn 10² into 102.
        .replace(/[！-～\s]/g, character => character.normalize('NFKC'))
        .replace(/\p{Cf}/gu, '')
        .replace(/[٠-٩۰-۹]/g, digit => String(digit.charCodeAt(0) % 16))
        .replace(/[−–]/, '-')
        .replace(/[٬'’]/g, ' ')
        .replace('٫', decimal)
        .trim();
    const [whole, ...fractions] = text.split(decimal);
    // Thousands, or the Indian lakhs and crores, with one separator throughout.
    const grouped = /^[+-]?[1-9](?:\d{0,2}([ .,])(?:\d{3}\1)*|\d?(,)(?:\d\d,)+)\d{3}$/.exec(whole);
    const separator = grouped?.[1] ?? grouped?.[2];
    // In a list, 100,200 and 100 200 could each be two items.
    if (separator && isListItem) return undefined;
    // French groups with spaces, so its 1.500 was written elsewhere and could mean either.
    if (separator === '.' && !fractions.length && !/\./.test((1e6).toLocaleString(locale))) return undefined;
    return readNumber([separator ? whole.replaceAll(separator, '') : whole, ...fractions].join('.'));
}
