import type { Numeric } from '../../core/numbers.js';
import { plainCharacters } from '../i18n/typedCharacters.js';
import { decimalMark, guessNumbers, readTypedNumber } from '../i18n/typedNumbers.js';
import { BREAKS, holdsAny, SEMICOLONS, splitCells } from './cells.js';

/** The numbers that text holds if its commas, or else its spaces, separate them. Undefined if that makes no sense. */
function asSeveral(text: string, locale: string): Numeric[] | undefined {
    const plain = plainCharacters(text);
    const hasSpaces = /\d ./.test(plain);
    const ways = hasSpaces && decimalMark(locale) === ',' ? [/ +/, /[ ,]+/] : [/ *, */, /[ ,]+/];
    for (const separator of ways) {
        const pieces = plain.split(separator).filter(Boolean);
        const numbers = pieces.flatMap(piece => readTypedNumber(piece, locale) ?? []);
        // Nobody lists "000", so "1,000" is one number.
        const isPlausible = !pieces.slice(1).some(piece => /^0\d/.test(piece));
        if (pieces.length > 1 && numbers.length === pieces.length && isPlausible) return numbers;
    }
    return undefined;
}

/** An item of a list as one number. Undefined where it is none, or could as well be several, as `100,101` could. */
export function readListedNumber(text: string, locale: string, isInteger?: boolean): Numeric | undefined {
    // With a decimal comma, "1,5" and "12,5" are how everyone writes a fraction. "10,20" may well be a list.
    const isFraction =
        decimalMark(locale) === ',' && /^\D*(\d,\d+|[\d. ]+,\d)\D*$/.test(plainCharacters(text));
    const isOne = (isFraction && !isInteger) || !asSeveral(text, locale);
    return isOne ? readTypedNumber(text, locale) : undefined;
}

/** The ways to read an item that `readListedNumber` does not take. */
export function guessListedNumbers(text: string, locale: string): Numeric[][] {
    const one = readTypedNumber(text, locale);
    const several = asSeveral(text, locale);
    const singles = one === undefined ? guessNumbers(text, locale) : [one];
    return [...singles.map(number => [number]), ...(several ? [several] : [])];
}

/** The numbers in typed or pasted text. What is unclear stays text, for the user to settle. */
export function readNumberList(text: string, locale: string, isInteger?: boolean): Numeric[] {
    // A comma before a space is never part of a number. An Arabic one is only where it may set off thousands.
    const listed = text.replace(/[,，](?=\s|$)|、|،(?!\p{Nd}{3}(?!\p{Nd}))/gu, ';');
    const cells = splitCells(listed, BREAKS + SEMICOLONS);
    // Lines that all look like "100,101" could be a column of amounts, or rows of ids.
    const isFromSpreadsheet =
        holdsAny(text, BREAKS) && !cells.every(cell => /^\d{3}(,\d{3})+$/.test(plainCharacters(cell.text)));
    // Whoever writes "10,20; 30,40" has shown what separates the items.
    const hasFractions =
        !holdsAny(text, BREAKS) && cells.length > 1 && decimalMark(locale) === ',' && !isInteger;

    return cells.flatMap(({ text: cell, isQuoted }) => {
        const one = readTypedNumber(cell, locale);
        if (one === undefined) {
            // In an English app, "1,5" could be a foreign fraction as well as two numbers. "1001,1002" hardly.
            const looksLikeIds = !isFromSpreadsheet && /^\d{4,},\d{4,}$/.test(cell);
            const couldBeOne = !looksLikeIds && guessNumbers(cell, locale).length > 0;
            return couldBeOne ? cell : (asSeveral(cell, locale) ?? cell);
        }
        const isOneForSure = isFromSpreadsheet || isQuoted || hasFractions;
        return isOneForSure ? one : (readListedNumber(cell, locale, isInteger) ?? cell);
    });
}
