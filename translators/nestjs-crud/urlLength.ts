import { printJson } from '../../src/core/printJson.js';
import { refuse } from '../../src/translate/refuse.js';
import { lengthInUrl, longestKey } from '../../src/translate/urlLength.js';
import type { Clause } from './clause.js';
import type { NestCrudOptions } from './options.js';

// Node answers 431 once a request's URL and headers pass 16 kB. This leaves 4 kB for a token and cookies.
const MAX_LENGTH = 12_000;

/** Refuses an `s` that the server would not read, and blames the key that takes the most room in it. */
export function checkUrlLength(s: string, { tests }: Clause, options: NestCrudOptions): void {
    const { maxUrlLength = MAX_LENGTH } = options;
    if (lengthInUrl(s) <= maxUrlLength) return;
    const longest = longestKey(tests.map(({ key, search }) => [key, printJson(search)]));
    const what = `take a filter of more than ${maxUrlLength} characters in its URL`;
    refuse(
        'NestJS CRUD',
        longest,
        'url',
        what,
        'Use fewer values, or raise `maxUrlLength` if your server takes more.',
    );
}
