import { filterError } from '../../src/core/errors.js';
import { isPlainObject } from '../../src/core/options.js';
import type { Query } from './query.js';

// MongoDB takes 16 MiB and 200 levels. The rest is left for the app's own conditions, and the command around them.
const MAX_BYTES = 16_000_000;
const MAX_LEVELS = 190;
const MAX_STEPS = 180;
// Each is tested on every document, and one count can take a hundred.
const MAX_SIZES = 5000;

const encoder = /* @__PURE__ */ new TextEncoder();

export const byteLength = (text: string): number => encoder.encode(text).length;

function refuseSize(what: string, wayOut: string): never {
    throw filterError(
        'too_large',
        '',
        `MongoDB takes no query with more than ${what}. ${wayOut}`,
        'too_large',
    );
}

/** Refuses a query that the server or its driver would, or that would crawl. */
export function checkSize(query: Query): void {
    let bytes = 0;
    let sizes = 0;

    function measure(value: unknown, level: number): void {
        const hasMembers = Array.isArray(value) || isPlainObject(value);
        // In BSON a member also has a type, the end of its name, and a length or a number.
        bytes += typeof value === 'string' ? byteLength(value) + 7 : hasMembers ? 7 : 10;
        if (bytes > MAX_BYTES) refuseSize('16 MB', 'Use fewer values, or declare its relations in `fields`.');
        if (!hasMembers) return;
        if (level > MAX_LEVELS) refuseSize(`${MAX_LEVELS} levels`, 'Use fewer groups or relations.');
        for (const [name, member] of Object.entries(value)) {
            if (name.split('.').length > MAX_STEPS)
                refuseSize(`${MAX_STEPS} steps in a path`, 'Use a shorter one.');
            if (name === '$size') sizes += 1;
            if (sizes > MAX_SIZES) {
                throw filterError(
                    'too_large',
                    '',
                    `its counts take more than ${MAX_SIZES} tests of a size. Use fewer.`,
                    'too_large',
                );
            }
            bytes += byteLength(name);
            measure(member, level + 1);
        }
    }

    measure(query, 1);
}
