import { plainDigits, readNumber, shiftPoint, type Numeric } from '../../core/numbers.js';
import { plainCharacters } from './typedCharacters.js';

export const decimalMark = (locale: string): string => (usesOf(locale).hasDecimalComma ? ',' : '.');

interface Uses {
    hasDecimalComma: boolean;
    groupsWithDots: boolean;
}

const usesByLocale = new Map<string, Uses>();

/** Kept, since Intl is slow to ask once for each of 2,000 pasted numbers. */
function usesOf(locale: string): Uses {
    let uses = usesByLocale.get(locale);
    if (!uses) {
        const sample = (1234567.5).toLocaleString(locale, { numberingSystem: 'latn' });
        uses = { hasDecimalComma: sample.endsWith(',5'), groupsWithDots: sample.startsWith('1.') };
        usesByLocale.set(locale, uses);
    }
    return uses;
}

/** A number as someone in this locale would type it. Anything else is left as it is. */
export const writeTypedNumber = (value: unknown, locale: string): unknown =>
    typeof value === 'number' ? plainDigits(String(value))?.replace('.', decimalMark(locale)) : (value ?? '');

/** The digits of a number, and whatever was written around them. */
interface Parts {
    digits: string;
    /** What is left around the digits once the sign and the currency are gone, such as `%`. */
    symbol: string;
    isMoney: boolean;
}

const MAX_LENGTH = 2000;
// The cent sign is left out, since it changes the unit.
const CURRENCY_SIGN =
    /[A-Z]{0,2}(?!¢)\p{Sc}|\b(?:kr|zł|Kč|Ft|lei|Fr|Rs)(?!\p{L})\.?|(?:руб|грн)\.?|[円元원]/u;

function partsOf(typed: string): Parts | undefined {
    if (typed.length > MAX_LENGTH) return undefined;
    const text = plainCharacters(typed)
        .replace(/[٬'’]/g, ' ')
        // The dot of "Rs.500" is no decimal point.
        .replace(/(\p{L})\.(?=\d)/u, '$1. ');
    const match = /^(\D*?)([.,٫]?\d(?:[\d .,٫]*\d)?(?:[.,](?!-))?(?:e[+-]?\d+)?)(?:[.,]-+)?(\D*)$/i.exec(
        text,
    );
    if (!match) return undefined;
    const [, before, digits, after] = match;
    const sign = /[+-]/.exec(before)?.[0] ?? '';
    const around = `${before.replace(sign, '')} ${after}`;
    const rest = around
        .replace(CURRENCY_SIGN, '')
        .replace(/\b[A-Z]{3}\b/, code => (Intl.supportedValuesOf('currency').includes(code) ? '' : code));
    return { digits: sign + digits, symbol: rest.replaceAll(' ', ''), isMoney: rest !== around };
}

function readDigits({ digits, isMoney }: Parts, locale: string): Numeric | undefined {
    const decimal = decimalMark(locale);
    const [whole, ...fractions] = digits.replace('٫', decimal).split(decimal);
    // Thousands, or the Indian lakhs and crores, with one separator throughout.
    const grouped = /^[+-]?[1-9](?:\d{0,2}([ .,])(?:\d{3}\1)*|\d?(,)(?:\d\d,)+)\d{3}$/.exec(whole);
    const separator = grouped?.[1] ?? grouped?.[2];
    // French groups with spaces, so its 1.500 was written elsewhere and could mean either.
    if (separator === '.' && !fractions.length && !usesOf(locale).groupsWithDots) return undefined;
    // So was a price with three decimals, such as "1.500 €" in English.
    if (isMoney && /^[+-]?[1-9]\d{0,2}$/.test(whole) && fractions[0]?.length === 3) return undefined;
    return readNumber([separator ? whole.replaceAll(separator, '') : whole, ...fractions].join('.'));
}

/** A number as people type or paste it. Undefined where it is none, or could be read in two ways. */
export function readTypedNumber(typed: string, locale: string): Numeric | undefined {
    const parts = partsOf(typed);
    return parts && !parts.symbol ? readDigits(parts, locale) : undefined;
}

/** What stands beside a number and might change it, such as `%`, `k` or `kg`. */
export const symbolIn = (typed: string): string | undefined => partsOf(typed)?.symbol || undefined;

/** The places by which a symbol may move the decimal point. */
const SHIFTS = new Map([
    ['%', -2],
    ['٪', -2],
    ['¢', -2],
    ['‰', -3],
    ['k', 3],
    ['K', 3],
    ['千', 3],
    ['万', 4],
    ['M', 6],
    ['亿', 8],
]);

/** What may be meant by text that `readTypedNumber` does not take. */
export function guessNumbers(typed: string, locale: string): Numeric[] {
    const parts = partsOf(typed);
    if (!parts) return [];
    const inLocale = readDigits(parts, locale);
    const abroad = ['en', 'de'].flatMap(other => readDigits({ ...parts, isMoney: false }, other) ?? []);
    const numbers = inLocale === undefined ? abroad : [inLocale];

    const isOwed = ['()', '-'].includes(parts.symbol);
    const shift = SHIFTS.get(parts.symbol);
    const changed = numbers.flatMap(number => {
        if (isOwed) return readNumber(`-${plainDigits(String(number))}`) ?? [];
        return shift ? (shiftPoint(number, shift) ?? []) : [];
    });
    return [...new Set([...numbers, ...changed])];
}
