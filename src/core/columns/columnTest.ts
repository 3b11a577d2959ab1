import { accentPattern } from '../accents.js';
import { BOUNDS, boundsOf } from '../bounds.js';
import type { ResolvedField } from '../fields.js';
import { storageOf, storageTraitsOf } from '../storages.js';
import { condition, group, not, valuesOf, type Bounds, type Condition } from '../tree.js';
import { asDayRanges, asInstants, isDay } from './dayRanges.js';
import { holdsBlanks, isUnixTime, placeValue, serialized } from './placeValue.js';
import type { SerializedCondition, StoredTree, Storing } from './storedTree.js';

const noRow = (): StoredTree => group('or', []);

/** What one condition asks of a value that its column holds. */
export function columnTest(leaf: Condition, timeZone: string | undefined, storing: Storing): StoredTree {
    const { field } = leaf;
    const column = columnOf(field, storing);

    function test(): StoredTree {
        const convert = (each: Condition) => withStoredValues(each, columnOf(each.field, storing));
        if (field.type === 'date' && (isUnixTime(field) || storageTraitsOf(column).type === 'datetime')) {
            return asDayRanges(leaf, column, range => convert(asInstants(range, timeZone)));
        }
        if (field.serialize || field.array || storageOf(column)) return convert(leaf);
        const { days } = storing;
        if (field.type === 'date' && days) return asDayRanges(leaf, column, range => days(range, timeZone));
        // An untyped column may hold text, where only a range tells a day from any other word.
        const isRangeOfDays =
            !field.type && leaf.operator === 'range' && Object.values(leaf.value).every(isDay);
        return isRangeOfDays ? asDayRanges(leaf, column, range => range) : convert(leaf);
    }

    return holdsBlanks(field) ? withoutBlanks(leaf, column, test()) : test();
}

/** The field as a backend's spellings see it, with its storage under the name by which we know it. */
export function columnOf(field: ResolvedField, storing: Storing): ResolvedField {
    const stated = storing.storageOf?.(field) ?? field.storage;
    if (stated === undefined) return field;
    const column = { ...field, storage: storageOf({ storage: stated }) ?? stated };
    return isUnixTime(field) ? { ...column, type: 'number', integer: field.integer ?? true } : column;
}

function withStoredValues(leaf: Condition, column: ResolvedField): StoredTree {
    const stored = (operator: Condition['operator'], value: unknown) =>
        ({ kind: 'condition', key: leaf.key, field: column, operator, value }) as SerializedCondition;

    switch (leaf.operator) {
        case 'not_null':
            return stored('not_null', true);
        case 'q':
        case 'starts_with':
        case 'ends_with': {
            const text = String(serialized(leaf.value, leaf));
            const endsInPadding = leaf.operator === 'ends_with' && text.endsWith(' ');
            if (endsInPadding && column.storage === 'char') return noRow();
            const search = stored(leaf.operator, text);
            return column.ignoreAccents ? { ...search, pattern: accentPattern(leaf.operator, text) } : search;
        }
        case 'range': {
            const bounds = storedBounds(leaf, column);
            if (!bounds) return noRow();
            return Object.keys(bounds).length ? stored('range', bounds) : stored('not_null', true);
        }
        default: {
            const places = valuesOf(leaf).map(value => placeValue(value, leaf, column));
            const values = places.filter(place => place.kind === 'point').map(place => place.value);
            const needed = leaf.operator === 'inc' ? places.length : 1;
            if (values.length < needed) return noRow();
            return stored(leaf.operator, leaf.operator === 'eq' ? values[0] : values);
        }
    }
}

/** Undefined where no value of the column passes. A bound that all of them pass is left out. */
function storedBounds(leaf: Condition<'range'>, column: ResolvedField): Bounds<unknown> | undefined {
    const bounds: Bounds<unknown> = {};
    for (const [bound, limit] of boundsOf(leaf.value)) {
        const place = placeValue(limit, leaf, column);
        if (place.kind === 'point') {
            bounds[bound] = place.value;
            continue;
        }
        const { floor, ceiling } = place;
        const [inside, outside] = BOUNDS[bound].side === 'lower' ? [ceiling, floor] : [floor, ceiling];
        if (inside === undefined) return undefined;
        if (outside !== undefined) bounds[bound] = BOUNDS[bound].isInclusive ? inside : outside;
        // Inside JSON, it still keeps out the values of other types.
        else if (column.jsonPath) bounds[BOUNDS[bound].side === 'lower' ? 'gte' : 'lte'] = inside;
    }
    return bounds;
}

/** Equality and searches pass no '' anyway. */
function withoutBlanks(leaf: Condition, column: ResolvedField, test: StoredTree): StoredTree {
    if (leaf.operator !== 'not_null' && leaf.operator !== 'range') return test;
    // The test beside it has dealt with NULL.
    const asText: ResolvedField = { ...column, type: 'text', integer: false, nullable: false };
    return group('and', [test, not<StoredTree>(condition({ ...leaf, field: asText }, 'eq', ''))]);
}
