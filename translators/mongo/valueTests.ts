import { boundsOf, type Bound } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isTemporal } from '../../src/core/fieldTypes.js';
import { valuesOf, type Bounds } from '../../src/core/tree.js';
import { formForBound } from '../../src/translate/timesInText.js';
import { formsOf, isDayInJson, operandsOf } from './forms.js';
import { decimalBound, mayBeDecimal, printedLong } from './numbers.js';
import { equalsText } from './patterns.js';
import { NO_ARRAY, type Query } from './query.js';
import { boundsOnDates, isMomentText } from './untypedDates.js';

// Each function here gives sets of operators for one stored value. It has to pass any one of the sets.

/** Any other text, such as '', would sort before or after every date or time. */
const STARTS_WITH_A_DAY = { $regex: '^\\d{4}-\\d\\d-\\d\\d' };
const STARTS_WITH_A_TIME = { $regex: '^\\d\\d:\\d\\d' };

const IS_DOUBLE = { $type: 'double' };

export function equalityTests(condition: SerializedCondition, values: unknown[]): Query[] {
    const { key, field, operator } = condition;
    const { storage } = field;
    if (storage === 'citext' || storage === 'char')
        return values.map(value => equalsText(key, storage, String(value)));

    const tests: Query[] = [];
    const plain: unknown[] = [];
    for (const value of values) {
        const long = printedLong(condition, value);
        if (long === undefined) plain.push(...formsOf(condition, value));
        else tests.push({ $eq: value, ...IS_DOUBLE }, { $eq: long, $not: IS_DOUBLE });
        if (!mayBeDecimal(condition, value)) continue;
        // Two items of a list that `fields` does not declare could each pass one bound.
        const isItem = operator === 'inc' || operator === 'inc_any';
        tests.push({
            ...decimalBound('gte', value),
            ...decimalBound('lte', value),
            ...(!isItem && NO_ARRAY),
        });
    }
    if (plain.length) tests.unshift(plain.length > 1 ? { $in: plain } : { $eq: plain[0] });
    return tests;
}

export function rangeTests(condition: SerializedCondition<'range'>): Query[] {
    const { key, field, value: range } = condition;
    const limits = valuesOf(condition);

    function bounds(convert = (limit: unknown) => limit): Query {
        const test = ([bound, limit]: [Bound, unknown]): Query =>
            mayBeDecimal(condition, limit)
                ? decimalBound(bound, limit)
                : { [`$${bound}`]: formForBound(bound, operandsOf(condition, convert(limit))) };
        return Object.assign({}, ...boundsOf(range).map(test)) as Query;
    }

    if (limits.some(limit => printedLong(condition, limit) !== undefined)) {
        const onLongs = bounds(limit => printedLong(condition, limit) ?? limit);
        return [
            { ...bounds(), ...IS_DOUBLE },
            { ...onLongs, $not: IS_DOUBLE },
        ];
    }
    if (field.storage === 'uuid' && typeof limits[0] === 'string') {
        // Digits come before the letters of either case, so each case keeps the order.
        const inCapitals = bounds(limit => String(limit).toUpperCase());
        return [
            { ...bounds(), $not: { $regex: '[A-F]' } },
            { ...inCapitals, $not: { $regex: '[a-f]' } },
        ];
    }
    if (field.storage === 'char') {
        // Padding puts a value just above the same text without it.
        const padded = (limit: unknown) => equalsText(key, 'char', String(limit));
        if (range.gt !== undefined) return [{ ...bounds(), $not: padded(range.gt) }];
        if (range.lte !== undefined) return [bounds(), { ...padded(range.lte), $gte: range.gte ?? '' }];
    }
    if (isDayInJson(condition)) {
        const onText = boundsOf(range).map(([bound, day]) => [`$${bound}`, day]);
        return [bounds(), { ...Object.fromEntries(onText), ...STARTS_WITH_A_DAY }];
    }
    if (isTemporal(field) && field.storage === 'text' && !field.serialize)
        return [{ ...bounds(), ...STARTS_WITH_A_DAY }];
    if (field.type === 'time' && !field.serialize) return [{ ...bounds(), ...STARTS_WITH_A_TIME }];
    const mayBeDates = !field.type && !field.serialize && limits.every(isMomentText);
    return mayBeDates ? [bounds(), boundsOnDates(range as Bounds<string>)] : [bounds()];
}
