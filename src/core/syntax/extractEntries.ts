import type { Entry } from './entries.js';

/** `enter` decides on each entry of a nesting by itself. On any other entry it is the same as `leave`. */
export type Verdict = 'take' | 'leave' | 'enter';

/**
 * Takes some entries out of a filter, however deep they are nested. The others keep their nesting, and a nesting
 * that loses all of its entries goes. A group is always taken or left whole, since half of it means something else.
 */
export function extractEntries(
    entries: readonly Entry[],
    decide: (entry: Entry) => Verdict,
): { taken: Entry[]; left: Entry[] } {
    const taken: Entry[] = [];

    function remainderOf(entry: Entry): Entry[] {
        const verdict = decide(entry);
        if (verdict === 'take') {
            taken.push(entry);
            return [];
        }
        if (verdict === 'leave' || entry.kind !== 'nesting' || !entry.entries.length) return [entry];
        const inner = entry.entries.flatMap(remainderOf);
        return inner.length ? [{ ...entry, entries: inner }] : [];
    }

    const left = entries.flatMap(remainderOf);
    return { taken, left };
}
