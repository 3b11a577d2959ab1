import type { Span } from './problems.js';
import type { Sign } from './signs.js';
import { matchAt, readQuoted, readWord, SPACE, type Keyword, type Word } from './words.js';

/** `views>10`, or `status:open,draft`. */
export interface Term {
    kind: 'term';
    name: Word;
    sign: Sign;
    /** At least one, which is empty where it has yet to be typed. */
    values: Word[];
    span: Span;
}

export interface Search {
    kind: 'search';
    word: Word;
    span: Span;
}

/** A bracket. That of `lines:(` has a name. */
export interface Opening {
    kind: 'open';
    name?: Word;
    span: Span;
}

export type Token = Term | Search | Opening | { kind: 'close' | Keyword; span: Span };

const SPACES = /* @__PURE__ */ new RegExp(`[${SPACE}]*`, 'y');
const KEYWORD = /* @__PURE__ */ new RegExp(`(?:AND|OR|NOT)(?=$|[${SPACE}()])`, 'y');
// Word processors turn a hyphen into a dash.
const MINUS = /* @__PURE__ */ new RegExp(`[-−–](?=[^${SPACE})])`, 'y');
// Sentry negates so. Before anything but a condition, as in `!important`, it is a plain character.
const BANG = /!(?=\(|[\p{L}_][\p{L}\p{M}\p{N}_.-]*[:<>=])/uy;
const NAME = /[\p{L}\p{M}\p{N}_.-]+/uy;
// The `<` of `title:<dialog>` belongs to the value.
const SIGN = /[:：=](?=<[^\s<>()]+>)|[:：]?(?:[<>!=]=|=[<>]|<>|[<>=≤≥≠＜＞＝])|[:：]/y;
const JOINT = /,|\.\.<|\.{2,3}/y;

const OTHER_SPELLINGS: Record<string, Sign> = {
    '': ':',
    '==': '=',
    '=>': '>=',
    '=<': '<=',
    '＝': '=',
    '<>': '!=',
    '≠': '!=',
    '≤': '<=',
    '≥': '>=',
    '＜': '<',
    '＞': '>',
};

/** The sign that starts here, and where it ends. */
export function signAt(text: string, index: number): { sign: Sign; end: number } | undefined {
    const typed = matchAt(SIGN, text, index)?.[0];
    if (!typed) return undefined;
    const comparison = typed.replace(/^[:：]/, '');
    return { sign: OTHER_SPELLINGS[comparison] ?? comparison, end: index + typed.length };
}

/** Cuts a query into its parts, one at a time. It takes any text, as completion needs: faults are for the parser. */
export function* tokenize(text: string): Generator<Token> {
    const pastSpaces = (index: number): number => index + matchAt(SPACES, text, index)![0].length;

    function bareName(start: number): Word | undefined {
        const name = matchAt(NAME, text, start)?.[0];
        return name ? { text: name, span: [start, start + name.length], isQuoted: false } : undefined;
    }

    /** A value may follow a space, but in `title: views>10` what follows is the next condition. */
    function startOfValue(index: number): number {
        const next = pastSpaces(index);
        if (next === index || next === text.length) return next;
        const name = bareName(next);
        // The digits of `09:30` are no name.
        const isTerm = name && /^-?[\p{L}_]/u.test(name.text) && signAt(text, pastSpaces(name.span[1]));
        return isTerm || matchAt(KEYWORD, text, next) ? index : next;
    }

    function valuesAt(start: number): Word[] {
        const values = [readWord(text, start, true)];
        for (;;) {
            const end = values.at(-1)!.span[1];
            const joint = matchAt(JOINT, text, end)?.[0];
            if (!joint) return values;
            const next = joint === ',' ? startOfValue(end + 1) : end + joint.length;
            // In V8, a spread with a new key after it would cost ten times all the other work on an item.
            values.push(Object.assign(readWord(text, next, true), { joint }));
        }
    }

    function tokenAt(start: number): Token {
        if (text[start] === '(') return { kind: 'open', span: [start, start + 1] };
        if (text[start] === ')') return { kind: 'close', span: [start, start + 1] };
        if (matchAt(MINUS, text, start) || matchAt(BANG, text, start))
            return { kind: 'NOT', span: [start, start + 1] };
        const keyword = matchAt(KEYWORD, text, start)?.[0] as Keyword | undefined;
        if (keyword) return { kind: keyword, span: [start, start + keyword.length] };

        const name = readQuoted(text, start) ?? bareName(start);
        const found = name && signAt(text, pastSpaces(name.span[1]));
        if (!found) {
            const word = readWord(text, start, false);
            return { kind: 'search', word, span: word.span };
        }
        const first = startOfValue(found.end);
        if (found.sign === ':' && text[first] === '(')
            return { kind: 'open', name, span: [start, first + 1] };
        const values = valuesAt(first);
        return { kind: 'term', name, sign: found.sign, values, span: [start, values.at(-1)!.span[1]] };
    }

    for (let index = pastSpaces(0); index < text.length;) {
        const token = tokenAt(index);
        yield token;
        index = pastSpaces(token.span[1]);
    }
}
