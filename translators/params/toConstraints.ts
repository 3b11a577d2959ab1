import { boundsOf } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { TranslateOptions } from '../../src/core/options.js';
import type { FilterTree } from '../../src/core/tree.js';
import type { Backend } from '../../src/translate/backend.js';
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
import { refuse } from '../../src/translate/refuse.js';
import { translateTree } from '../../src/translate/translateTree.js';
import type { Dialect } from './dialect.js';

/** What a filter demands of each field, before any key is chosen. Only what would take an OR is refused here. */
export const toConstraints = (tree: FilterTree, dialect: Dialect, options: TranslateOptions): Constraints =>
    translateTree(withFlatPaths(tree, dialect), backend(dialect.name), options);

/** A flat key names a path as it would a column. Behind a to-one relation, that column is NULL where there is no row. */
function withFlatPaths(tree: FilterTree, dialect: Dialect): FilterTree {
    if (tree.kind === 'not') return { ...tree, child: withFlatPaths(tree.child, dialect) };
    if (tree.kind !== 'condition') {
        return { ...tree, children: tree.children.map(child => withFlatPaths(child, dialect)) };
    }
    const { key, field } = tree;
    if (!field.relations.length) return { ...tree, field: { ...field, many: false } };
    const many = field.relations.some(relation => relation.many);
    if (many && (!dialect.crossesToMany || field.type === 'relation')) {
        refuse(dialect.name, key, 'filter across a to-many relation', 'Use a field of the record itself.');
    }
    const nullable = many ? field.nullable : true;
    const array = !!field.array;
    return { ...tree, field: { ...field, relations: [], column: field.path, many, nullable, array } };
}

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

function backend(name: string): Backend<Constraints> {
    const mergeable = mergeableSpellings(constrain);
    const hasValue = (condition: SerializedCondition) => constrain(condition, 'neq', [null]);
    const hasNoValue = (condition: SerializedCondition) => constrain(condition, 'eq_any', [null]);
    return {
        name,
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
            eq: unlessToMany(as('neq')),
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
