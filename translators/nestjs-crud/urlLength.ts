import { FilterError } from '../../src/core/errors.js';
import { printSearch } from './search.js';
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
        lengths.set(key, (lengths.get(key) ?? 0) + lengthInUrl(printSearch(search)));
    }
    const [longest] = [...lengths].sort(([, first], [, second]) => second - first);
    const reason = `NestJS CRUD cannot take a filter of more than ${MAX_LENGTH} characters in its URL.`;
    throw new FilterError('unsupported', longest?.[0] ?? '', `${reason} Use fewer values.`);
}
