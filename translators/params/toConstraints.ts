import { boundsOf } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { MeaningTree } from '../../src/core/tree.js';
import type { BuiltInBackend } from '../../src/translate/backend.js';
import {
    allConstraints,
    anyConstraint,
    mergeableSpellings,
    outsideRange,
    type Constraint,
    type Constraints,
    type FlatOperator,
    type Scalar,
} from '../../src/translate/flat/constraints.js';
import { translateTree } from '../../src/translate/translateTree.js';
import type { Dialect } from './dialect.js';
import { withFlatPaths } from './flatPaths.js';
import type { WriteOptions } from './writeParams.js';

/** What a filter demands of each field, before any key is chosen. Only what would take an OR is refused here. */
export const toConstraints = (tree: MeaningTree, dialect: Dialect, options: WriteOptions): Constraints =>
    translateTree(withFlatPaths(tree, dialect, options), backend(dialect, options), options);

function scalar(value: unknown): Scalar {
    if (value instanceof Date) return value.toJSON();
    const isScalar = value === null || typeof value === 'number' || typeof value === 'boolean';
    return isScalar ? value : String(value);
}

function constrain(condition: SerializedCondition, operator: FlatOperator, values: unknown[]): Constraint[] {
    const { key, field } = condition;
    return [{ key, field, operator, values: values.map(scalar) }];
}

const as = (operator: FlatOperator) => (condition: SerializedCondition) =>
    constrain(condition, operator, [condition.value].flat());

/** "No related row passes" is more than any test of one related row can say. */
const unlessToMany =
    <Condition extends SerializedCondition>(spell: (condition: Condition) => Constraints | undefined) =>
    (condition: Condition): Constraints | undefined =>
        condition.field.many ? undefined : spell(condition);

function backend(
    { name, storages, ignoresAccents }: Dialect,
    { days, storageOf }: WriteOptions,
): BuiltInBackend<Constraints> {
    const mergeable = mergeableSpellings(constrain);
    const hasValue = (condition: SerializedCondition) => constrain(condition, 'neq', [null]);
    const hasNoValue = (condition: SerializedCondition) => constrain(condition, 'eq_any', [null]);
    return {
        name,
        storages,
        ignoresAccents,
        storageOf,
        days,
        and: allConstraints,
        or: anyConstraint,
        operators: {
            ...mergeable,
            // Under two keys, each bound could be met by another related row.
            range: condition =>
                condition.field.many && boundsOf(condition.value).length > 1
                    ? undefined
                    : mergeable.range!(condition),
            q: as('q'),
            starts_with: as('starts_with'),
            ends_with: as('ends_with'),
            not_null: hasValue,
            inc: as('inc'),
            inc_any: as('inc_any'),
            not_empty: hasValue,
        },
        negated: {
            // In JSON, 7 and '7' are two values, and they would be merged as one.
            eq: unlessToMany(condition => (condition.field.jsonPath ? undefined : as('neq')(condition))),
            range: unlessToMany(condition => outsideRange(constrain, condition)),
            q: unlessToMany(as('nq')),
            not_null: unlessToMany(hasNoValue),
            inc: unlessToMany(condition =>
                condition.value.length === 1 ? as('ninc_any')(condition) : undefined,
            ),
            inc_any: unlessToMany(as('ninc_any')),
            not_empty: unlessToMany(hasNoValue),
        },
    };
}
