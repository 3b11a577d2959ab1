import { boundsOf, passes } from '../bounds.js';
import type { SerializedCondition } from '../columns/storedTree.js';
import { valuesOf } from '../tree.js';
import type { Comparison } from './storedValues.js';
import type { ValueTest } from './valueTests.js';

// Most records hold plain text and numbers, which compare as they are. Answering for those in one step halves the time
// of a filter. Any other value goes to `inFull`, and test/core/shortcuts.test.ts holds the two to the same answers.

type Row = Record<string, unknown>;

type Shortcut<Condition> = (condition: Condition, comparison: Comparison, inFull: ValueTest) => ValueTest;

const isRow = (owner: unknown): owner is Row => typeof owner === 'object';

const equality: Shortcut<SerializedCondition> = (condition, { read, readsTextAsIs }, inFull) => {
    if (!readsTextAsIs) return inFull;
    const { column } = condition.field;
    const wanted = new Set<unknown>(valuesOf(condition).map(read));
    return owner => {
        if (!isRow(owner)) return false;
        const stored = owner[column];
        if (typeof stored === 'string') return wanted.has(stored);
        if (!Array.isArray(stored)) return inFull(owner);
        for (const item of stored) {
            if (typeof item !== 'string') return inFull(owner);
            if (wanted.has(item)) return true;
        }
        return false;
    };
};

const range: Shortcut<SerializedCondition<'range'>> = ({ field, value }, { read, orderedAsIs }, inFull) => {
    const [first, second] = boundsOf(value).map(([bound, limit]) => ({ bound, limit: read(limit) }));
    const isAsIs = orderedAsIs?.find(test => test(first.limit) && (!second || test(second.limit)));
    if (!isAsIs) return inFull;
    const { column } = field;
    return owner => {
        if (!isRow(owner)) return false;
        const stored = owner[column];
        if (stored === null) return false;
        if (!isAsIs(stored)) return inFull(owner);
        return (
            passes(stored, first.bound, first.limit) &&
            (!second || passes(stored, second.bound, second.limit))
        );
    };
};

const contains: Shortcut<SerializedCondition<'q'>> = ({ field, value }, _comparison, inFull) => {
    if (field.ignoreAccents || field.storage === 'char') return inFull;
    const { column } = field;
    const part = value.toLowerCase();
    return owner => {
        if (!isRow(owner)) return false;
        const stored = owner[column];
        return typeof stored === 'string' ? stored.toLowerCase().includes(part) : inFull(owner);
    };
};

/** A quicker test for the same condition, where there is one. */
export const withShortcut: Shortcut<SerializedCondition> = (condition, comparison, inFull) => {
    if (condition.field.jsonPath) return inFull;
    switch (condition.operator) {
        case 'eq':
        case 'eq_any':
        case 'inc_any':
            return equality(condition, comparison, inFull);
        case 'range':
            return range(condition, comparison, inFull);
        case 'q':
            return contains(condition, comparison, inFull);
        default:
            return inFull;
    }
};
