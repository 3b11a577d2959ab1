import { asInstants } from '../core/columns/dayRanges.js';
import type { DayRange, StoredTree } from '../core/columns/storedTree.js';
import { toInstant } from '../core/dates.js';
import { condition, group, not } from '../core/tree.js';

/**
 * Days for a backend that compares text, where a column holds either `2024-03-10` or instants in UTC. A day sorts just
 * before its own midnight in UTC. So a bound at that midnight or later has the day on its wrong side.
 */
export function textDays(range: DayRange, timeZone: string | undefined): StoredTree {
    const { gte, lt } = range.value;
    if (gte && lt && gte >= lt) return group('or', []);
    const delayOf = (day: string): number => toInstant(Date.parse(day), timeZone) - Date.parse(day);
    if (Object.values(range.value).every(day => delayOf(day) === 0)) return range;

    const within: StoredTree[] = [asInstants(range, timeZone)];
    if (lt && delayOf(lt) >= 0) {
        // The range beside it has dealt with NULL.
        const field = { ...range.field, nullable: false };
        within.push(not<StoredTree>(condition({ ...range, field }, 'eq', lt)));
    }
    const firstDay = gte && delayOf(gte) >= 0 ? [condition(range, 'eq', gte)] : [];
    return group<StoredTree>('or', [group('and', within), ...firstDay]);
}
