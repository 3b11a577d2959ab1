import type { DayRange, StoredTree } from '../core/columns/storedTree.js';
import { formatInstant, toInstant } from '../core/dates.js';
import type { Bounds } from '../core/tree.js';

/**
 * PostgreSQL reads a literal as its column's type, and a `date` keeps only the day that is written in it. An instant
 * in UTC is right for `timestamptz` and for a zoneless `timestamp`, so the bounds are written to suit a `date` too.
 *
 * West of UTC a day starts on that same day in UTC, and `>=` serves. Elsewhere, the microsecond before it lies in
 * the day before, and `>` does.
 */
export function postgresDays(range: DayRange, timeZone: string | undefined): StoredTree {
    function boundAt(day: string | undefined, onStart: 'gte' | 'lt', beforeStart: 'gt' | 'lte'): Bounds {
        if (!day) return {};
        const midnightInUtc = Date.parse(day);
        const start = toInstant(midnightInUtc, timeZone);
        if (start > midnightInUtc) return { [onStart]: formatInstant(start) };
        return { [beforeStart]: formatInstant(start - 1, '999') };
    }

    const { gte, lt } = range.value;
    return { ...range, value: { ...boundAt(gte, 'gte', 'gt'), ...boundAt(lt, 'lt', 'lte') } };
}
