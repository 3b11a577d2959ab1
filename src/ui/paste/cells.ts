import { cleanText } from '../i18n/typedCharacters.js';

/** One piece of pasted or typed text. */
export interface Cell {
    text: string;
    /** A quoted cell is one value, whatever it holds. */
    isQuoted: boolean;
}

/** What a spreadsheet puts between its cells. */
export const BREAKS = '\t\r\n\u2028\u2029';
export const SEMICOLONS = ';；؛';
export const COMMAS = ',，、،';
export const SEPARATORS = BREAKS + SEMICOLONS + COMMAS;

const CLOSING_QUOTES: Record<string, string> = { '"': '"', '“': '”', '„': '“', '«': '»', '「': '」' };

/** Whether text holds one of these characters. */
export const holdsAny = (text: string, characters: string): boolean =>
    [...characters].some(character => text.includes(character));

/** The quoted cell that starts here, and where it ends. A quote that is never closed is plain text. */
function quotedCellAt(text: string, start: number, separators: string): [Cell, number] | undefined {
    const closing = CLOSING_QUOTES[text[start]];
    let close = text.indexOf(closing, start + 1);
    // Two quotes stand for one.
    while (close >= 0 && text[close + 1] === closing) close = text.indexOf(closing, close + 2);
    if (close < 0) return undefined;
    const end = skipSpaces(text, close + 1);
    if (end < text.length && !separators.includes(text[end])) {
        // As in a mail program's `"Smith, Ann" <ann@x.org>`, the quotes stay, and still hold their part together.
        const [, last] = plainCellAt(text, end, separators);
        const whole = text.slice(start, last);
        return holdsAny(whole, BREAKS) ? undefined : [{ text: whole, isQuoted: true }, last];
    }
    return [
        { text: text.slice(start + 1, close).replaceAll(closing + closing, closing), isQuoted: true },
        end,
    ];
}

function plainCellAt(text: string, start: number, separators: string): [Cell, number] {
    let end = start;
    while (end < text.length && !separators.includes(text[end])) end++;
    return [{ text: text.slice(start, end), isQuoted: false }, end];
}

function skipSpaces(text: string, start: number): number {
    let end = start;
    while (end < text.length && ' \u00a0\u3000\ufeff'.includes(text[end])) end++;
    return end;
}

/** Splits text at each of the `separators` that is not in quotes, and drops the empty cells. */
export function splitCells(text: string, separators: string): Cell[] {
    const cells: Cell[] = [];
    for (let start = skipSpaces(text, 0); start < text.length;) {
        const quoted = Object.hasOwn(CLOSING_QUOTES, text[start]) && quotedCellAt(text, start, separators);
        const [cell, end] = quoted || plainCellAt(text, start, separators);
        const clean = cleanText(cell.text);
        if (clean) cells.push({ ...cell, text: clean });
        start = skipSpaces(text, end + 1);
    }
    return cells;
}

/** As `splitCells`, where quotes no longer matter. */
export const splitTexts = (text: string, separators: string): string[] =>
    splitCells(text, separators).map(cell => cell.text);

/** The cells of text that was copied from a spreadsheet. */
export const cellsOf = (text: string): string[] => splitTexts(text, BREAKS);

/** The values of a list, however it is separated. */
export const valuesOf = (text: string): string[] => splitTexts(text, SEPARATORS);
