import { boundsOf } from '../../src/core/bounds.js';
import { jsonTypesOf } from '../../src/core/columns/jsonTypes.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isTemporal } from '../../src/core/fieldTypes.js';
import { readNumber } from '../../src/core/numbers.js';
import { allOf, anyOf, type BoolExp } from './boolExp.js';
import type { Column } from './columns.js';

// Inside jsonb, Hasura has containment and a test for a key of the top level. Containment looks only into objects
// on its way down, and tells 7 from "7".

/** Spells a condition on JSON. Undefined where Hasura cannot say it exactly. */
export function jsonTest(leaf: SerializedCondition, { test }: Column): BoolExp | undefined {
    const { field } = leaf;
    const keys = field.jsonPath!;
    const contains = (value: unknown) =>
        test({ _contains: keys.reduceRight((inner, key) => ({ [key]: inner }), value) })!;

    // A `json` column has no operator that works but the test for NULL, which takes a JSON null for a value.
    if (!contains([])) {
        const isPlainNullTest = leaf.operator === 'not_null' && !field.type && !keys.length;
        return isPlainNullTest ? test({ _is_null: false }) : undefined;
    }

    /** Never unknown, since no guard is added to its negation. */
    function hasValue(): BoolExp | undefined {
        if (field.array) return keys.length ? undefined : test({ _contains: [], _neq: [] });
        if (keys.length > 1) return undefined;
        if (keys.length) {
            // `_has_key` would also find an item of an array.
            const hasKey = test({ _is_null: false, _contains: {}, _has_key: keys[0] });
            return hasKey && allOf([hasKey, { _not: contains(null) }]);
        }
        // An operand cannot be null. Only a JSON null, and some arrays, are contained in this one.
        const mayBeNull = test({ _contained_in: [null] });
        const isValue = mayBeNull ? [anyOf([contains([]), { _not: mayBeNull }])] : [];
        return allOf([test({ _is_null: false })!, ...isValue]);
    }

    /** Some of the JSON values that stand for this one is there. An id can be 7 or "7". */
    function holds(value: unknown, spell: (stored: unknown) => BoolExp | undefined): BoolExp | undefined {
        const parts = storedAs(leaf, value).map(spell);
        if (!parts.length || parts.includes(undefined)) return undefined;
        return parts.length > 1 ? anyOf(parts as BoolExp[]) : parts[0];
    }

    switch (leaf.operator) {
        case 'not_null':
            return hasValue();
        case 'eq':
            // At the top level, an array would contain its items.
            return holds(leaf.value, stored => (keys.length ? contains(stored) : test({ _eq: stored })));
        case 'inc': {
            const choices = leaf.value.map(item => storedAs(leaf, item));
            if (choices.every(stored => stored.length === 1)) return contains(choices.flat());
            const parts = leaf.value.map(item => holds(item, stored => contains([stored])));
            return parts.includes(undefined) ? undefined : allOf(parts as BoolExp[]);
        }
        case 'range':
            return keys.length ? undefined : numbersWithin(leaf, test);
        default:
            return undefined;
    }
}

/** None where a value has more spellings than can be listed, as a time has, or more digits than JSON keeps. */
function storedAs(leaf: SerializedCondition, value: unknown): unknown[] {
    const { field } = leaf;
    const hasSpellings = isTemporal(field) || field.type === 'time' || value instanceof Date;
    if (hasSpellings || /uuid|citext|char|float4|money/.test(field.storage ?? '')) return [];
    const types = jsonTypesOf({ ...leaf, operator: 'eq', value });
    // An object is the work of `serialize`.
    if (types.includes('boolean') || typeof value === 'object') return [value];
    const number = readNumber(value);
    const isNumber = typeof number === 'number' && String(number) === String(value);
    return [
        ...(types.includes('string') ? [String(value)] : []),
        ...(types.includes('number') && isNumber ? [number] : []),
    ];
}

/** jsonb orders all its types in one line, so a range is closed at both ends to hold only numbers. */
function numbersWithin({ value }: SerializedCondition<'range'>, test: Column['test']): BoolExp | undefined {
    const bounds = boundsOf(value);
    if (bounds.some(([, limit]) => typeof limit !== 'number')) return undefined;
    const tests = Object.fromEntries(bounds.map(([bound, limit]) => [`_${bound}`, limit]));
    return test({ _gte: -Number.MAX_VALUE, _lte: Number.MAX_VALUE, ...tests });
}
