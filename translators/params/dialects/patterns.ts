import { accentPattern } from '../../../src/core/accents.js';
import type { TextCondition } from '../../../src/translate/like.js';
import { regexPattern } from '../../../src/translate/regex.js';
import type { Demand } from '../dialect.js';

/** How a kind of regular expression says two things that its `.` and `$` may not, at a line break. */
export interface Flavour {
    anyText: string;
    end: string;
}

export const JAVASCRIPT: Flavour = { anyText: '[\\s\\S]*', end: '$' };

/** A regular expression for a text search, which takes no character for an operator. Undefined for any other demand. */
export function searchPattern(demand: Demand, { anyText, end }: Flavour): string | undefined {
    const { field, operator, values, pattern } = demand;
    const value = String(values[0]);
    const isPadded = field.storage === 'char';
    // The spaces that fill up a char column are no part of its text.
    const beforePadding = isPadded && value.endsWith(' ') ? '(?= *[^ ])' : '';
    const finds = (search: TextCondition['operator'], ending?: string): string =>
        regexPattern(
            {
                operator: search,
                value,
                pattern: field.ignoreAccents ? accentPattern(search, value) : undefined,
            },
            ending,
        );
    switch (operator) {
        case 'q':
        case 'starts_with':
            return pattern ?? finds(operator) + beforePadding;
        case 'ends_with':
            return finds(operator, isPadded ? ` *${end}` : end);
        case 'nq':
            return `^(?!${anyText}${finds('q')}${beforePadding})`;
        default:
            return undefined;
    }
}

/** One regular expression that matches where all of these do. */
export const allPatterns = (patterns: unknown[], { anyText }: Flavour): string =>
    `^${patterns.map(pattern => `(?=${anyText}(?:${pattern}))`).join('')}`;

export const hasCase = (value: unknown): boolean =>
    String(value).toLowerCase() !== String(value).toUpperCase();
