import type { DayRange, StoredTree } from '../../src/core/columns/storedTree.js';
import { formatInstant, toInstant } from '../../src/core/dates.js';

/** No zone is so far west. */
const FAR_WEST = { offset: -13 * 3_600_000, name: '-13:00' };

/**
 * The server reads a bound as an instant on a column of those, and compares it as text on a column of days. So the
 * start of a day is written as a text that sorts after the day before, and not after the day itself.
 */
export function daysOrInstants(range: DayRange, timeZone: string | undefined): StoredTree {
    function startOf(day: string): string {
        const midnightInUtc = Date.parse(day);
        const start = toInstant(midnightInUtc, timeZone);
        if (start === midnightInUtc) return day;
        if (start < midnightInUtc) return formatInstant(start);
        return formatInstant(start + FAR_WEST.offset).replace('Z', FAR_WEST.name);
    }

    const { gte, lt } = range.value;
    return {
        ...range,
        field: { ...range.field, type: 'datetime' },
        value: { ...(gte && { gte: startOf(gte) }), ...(lt && { lt: startOf(lt) }) },
    };
}
