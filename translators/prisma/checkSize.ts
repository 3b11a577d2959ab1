import { filterError, type FilterErrorCode } from '../../src/core/errors.js';
import { checkLimit } from '../../src/core/limits.js';
import { isPlainObject } from '../../src/core/options.js';
import { conditionsOf, valuesOf, type MeaningTree } from '../../src/core/tree.js';
import type { Where } from './options.js';

/** At most how many values Prisma binds for a `where`. */
function countValues(part: unknown): number {
    if (part === null) return 0;
    if (!Array.isArray(part) && !isPlainObject(part)) return 1;
    if ('path' in part && Array.isArray(part.path)) {
        // Each test inside JSON repeats the path to check the type that it finds there.
        return (Object.keys(part).length - 1) * (part.path.length + 1) * 2;
    }
    return Object.values(part).reduce((sum: number, each) => sum + countValues(each), 0);
}

/**
 * Prisma binds at most 32,766 values in a PostgreSQL statement. Past that it fails, or splits a list over several
 * statements, which repeats rows. This refuses a `where` past its share of them, at the key that has the most.
 */
export function checkSize(where: Where, tree: MeaningTree, limit: number, code: FilterErrorCode): void {
    if (countValues(where) <= limit) return;
    const counts = new Map<string, number>();
    for (const leaf of conditionsOf(tree))
        counts.set(leaf.key, (counts.get(leaf.key) ?? 0) + valuesOf(leaf).length);
    const [[key] = ['']] = [...counts].sort(([, first], [, second]) => second - first);
    throw filterError(
        code,
        key,
        `Prisma cannot take more than ${limit} values here. Use fewer.`,
        'too_many_values',
        limit,
    );
}

/** A list of values is one comparison, and a null test costs next to nothing. */
function countComparisons(part: unknown): number {
    const members = Array.isArray(part)
        ? part
        : isPlainObject(part) && Object.values({ ...part, mode: null });
    if (!members) return part === null ? 0 : 1;
    if (Array.isArray(part) && !part.some(isPlainObject)) return 1;
    return members.reduce((sum: number, each) => sum + countComparisons(each), 0);
}

/** Refuses a `where` that PostgreSQL could take minutes to compile. */
export const checkComparisons = (where: Where): void =>
    checkLimit('comparisons', countComparisons(where), '');
