import { regexPattern } from '../../../src/translate/regex.js';
import type { Demand } from '../dialect.js';

/** How a kind of regular expression says two things that its `.` and `$` may not, at a line break. */
export interface Flavour {
    anyText: string;
    end: string;
}

export const JAVASCRIPT: Flavour = { anyText: '[\\s\\S]*', end: '$' };

/** A regular expression for a text search, which takes the text literally. Undefined for any other demand. */
export function searchPattern({ operator, values }: Demand, { anyText, end }: Flavour): string | undefined {
    const value = String(values[0]);
    switch (operator) {
        case 'q':
        case 'starts_with':
        case 'ends_with':
            return regexPattern({ operator, value }, end);
        case 'nq':
            return `^(?!${anyText}${regexPattern({ operator: 'q', value })})`;
        default:
            return undefined;
    }
}

/** One regular expression that matches where all of these do. */
export const allPatterns = (patterns: unknown[], { anyText }: Flavour): string =>
    `^${patterns.map(pattern => `(?=${anyText}(?:${pattern}))`).join('')}`;
