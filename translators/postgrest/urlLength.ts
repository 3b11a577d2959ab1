import { filterError } from '../../src/core/errors.js';
import { lengthInUrl, longestKey } from '../../src/translate/urlLength.js';
import type { Clause, Pair } from './clause.js';
import type { UrlOptions } from './options.js';

// PostgREST reads 50 kB of URL and headers. But it repeats the query in a header of its response, and Node's `fetch`
// takes only 16 kB of those. This leaves room for the path, the page and the other headers.
const MAX_LENGTH = 15_800;

/** In that header, each byte outside ASCII is encoded twice. */
const lengthInHeader = (text: string): number => lengthInUrl(text) + lengthInUrl(text.replace(/[ -~]/g, ''));

export function checkUrlLength(pairs: Pair[], { sources }: Clause, options: UrlOptions): void {
    const { maxUrlLength = MAX_LENGTH } = options;
    const length = pairs.flat().reduce((sum, text) => sum + lengthInHeader(text) + 1, 0);
    if (length <= maxUrlLength) return;
    const key = longestKey(sources.map(source => [source.key, source.clause?.member ?? '']));
    const reason = `it would take ${length} characters in the URL, and the limit is ${maxUrlLength}.`;
    // A few typed words can get there, so this is left to `clientFallback`.
    if (sources.some(source => source.key === key && source.condition?.pattern !== undefined)) {
        throw filterError(
            'unsupported',
            key,
            `with every accent spelled out, ${reason} Use a shorter text.`,
            'too_long',
        );
    }
    const wayOut = 'Use fewer values, or raise `maxUrlLength` if your server and client take more.';
    throw filterError('too_large', key, `${reason} ${wayOut}`, 'url');
}
