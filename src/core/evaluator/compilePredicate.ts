import type { Count, SerializedCondition, StoredTree } from '../columns/storedTree.js';
import { toStoredTree } from '../columns/toStoredTree.js';
import type { TranslateOptions } from '../options.js';
import type { MeaningTree } from '../tree.js';
import { someInJson, valueInJson } from './jsonValues.js';
import { withShortcut } from './shortcuts.js';
import { comparisonFor, type Comparison } from './storedValues.js';
import { hasText, isAmong, isWithin, type ValueTest } from './valueTests.js';

export type Predicate = (record: object) => boolean;

/** The evaluator. It turns a filter's meaning into a function that tests one record. */
export const compilePredicate = (tree: MeaningTree, options: TranslateOptions): Predicate =>
    compile(toStoredTree(tree, options), options);

function compile(tree: StoredTree, options: TranslateOptions): ValueTest {
    switch (tree.kind) {
        case 'condition': {
            const comparison = comparisonFor(tree.field, options.timeZone);
            return withShortcut(tree, comparison, compileCondition(tree, comparison));
        }
        case 'related':
            return someUnder(tree.child ? compile(tree.child, options) : () => true, tree.relation.name);
        case 'count':
            return compileCount(tree, options);
        case 'not': {
            const holds = compile(tree.child, options);
            return record => !holds(record);
        }
        case 'and':
            return allOf(tree.children.map(child => compile(child, options)));
        case 'or':
            return anyOf(tree.children.map(child => compile(child, options)));
    }
}

/** The test of one condition, for any value that a record may hold. */
export function compileCondition(condition: SerializedCondition, comparison: Comparison): ValueTest {
    const { field } = condition;
    const someValue = (test: ValueTest): ValueTest =>
        field.jsonPath ? someInJson(test, condition) : someUnder(test, field.column);
    switch (condition.operator) {
        case 'not_null':
            return someValue(() => true);
        case 'eq':
            return someValue(isAmong([condition.value], comparison));
        case 'eq_any':
        case 'inc_any':
            return someValue(isAmong(condition.value, comparison));
        case 'inc':
            return allOf(condition.value.map(item => someValue(isAmong([item], comparison))));
        case 'range':
            return someValue(isWithin(condition.value, comparison));
        case 'q':
        case 'starts_with':
        case 'ends_with':
            return someValue(hasText(condition.operator, condition.value, field));
    }
}

function compileCount({ field, min, max = Infinity, scope }: Count, options: TranslateOptions): ValueTest {
    const isInScope = scope ? compile(scope, options) : () => true;

    function membersOf(owner: Record<string, unknown>): unknown[] {
        const stored = field.jsonPath ? valueInJson(owner, field) : owner[field.column];
        if (!Array.isArray(stored)) return [];
        if (!field.array) return stored.filter(row => row != null && isInScope(row));
        // The items of a database's array are those of all its dimensions.
        return field.jsonPath ? stored : stored.flat(Infinity);
    }

    return owner => {
        const { length } = membersOf(owner as Record<string, unknown>);
        return length >= min && length <= max;
    };
}

/** One step of a path. It looks in a record, or a related row, for some value under `name` that passes. */
function someUnder(test: ValueTest, name: string): ValueTest {
    function holds(stored: unknown): boolean {
        switch (typeof stored) {
            case 'object':
                return Array.isArray(stored) ? stored.some(holds) : stored !== null && test(stored);
            // A function is no data. It is inherited, as `toString` is.
            case 'function':
            case 'undefined':
                return false;
            default:
                return test(stored);
        }
    }
    return owner => typeof owner === 'object' && holds((owner as Record<string, unknown>)[name]);
}

function allOf(tests: ValueTest[]): ValueTest {
    return record => {
        for (const holds of tests) {
            if (!holds(record)) return false;
        }
        return true;
    };
}

const anyOf =
    (tests: ValueTest[]): ValueTest =>
    record =>
        tests.some(holds => holds(record));
