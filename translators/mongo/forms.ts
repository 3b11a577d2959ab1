import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isIdentifier, isTemporal } from '../../src/core/fieldTypes.js';
import { readNumber } from '../../src/core/numbers.js';
import { checkSeconds, isLongNumber, withDates } from '../../src/translate/precision.js';
import { refuse } from '../../src/translate/refuse.js';
import { spellingsOfTime } from '../../src/translate/timesInText.js';
import { asLong, longNumber } from './numbers.js';
import { isMomentText } from './untypedDates.js';

/** The ways in which one type of BSON holds the value, in their order. */
export function operandsOf(condition: SerializedCondition, value: unknown): unknown[] {
    const { key, field } = condition;
    if (field.serialize) return [value];
    if (field.type === 'time') return spellingsOfTime(value as string);
    if (isLongNumber(condition, value)) return [longNumber(condition, value)];
    if (!isTemporal(field)) return [value];
    if (field.storage === 'text') {
        checkSeconds(condition, value, 3);
        return [value];
    }
    if (field.jsonPath && !field.storage) {
        const wayOut = "Give the field `storage: 'text'` for ISO text, or 'date' or 'timestamp' for Dates.";
        refuse('MongoDB', key, 'json', 'tell how days or times are kept inside JSON', wayOut);
    }
    return [withDates(condition, value)];
}

/** JSON itself has no dates, so such a day may be a Date or its text. */
export const isDayInJson = ({ field }: SerializedCondition): boolean =>
    !!field.jsonPath && field.storage === 'date' && !field.serialize;

/** All that the value may be stored as. MongoDB converts nothing, yet the id 1 equals the id '1'. */
export function formsOf(condition: SerializedCondition, value: unknown): unknown[] {
    const { field } = condition;
    if (field.storage === 'uuid' && typeof value === 'string') return [value, value.toUpperCase()];
    if (field.serialize) return [value];
    if (!field.type && isMomentText(value) && new Date(value).toJSON() === value)
        return [value, new Date(value)];
    if (isDayInJson(condition)) return [...operandsOf(condition, value), value];
    if (!isIdentifier(field)) return operandsOf(condition, value);
    const number = readNumber(value);
    if (number === undefined || String(number) !== String(value)) return [value];
    const long = Math.abs(Number(number)) >= 2 ** 53 ? asLong(number) : undefined;
    const double = typeof number === 'number' ? number : undefined;
    return [double, long, String(number)].filter(form => form !== undefined);
}
