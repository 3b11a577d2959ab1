import type { Condition } from '../tree.js';

/** Whole numbers from `min` to `max`, which may be Infinity. */
export type CountRange = [min: number, max: number];

/** No table has more rows, and GraphQL's Int holds no larger number. */
const MOST = 2 ** 31 - 1;

/** The counts that pass a condition, as stretches in rising order, of which no two touch. */
export function countRanges(leaf: Condition): CountRange[] {
    if (leaf.operator === 'not_null') return [[0, Infinity]];
    if (leaf.operator === 'range') {
        const { gt = -1, gte = Number(gt) + 1, lt = Infinity, lte = Number(lt) - 1 } = leaf.value;
        return possible([[Number(gte), Number(lte)]]);
    }
    const counts = [...new Set([leaf.value].flat().map(Number))].sort((a, b) => a - b);
    // A count is one value, so it includes no two.
    if (leaf.operator === 'inc' && counts.length > 1) return [];
    const ranges: CountRange[] = [];
    for (const count of counts) {
        const last = ranges.at(-1);
        if (last?.[1] === count - 1) last[1] = count;
        else ranges.push([count, count]);
    }
    return possible(ranges);
}

const possible = (ranges: CountRange[]): CountRange[] =>
    ranges
        .map(([min, max]): CountRange => [Math.max(min, 0), max < MOST ? max : Infinity])
        .filter(([min, max]) => min <= max && min < MOST);
