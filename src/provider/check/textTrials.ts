import { withoutAccents } from '../../core/accents.js';
import type { Field } from '../../core/fields.js';
import type { FieldType } from '../../core/fieldTypes.js';
import type { Operator } from '../../core/operators.js';
import { spread } from './operands.js';
import type { Trial } from './trials.js';

/** What LIKE, regular expressions, PostgREST and URLs read as syntax. */
const SYNTAX = ['%', '_', '.', '*', '\\', '(', '[', '+', '&', "'", '"'];
const FRAGMENT_LENGTH = 4;
/** SQLite, and PostgreSQL in the C locale, change the case of no other letters than A to Z. */
const NON_ASCII_LETTER = /(?![a-zA-Z])\p{LC}/u;

// In code points, since half a surrogate pair is refused.
const startOf = (text: string): string => [...text].slice(0, FRAGMENT_LENGTH).join('').trim();
const endOf = (text: string): string => [...text].slice(-FRAGMENT_LENGTH).join('').trim();
const middleOf = (text: string): string => startOf([...text].slice(1, -1).join('')) || text.trim();

const isPlain = (text: string): boolean => /^[a-z\d ]+$/i.test(text);

/** The text in the other case, if it has one. */
function inOtherCase(text: string): string[] {
    const other = text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase();
    return other === text ? [] : [other];
}

/** A text that finds this one only if the character is taken for a wildcard, or a backslash for an escape. */
function disguise(text: string, character: string): string {
    const [first, second, ...rest] = text;
    return [first, character, character === '\\' ? second : '', ...rest].join('');
}

/** The character with its neighbours, or with all that lies between it and the end that the operator looks at. */
function around(text: string, character: string, operator: Operator): string {
    if (operator === 'starts_with') return text.slice(0, text.indexOf(character) + 1);
    if (operator === 'ends_with') return text.slice(text.lastIndexOf(character));
    const characters = [...text];
    const index = characters.indexOf(character);
    return characters.slice(Math.max(index - 1, 0), index + 2).join('');
}

/** What to try with `q`, `nq`, `starts_with` and `ends_with`. */
export function searchTrials(operator: Operator, texts: string[]): Trial[] {
    const isAnchored = operator === 'starts_with' || operator === 'ends_with';
    const anchoredPart = operator === 'starts_with' ? startOf : endOf;
    const fragments = texts.map(isAnchored ? anchoredPart : middleOf).filter(fragment => fragment !== '');
    const plain = spread(fragments.filter(isPlain));
    const long = spread(fragments.filter(fragment => /^[\p{L}\p{N} ]{3,}$/u.test(fragment)));
    const holding = (character: string) =>
        spread(texts.filter(text => text.includes(character))).map(text => around(text, character, operator));

    // The other operators most likely share their escaping with `q`, so they get one character of each syntax.
    const wildcards = operator === 'q' ? ['%', '_', '.', '*', '\\'] : ['_', '.'];
    const literals = operator === 'q' ? SYNTAX.map(holding) : [SYNTAX.flatMap(holding)];
    const accented = texts
        .map(isAnchored ? anchoredPart : startOf)
        .filter(text => NON_ASCII_LETTER.test(text));
    const padded = texts.filter(text => /\S {2,}$/.test(text));
    const asNoRowHasIt = (text: string) =>
        [text.toLowerCase(), text.toUpperCase()].filter(other => !texts.some(each => each.includes(other)));
    return [
        { values: [...plain, ...spread(fragments)] },
        { aim: 'case', values: plain.flatMap(inOtherCase) },
        {
            aim: 'case',
            values: spread(accented).flatMap(asNoRowHasIt),
        },
        { aim: 'partial_match', values: isAnchored ? spread(texts.map(middleOf).filter(isPlain)) : [] },
        { aim: 'comma', values: holding(',') },
        // A char column is filled up with spaces, which its database does not look at.
        { values: operator === 'ends_with' ? spread(padded).map(text => endOf(text.trim())) : [] },
        ...wildcards.map((wildcard): Trial => ({
            aim: 'pattern',
            values: long.slice(0, 1).map(text => disguise(text, wildcard)),
        })),
        ...literals.map((values): Trial => ({ aim: 'pattern', values })),
    ];
}

/** Searches that find a row only on a server that heeds the field's `words` or `ignoreAccents`. */
export function forgivingTrials({ words, ignoreAccents }: Field, texts: string[]): Trial[] {
    const short = texts.filter(text => text.length <= 100);
    const reversed = short
        .filter(text => /\S \S/.test(text))
        .map(text => text.split(' ').reverse().join(' '));
    const unaccented = short.filter(text => withoutAccents(text) !== text.toLowerCase()).map(withoutAccents);
    return [{ values: words ? spread(reversed) : [] }, { values: ignoreAccents ? spread(unaccented) : [] }];
}

/** What to try with `eq` and `neq`. Only free text is altered: a database rejects an unknown enum or a bad uuid. */
export function equalityTraps(texts: string[], type: FieldType): Trial[] {
    if (type !== 'text' && type !== 'enum' && type !== 'id') return [];
    const found: Trial[] = [
        { aim: 'comma', values: spread(texts.filter(text => text.includes(','))) },
        { aim: 'pattern', values: spread(texts.filter(text => /[%_*\\]/.test(text))) },
    ];
    if (type !== 'text') return found;
    const words = spread(texts.filter(text => /\p{L}/u.test(text)));
    const long = words.filter(text => [...text].length > 2).slice(0, 1);
    return [
        { aim: 'case', values: words.flatMap(inOtherCase).slice(0, 1) },
        { aim: 'partial_match', values: long.map(text => [...text].slice(0, -1).join('').trim()) },
        ...found,
    ];
}
