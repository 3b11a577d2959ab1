/** Digits, signs and spaces in their ASCII forms, with nothing invisible among them. */
export const plainCharacters = (typed: string): string =>
    typed
        // Full-width forms and odd spaces only: normalising it all would turn 10² into 102.
        .replace(/[！-～￠-￦\s]/g, character => character.normalize('NFKC'))
        .replace(/\p{Cf}/gu, '')
        .replace(/[٠-٩۰-۹]/g, digit => String(digit.charCodeAt(0) % 16))
        .replace(/[−–‐‑]/g, '-')
        .replaceAll('،', ',')
        .replaceAll('。', '.')
        .trim();

/** Composed, with plain spaces, and with nothing invisible at its ends. */
export const cleanText = (text: string): string =>
    text
        .normalize('NFC')
        .replace(/[\u00a0\u2007\u202f]/g, ' ')
        .replace(/^[\s\u200b\u200e\u200f]+|(?<![\s\u200b\u200e\u200f])[\s\u200b\u200e\u200f]+$/g, '');

/** A name without what people do not mean as a difference: case, runs of spaces, and the curl of quotes. */
export const foldName = (name: string): string =>
    cleanText(name).toLowerCase().replace(/\s+/g, ' ').replace(/[‘’ʼ]/g, "'").replace(/[“”]/g, '"');

export const isSameName = (first: string, second: string): boolean => foldName(first) === foldName(second);

/** Polish ł has no accent to take off. Persian and Arabic keyboards give different characters for yeh and kaf. */
const SAME_LETTERS: Record<string, string> = { ł: 'l', ی: 'ي', ک: 'ك' };

/** As `foldName`, in plain characters, and without accents and Arabic vowel marks. */
export const foldAccents = (name: string): string =>
    // People type a space for the Persian half-space.
    foldName(plainCharacters(name.replaceAll('\u200c', ' ')))
        .normalize('NFD')
        .replace(/[\u0300-\u036f\u064b-\u0655]/g, '')
        .replace(/[łیک]/g, letter => SAME_LETTERS[letter])
        .normalize('NFC');
