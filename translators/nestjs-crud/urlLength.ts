import { printJson } from '../../src/core/printJson.js';
import { refuse } from '../../src/translate/refuse.js';
import type { Clause } from './toClause.js';

// Node answers 431 once a request's URL and headers pass 16 kB. This leaves 4 kB for a token and cookies.
const MAX_LENGTH = 12_000;

/** The provider escapes five characters more than `encodeURIComponent` does. */
const lengthInUrl = (text: string): number => encodeURIComponent(text).replace(/[!'()*]/g, '%00').length;

/** Refuses an `s` that the server would not read, and blames the key that takes the most room in it. */
export function checkUrlLength(s: string, { tests }: Clause): void {
    if (lengthInUrl(s) <= MAX_LENGTH) return;
    const lengths = new Map<string, number>();
    for (const { key, search } of tests) {
        lengths.set(key, (lengths.get(key) ?? 0) + lengthInUrl(printJson(search)));
    }
    const [longest] = [...lengths].sort(([, first], [, second]) => second - first);
    const what = `take a filter of more than ${MAX_LENGTH} characters in its URL`;
    refuse('NestJS CRUD', longest?.[0] ?? '', what, 'Use fewer values.');
}
