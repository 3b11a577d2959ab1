import type { TextCondition } from './like.js';

/** A regular expression that finds the text literally. `end` is how the engine says "at the very end". */
export const regexPattern = (
    { operator, value }: Pick<TextCondition, 'operator' | 'value'>,
    end = '$',
): string =>
    (operator === 'starts_with' ? '^' : '') +
    value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') +
    (operator === 'ends_with' ? end : '');

/** The same on a `char(n)`, where PostgreSQL's regular expressions see the spaces that fill it up. */
export function paddedRegexPattern(condition: Pick<TextCondition, 'operator' | 'value'>): string {
    // A last space counts only if more text follows it.
    return regexPattern(condition, ' *$') + (condition.value.endsWith(' ') ? ' *[^ ]' : '');
}
