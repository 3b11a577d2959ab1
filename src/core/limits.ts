import { FilterError } from './errors.js';

const LIMITS = { levels: 32, conditions: 1000, 'list items': 10_000, characters: 10_000 };

export function checkLimit(what: keyof typeof LIMITS, count: number, key: string): void {
    if (count > LIMITS[what]) {
        throw new FilterError('too_large', key, `more than ${LIMITS[what]} ${what}. Use fewer.`);
    }
}

export function checkLength(text: string, key: string): void {
    if (text.length <= LIMITS.characters) return;
    // A character takes up to two UTF-16 units, so anything past twice the limit is too long unread.
    checkLimit('characters', [...text.slice(0, 2 * LIMITS.characters + 1)].length, key);
}
