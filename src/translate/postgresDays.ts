import type { DayRange, StoredTree } from '../core/columns/storedTree.js';
import { formatInstant, toInstant } from '../core/dates.js';
import { group, type Bounds, type Condition } from '../core/tree.js';

const justBefore = (instant: number): string => formatInstant(instant - 1, '999');

/**
 * PostgreSQL reads a literal as its column's type, and a `date` keeps only the day that is written in it. An instant
 * in UTC is right for `timestamptz` and for a zoneless `timestamp`, so the bounds are written to suit a `date` too.
 *
 * West of UTC a day starts on that same day in UTC, and `>=` serves. Elsewhere, the microsecond before it lies in
 * the day before, and `>` does.
 */
export function postgresDayRange(range: DayRange, timeZone: string | undefined): Condition<'range'> {
    function boundAt(day: string | undefined, onStart: 'gte' | 'lt', beforeStart: 'gt' | 'lte'): Bounds {
        if (!day) return {};
        const midnightInUtc = Date.parse(day);
        const start = toInstant(midnightInUtc, timeZone);
        if (start > midnightInUtc) return { [onStart]: formatInstant(start) };
        return { [beforeStart]: justBefore(start) };
    }

    const { gte, lt } = range.value;
    return { ...range, value: { ...boundAt(gte, 'gte', 'gt'), ...boundAt(lt, 'lt', 'lte') } };
}

/**
 * The same, and right for a column of text too. There `2024-03-10` sorts between the last microsecond of the day
 * before and its own midnight, where no date or instant lies. West of UTC, that gap falls on the wrong side of a bound.
 */
export function postgresDays(range: DayRange, timeZone: string | undefined): StoredTree {
    const whole = postgresDayRange(range, timeZone);
    const { gte: start, lt: end, ...others } = whole.value;
    // The first part deals with NULL, and is the one that an index serves.
    const field = { ...range.field, nullable: false };
    const either = (...sides: Bounds[]) =>
        group(
            'or',
            sides.map((value): StoredTree => ({ ...whole, field, value })),
        );
    const gapAt = (day: string) => [justBefore(Date.parse(day)), formatInstant(Date.parse(day))];

    const outer: Bounds = {};
    const repairs: StoredTree[] = [];
    if (start) {
        const [eve, midnight] = gapAt(range.value.gte!);
        outer.gt = eve;
        repairs.push(either({ gte: start }, { lt: midnight }));
    }
    Object.assign(outer, others);
    if (end) {
        const [eve, midnight] = gapAt(range.value.lt!);
        outer.lt = end;
        repairs.push(either({ lte: eve }, { gte: midnight }));
    }
    return group('and', [{ ...whole, value: outer }, ...repairs]);
}
