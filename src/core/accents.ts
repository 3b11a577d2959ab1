// The one table of letters behind `ignoreAccents`. Every backend gets it spelled out, so none needs an extension.

/** Unicode's blocks of Latin letters with accents. Its stability policy fixes how each of them decomposes. */
const LATIN_BLOCKS = [
    [0xc0, 0x24f],
    [0x1e00, 0x1eff],
];

/** What no decomposition tells: letters with a stroke, the dotless i, curly quotes, and an accent typed for an apostrophe. */
const VARIANTS: Record<string, string> = {
    d: 'đĐ',
    h: 'ħĦ',
    i: 'ı',
    l: 'łŁŀĿ',
    o: 'øØǿǾ',
    t: 'ŧŦ',
    "'": '‘’‚‛ʼ´',
    '"': '“”„‟',
};

/** Accents that are characters of their own, as in text from macOS. They count for nothing. */
export const MARKS = { first: 0x300, last: 0x36f, class: '[\u0300-\u036f]' };

interface Letters {
    /** From each variant to its plain character, in lower case. */
    plain: Map<string, string>;
    /** From each plain character to all of its variants, as a class of a regular expression or a glob. */
    classes: Map<string, string>;
}

let letters: Letters | undefined;

function listLetters(): Letters {
    const variants = new Map(Object.entries(VARIANTS));
    for (const [first, last] of LATIN_BLOCKS) {
        for (let code = first; code <= last; code++) {
            const letter = String.fromCharCode(code);
            const [base, mark] = letter.normalize('NFD').toLowerCase();
            if (mark && /[a-zæ]/.test(base)) variants.set(base, (variants.get(base) ?? '') + letter);
        }
    }
    const plain = new Map<string, string>();
    const classes = new Map<string, string>();
    for (const [base, others] of variants) {
        for (const other of others) plain.set(other, base);
        // Both cases, since some engines fold those of ASCII alone.
        classes.set(base, classOf(base + base.toUpperCase() + others));
    }
    return { plain, classes };
}

/** Neighbours are written as a range, since the class may have to fit in a URL. */
function classOf(characters: string): string {
    const codes = new Set([...characters].map(char => char.charCodeAt(0)));
    const spelled = [...codes]
        .sort((a, b) => a - b)
        .map(code => (codes.has(code - 1) && codes.has(code + 1) ? '-' : String.fromCharCode(code)));
    return `[${spelled.join('').replace(/-+/g, '-')}]`;
}

const EVERY_MARK = /* @__PURE__ */ new RegExp(MARKS.class, 'g');

/** A text in lower case, with no accents and with straight quotes. */
export function withoutAccents(text: string): string {
    const { plain } = (letters ??= listLetters());
    const unmarked = text.toLowerCase().replace(EVERY_MARK, '');
    return unmarked.replace(/[^ -~]/g, char => plain.get(char) ?? char);
}

/** For each character of a text, the class of its variants, or what `spell` makes of one that has none. */
export function variantsIn(text: string, spell: (char: string) => string): string[] {
    const { classes } = (letters ??= listLetters());
    return [...text.replace(EVERY_MARK, '')].map(char => classes.get(withoutAccents(char)) ?? spell(char));
}

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A regular expression for the text with any accents, to stand between the anchors that its operator needs. */
export function accentPattern(operator: string, text: string): string {
    const marks = `${MARKS.class}*`;
    const body = variantsIn(text, escapeRegex).join(marks);
    return (operator === 'starts_with' ? marks : '') + body + (operator === 'ends_with' ? marks : '');
}
