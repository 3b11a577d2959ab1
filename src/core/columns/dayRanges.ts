import { DAY, formatDay, formatInstant, readMoment, toInstant } from '../dates.js';
import type { ResolvedField } from '../fields.js';
import { condition, group, type Bounds, type Condition } from '../tree.js';
import type { DayRange, StoredTree } from './storedTree.js';

// A day ends where the next one starts. So a range that includes its first day and stops short of another is right
// for a column of days and for one of instants.

const FIRST_DAY = '0001-01-01';
const LAST_DAY = '9999-12-31';

const dayAfter = (day: string): string => formatDay(Date.parse(day) + DAY);

export const isDay = (value: unknown): value is string =>
    typeof value === 'string' && value.length === 10 && readMoment(value)?.precision === 'day';

/** Restates a condition on days as such ranges, and has `testOf` write each of them. */
export function asDayRanges(
    leaf: Condition,
    column: ResolvedField,
    testOf: (range: DayRange) => StoredTree,
): StoredTree {
    const hasValue = condition({ ...leaf, field: column }, 'not_null', true);

    function within(bounds: Bounds): StoredTree {
        const { gt, gte, lt, lte } = bounds as Bounds<string>;
        // The ends of the calendar have no neighbours that a backend could read.
        if (gt === LAST_DAY || lt === FIRST_DAY) return group('or', []);
        const from = gt ? dayAfter(gt) : gte !== FIRST_DAY && gte;
        const to = lte ? lte !== LAST_DAY && dayAfter(lte) : lt;
        if (!from && !to) {
            // Inside JSON, a value may be no day at all.
            return column.jsonPath
                ? testOf({ ...leaf, operator: 'range', value: { gte: FIRST_DAY } })
                : hasValue;
        }
        const value = { ...(from && { gte: from }), ...(to && { lt: to }) };
        return testOf({ ...leaf, operator: 'range', value });
    }

    if (leaf.operator === 'not_null') return hasValue;
    if (leaf.operator === 'range') return within(leaf.value);
    const days = [leaf.value].flat().map(day => within({ gte: day, lte: day }));
    return group(leaf.operator === 'inc' ? 'and' : 'or', days);
}

/** The same range on a column of instants. */
export function asInstants(range: DayRange, timeZone: string | undefined): Condition<'range'> {
    const startOf = (day: string) => formatInstant(toInstant(Date.parse(day), timeZone));
    const { gte, lt } = range.value;
    return {
        ...range,
        field: { ...range.field, type: 'datetime' },
        value: { ...(gte && { gte: startOf(gte) }), ...(lt && { lt: startOf(lt) }) },
    };
}
