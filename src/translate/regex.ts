import type { TextCondition } from './like.js';

/** A regular expression that finds the text literally. `end` is how the engine says "at the very end". */
export const regexPattern = (
    { operator, value }: Pick<TextCondition, 'operator' | 'value'>,
    end = '$',
): string =>
    (operator === 'starts_with' ? '^' : '') +
    value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') +
    (operator === 'ends_with' ? end : '');
