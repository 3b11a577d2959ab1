import { filterError, type FilterError } from './errors.js';
import type { RefusalKind } from './refusalKinds.js';

export const LIMITS = {
    levels: 32,
    conditions: 1000,
    'list items': 10_000,
    characters: 10_000,
    'characters of names and values': 1_000_000,
    // Each such letter is a class in a regular expression, and PCRE compiles at most 64 kB of those.
    'characters in a search that ignores accents': 200,
    // PostgreSQL keeps 32 compiled expressions. With more, it compiles each again for every row.
    'different searches that ignore accents': 30,
    // These two hold where a database runs a subquery for each step across a relation.
    subqueries: 50,
    'conditions on one relation': 500,
    // On PostgreSQL, whose time to compile them grows faster than their number.
    comparisons: 1200,
    'tests of one relation': 100,
};

type Limit = keyof typeof LIMITS;

/** The other limits come down to too many conditions. */
const KINDS: Partial<Record<Limit, RefusalKind>> = {
    levels: 'too_deep',
    'list items': 'too_many_values',
    characters: 'too_long',
    'characters of names and values': 'too_large',
    'characters in a search that ignores accents': 'too_long',
};

export const tooLarge = (limit: Limit, key: string): FilterError =>
    filterError(
        'too_large',
        key,
        `more than ${LIMITS[limit]} ${limit}. Use fewer.`,
        KINDS[limit] ?? 'too_many_conditions',
        LIMITS[limit],
    );

export function checkLimit(limit: Limit, count: number, key: string): void {
    if (count > LIMITS[limit]) throw tooLarge(limit, key);
}

/** A running count for one filter. Each call adds to it, and throws once it passes the limit. */
export function counter(limit: Limit): (key: string, added?: number) => void {
    let count = 0;
    return (key, added = 1) => {
        count += added;
        checkLimit(limit, count, key);
    };
}

export function checkLength(text: string, key: string): void {
    if (text.length <= LIMITS.characters) return;
    // A character takes up to two UTF-16 units, so anything past twice the limit is too long unread.
    checkLimit('characters', [...text.slice(0, 2 * LIMITS.characters + 1)].length, key);
}
