import { BOUNDS, boundsOf, type Bound } from '../../src/core/bounds.js';
import { readMoment } from '../../src/core/dates.js';
import type { Bounds } from '../../src/core/tree.js';
import type { Query } from './query.js';

// With no type, a column of BSON dates is compared as the ISO text that its records show.

export const isMomentText = (value: unknown): value is string =>
    typeof value === 'string' && !!readMoment(value);

/** The bounds that select the same Dates as these do texts. */
export function boundsOnDates(range: Bounds<string>): Query {
    const tests = boundsOf(range).map(([bound, limit]) => [
        BOUNDS[bound].side === 'lower' ? '$gte' : '$lt',
        firstDateAfter(bound, limit),
    ]);
    return Object.fromEntries(tests) as Query;
}

/** The first Date whose text lies above the line that the bound draws. The limit may be cut short, or have a zone. */
function firstDateAfter(bound: Bound, limit: string): Date {
    const isAbove = (text: string) => (bound === 'gte' || bound === 'lt' ? text >= limit : text > limit);
    let [below, above] = [Date.parse('0000-12-31'), Date.parse('9999-12-31T23:59:59.999Z') + 1];
    while (above - below > 1) {
        const middle = Math.floor((below + above) / 2);
        if (isAbove(new Date(middle).toJSON())) above = middle;
        else below = middle;
    }
    return new Date(above);
}
