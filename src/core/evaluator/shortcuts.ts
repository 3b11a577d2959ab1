import { isTextual } from '../fields.js';
import type { SerializedCondition } from '../serialize.js';
import { isPlainDay } from './comparables.js';
import { interned, type Predicate } from './compileCondition.js';

type Row = Record<string, unknown>;

/**
 * A condition in one function, for the usual record: one whose own column holds a value of the field's type.
 * Every other record goes to the `general` predicate, which spends up to half its time on calls.
 */
export function withShortcut({ field, operator, value }: SerializedCondition, general: Predicate): Predicate {
    const { type, serialize, relations } = field;
    if (serialize || relations.length) return general;
    const key = interned(field.column);

    if (operator === 'q') {
        const text = value.toLowerCase();
        return record => {
            const stored = (record as Row)[key];
            return typeof stored === 'string' ? stored.toLowerCase().includes(text) : general(record);
        };
    }

    if (operator === 'range') {
        const { gt, gte, lt, lte } = value as Record<string, number | undefined>;
        if (type === 'number' && Object.values(value).every(Number.isFinite)) {
            const [above = -Infinity, least = -Infinity, below = Infinity, most = Infinity] = [
                gt,
                gte,
                lt,
                lte,
            ];
            return record => {
                const stored = (record as Row)[key];
                if (typeof stored !== 'number') return general(record);
                return stored > above && stored >= least && stored < below && stored <= most;
            };
        }
        if (type !== 'date') return general;
        const days = value as Record<string, string | undefined>;
        const { gt: after, gte: first, lt: before, lte: last } = days;
        return record => {
            const day = (record as Row)[key];
            if (!isPlainDay(day)) return general(record);
            return (
                (!after || day > after) &&
                (!first || day >= first) &&
                (!before || day < before) &&
                (!last || day <= last)
            );
        };
    }

    const items = [value].flat();
    const isEquality = operator === 'eq' || operator.endsWith('_any');
    // Past two items, the general predicate's Set is as fast.
    if (!isTextual(field) || !isEquality || items.length > 2) return general;
    const [one, other] = items.map(String);
    return record => {
        const stored = (record as Row)[key];
        if (typeof stored === 'string') return stored === one || stored === other;
        if (!Array.isArray(stored)) return general(record);
        for (let index = 0; index < stored.length; index++) {
            const item: unknown = stored[index];
            if (typeof item !== 'string') return general(record);
            if (item === one || item === other) return true;
        }
        return false;
    };
}
