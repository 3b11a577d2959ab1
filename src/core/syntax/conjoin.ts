import type { Filter } from '../options.js';

export type Pair = [key: string, value: unknown];

/** Flat keys up to the first one that is in use. From there on they go in a group, which keeps their order. */
export function conjoin(pairs: Pair[], taken: string[]): Filter {
    const used = new Set(taken);
    const flat: Pair[] = [];
    for (const [key, value] of pairs) {
        if (used.has(key)) break;
        used.add(key);
        flat.push([key, value]);
    }
    if (flat.length === pairs.length) return Object.fromEntries(flat);

    const rest = groupUnderFreeKey(pairs.slice(flat.length), used);
    if (rest) return { ...Object.fromEntries(flat), ...rest };
    // Every group key is in use. Any of our own among them comes free if all of the pairs move into the group.
    return groupUnderFreeKey(pairs, new Set(taken)) ?? andOf(pairs);
}

const andOf = (pairs: Pair[]): Filter => ({ _and: pairs.map(pair => Object.fromEntries([pair])) });

/** Each of these three says the same. Undefined where all of their keys are in use. */
function groupUnderFreeKey(pairs: Pair[], used: Set<string>): Filter | undefined {
    if (!used.has('_and')) return andOf(pairs);
    if (!used.has('_or')) return { _or: [andOf(pairs)] };
    if (!used.has('_not')) return { _not: { _not: andOf(pairs) } };
    return undefined;
}
