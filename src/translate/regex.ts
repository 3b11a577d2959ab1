import { escapeRegex } from '../core/accents.js';
import type { TextCondition } from './like.js';

type Search = Pick<TextCondition, 'operator' | 'value' | 'pattern'>;

/** A regular expression that finds the text, literally or by its `pattern`. `end` is how the engine says "at the very end". */
export const regexPattern = ({ operator, value, pattern }: Search, end = '$'): string =>
    (operator === 'starts_with' ? '^' : '') +
    (pattern ?? escapeRegex(value)) +
    (operator === 'ends_with' ? end : '');

/** The same on a `char(n)`, where PostgreSQL's regular expressions see the spaces that fill it up. */
export function paddedRegexPattern(condition: Search): string {
    // A last space counts only if more text follows it.
    return regexPattern(condition, ' *$') + (condition.value.endsWith(' ') ? ' *[^ ]' : '');
}
