import { asInstants } from '../core/columns/dayRanges.js';
import type { DayRange, StoredTree } from '../core/columns/storedTree.js';
import { DAY, formatInstant, toInstant } from '../core/dates.js';
import { condition, group, not, type Condition } from '../core/tree.js';

/**
 * Days for a backend that keeps a day as its midnight in UTC. That very instant counts as the day, and any other as
 * an instant. The two readings only differ west of UTC, where a day starts after its midnight in UTC.
 *
 * With `mayCutBounds` it is also right where the column is a true date, and a bound is cut to its day in UTC.
 */
export function midnightDays(
    range: DayRange,
    timeZone: string | undefined,
    mayCutBounds = false,
): StoredTree {
    const { gte, lt } = range.value;
    if (gte && lt && gte >= lt) return group('or', []);
    const instants = asInstants(range, timeZone);
    const wanted: Condition[] = [];
    const unwanted: Condition[] = [];
    const isAt = (instant: number) => condition(instants, 'eq', formatInstant(instant));

    /** `after` takes the day's own midnight if the day starts after it, and `before` that of the day before. */
    function mend(day: string, after: Condition[], before: Condition[]): void {
        const midnight = Date.parse(day);
        const start = toInstant(midnight, timeZone);
        if (start > midnight) after.push(isAt(midnight));
        if (start < midnight && mayCutBounds) before.push(isAt(midnight - DAY));
    }

    if (gte) mend(gte, wanted, unwanted);
    if (lt) mend(lt, unwanted, wanted);
    // The range beside them has dealt with NULL.
    const exceptions = unwanted.map(each =>
        not<StoredTree>({ ...each, field: { ...each.field, nullable: false } }),
    );
    const within = group<StoredTree>('and', [instants, ...exceptions]);
    return group('or', [within, ...wanted]);
}
