import type { Span } from './problems.js';

/** A name, a value or a search, as it was typed. */
export interface Word {
    /** Without its quotes, and with its escapes resolved. */
    text: string;
    span: Span;
    isQuoted: boolean;
    /** A `*` outside the quotes. Those of a bare word are in its text. */
    starBefore?: boolean;
    starAfter?: boolean;
    /** What joins a value to the one before it: a comma, or the dots of a range. */
    joint?: string;
    fault?: 'unclosed_quote' | 'after_quote' | 'single_quotes';
}

/** Beside spaces, the invisible characters that come with pasted text. */
export const SPACE = '\\s\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069';

const IS_SPACE = /* @__PURE__ */ new RegExp(`[${SPACE}]`);
const OPENING_QUOTES = '"“”„«';
const ESCAPE = /\\(?:(?<character>["“”„«»\\])|u\{(?<code>[\da-f]{1,4})\})/iy;
const SINGLE_QUOTED = /['‘][^'‘’]*['’](?=$|[\s,)])/y;

/** What a sticky pattern matches at this place. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
    pattern.lastIndex = index;
    return pattern.exec(text);
}

/** A search ends at a space. A value also ends where the next one is joined to it. */
function endsAt(text: string, index: number, isValue: boolean): boolean {
    const character = text[index];
    if (character === undefined || character === ')' || IS_SPACE.test(character)) return true;
    return isValue && (character === ',' || text.startsWith('..', index));
}

/** The brackets of `rgb(0,0,0)` are part of the word. */
function readBare(text: string, start: number, isValue: boolean): Word {
    let end = start;
    let depth = 0;
    while (depth > 0 ? end < text.length && !IS_SPACE.test(text[end]) : !endsAt(text, end, isValue)) {
        if (text[end] === '(') depth++;
        if (text[end] === ')') depth--;
        end++;
    }
    return { text: text.slice(start, end), span: [start, end], isQuoted: false };
}

/** Undefined where no quote opens here. A backslash that escapes nothing is a plain character, as in `"C:\temp"`. */
export function readQuoted(text: string, start: number): Word | undefined {
    const opening = text[start];
    if (!opening || !OPENING_QUOTES.includes(opening)) return undefined;
    const closing = opening === '«' ? '»' : '"“”';
    let content = '';
    let index = start + 1;
    while (index < text.length && !closing.includes(text[index])) {
        const escape = text[index] === '\\' ? matchAt(ESCAPE, text, index) : null;
        const { character, code } = escape?.groups ?? {};
        content += code ? String.fromCharCode(parseInt(code, 16)) : (character ?? text[index]);
        index += escape?.[0].length ?? 1;
    }
    if (index === text.length) {
        return { text: content, span: [start, index], isQuoted: true, fault: 'unclosed_quote' };
    }
    // French sets a space inside each guillemet.
    return { text: opening === '«' ? content.trim() : content, span: [start, index + 1], isQuoted: true };
}

/** The search or the value that starts here. It is empty where there is none. */
export function readWord(text: string, start: number, isValue: boolean): Word {
    const starBefore = text[start] === '*';
    const quoted = readQuoted(text, starBefore ? start + 1 : start);
    if (!quoted) {
        const single = isValue && matchAt(SINGLE_QUOTED, text, start)?.[0];
        if (!single) return readBare(text, start, isValue);
        return {
            text: single,
            span: [start, start + single.length],
            isQuoted: false,
            fault: 'single_quotes',
        };
    }
    const starAfter = text[quoted.span[1]] === '*';
    const end = quoted.span[1] + Number(starAfter);
    const fault = quoted.fault ?? (endsAt(text, end, isValue) ? undefined : 'after_quote');
    return { ...quoted, span: [start, end], starBefore, starAfter, fault };
}

export const isMissing = ({ text, isQuoted }: Word): boolean => !isQuoted && text === '';

/** Makes one word again of two bare ones that were cut at a joint, where `isOne` says so. */
export function rejoin(words: Word[], isOne: (joint: string) => boolean): Word[] {
    const result: Word[] = [];
    for (const word of words) {
        const last = result.at(-1);
        const isGlued = last && word.joint && last.span[1] + word.joint.length === word.span[0];
        if (isGlued && !last.isQuoted && !word.isQuoted && isOne(word.joint!)) {
            const text = last.text + word.joint + word.text;
            result[result.length - 1] = { ...last, text, span: [last.span[0], word.span[1]] };
        } else result.push(word);
    }
    return result;
}

/** Text in quotes. What a one-line input or a message would lose is written as its code. */
export function quoted(text: string): string {
    const escaped = text
        .replace(/["“”\\]/g, '\\$&')
        .replace(
            /[\p{Cc}\u00a0\u2028\u2029\u202f\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]|(?<= ) /gu,
            character => `\\u{${character.charCodeAt(0).toString(16)}}`,
        );
    return `"${escaped}"`;
}

const PLAIN = /^[\p{L}\p{M}\p{N}_@#$%&+/.:-]+$/u;

export type Keyword = 'AND' | 'OR' | 'NOT';

const KEYWORDS = new Map<string, Keyword>([
    ['and', 'AND'],
    ['&&', 'AND'],
    ['&', 'AND'],
    ['or', 'OR'],
    ['||', 'OR'],
    ['|', 'OR'],
    ['not', 'NOT'],
    ['!', 'NOT'],
]);

/** The keyword that a text is, or would be a slip for. */
export const keywordOf = (text: string): Keyword | undefined => KEYWORDS.get(text.toLowerCase());

const isKeyword = (text: string): boolean => !!keywordOf(text);

const LIKE_A_CONDITION =
    /^[^\p{L}\p{N}_]*(?<name>[\p{L}_][\p{L}\p{M}\p{N}_.-]*)[^\p{L}\p{M}\p{N}_.-]*[:：<>=~]/u;

/** The name in a bare word that looks like a condition, as `+status:open` and `title~grid` do. */
export function nameIn({ text, span, isQuoted }: Word): Word | undefined {
    const name = isQuoted ? undefined : LIKE_A_CONDITION.exec(text)?.groups!.name;
    return name === undefined ? undefined : { text: name, span, isQuoted };
}

/** Text as a value, in quotes unless it is sure to be read as it stands. */
export const asValue = (text: string): string =>
    PLAIN.test(text) && !/\.\.|^[.:]|\.$/.test(text) && !LIKE_A_CONDITION.test(text) ? text : quoted(text);

/** The same for a search, in which a colon or a leading dash would mean something. */
export const asSearch = (text: string): string =>
    /:|^-/.test(text) || isKeyword(text) ? quoted(text) : asValue(text);

/** The same for a field's name. */
export const asName = (name: string): string =>
    /^(?!-)[\p{L}\p{M}\p{N}_.-]+$/u.test(name) && !isKeyword(name) && !/^(has|no)$/i.test(name)
        ? name
        : quoted(name);
