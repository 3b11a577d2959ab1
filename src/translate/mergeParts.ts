import type { Filter } from '../core/options.js';

type Part = Record<string, unknown>;

/** One object where no two parts share a key, as a person would write it. Else the list of parts, under `andKey`. */
export function mergeParts(andKey: string, parts: Part[]): Part {
    const entries = parts.flatMap(part => Object.entries(part));
    const merged = Object.fromEntries(entries);
    return Object.keys(merged).length === entries.length ? merged : { [andKey]: parts };
}

/** One filter that ANDs the parts, with no added level unless two of them share a key. */
export const joinFilters = (parts: Filter[]): Filter => mergeParts('_and', parts);
