import type { Bound } from '../../src/core/bounds.js';

export const SIGNS: Record<Bound, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

/** SQLite refuses an expression over 1,000 deep, and a flat chain is as deep as it is long. */
export function chain(word: string, parts: string[]): string {
    if (parts.length <= 16) return parts.join(word);
    const half = Math.floor(parts.length / 2);
    return `(${chain(word, parts.slice(0, half))})${word}(${chain(word, parts.slice(half))})`;
}
