import { filterError } from '../../src/core/errors.js';
import type { TextCondition } from '../../src/translate/like.js';
import { regexPattern } from '../../src/translate/regex.js';
import { byteLength } from './checkSize.js';
import type { Query } from './query.js';

// In PCRE, `$` also matches before a final newline.
const END = '$(?!\\n)';

// Both were measured on MongoDB 8.3.
const MAX_BYTES = 32_764;
const MAX_COMPILED = 65_500;

function matches(key: string, pattern: string, ignoresCase: boolean): Query {
    const bytes = byteLength(pattern);
    // PCRE adds a byte to each character, and another to k and s, which have three cases.
    const compiled = bytes + pattern.length + (pattern.match(/[ks]/gi)?.length ?? 0);
    if (bytes > MAX_BYTES || compiled > MAX_COMPILED) {
        const reason = `MongoDB takes a pattern of ${MAX_BYTES} bytes, and 64 kB once compiled. Use a shorter text.`;
        throw filterError('too_large', key, reason, 'too_long');
    }
    return { $regex: pattern, ...(ignoresCase && { $options: 'i' }) };
}

export function search(condition: TextCondition): Query {
    const { key, field, operator, value } = condition;
    if (field.storage !== 'char') return matches(key, regexPattern(condition, END), true);
    // Spaces at the end of the text must not be found in the padding.
    const goesOn = operator !== 'ends_with' && value.endsWith(' ') ? '(?= *[^ ])' : '';
    return matches(key, regexPattern(condition, ` *${END}`) + goesOn, true);
}

/** Equality for `citext`, which ignores case, and for `char`, which ignores padding. */
export function equalsText(key: string, storage: 'citext' | 'char', value: string): Query {
    const start = regexPattern({ operator: 'starts_with', value });
    return storage === 'char' ? matches(key, `${start} *${END}`, false) : matches(key, start + END, true);
}
