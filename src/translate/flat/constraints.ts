import { BOUNDS, boundsOf } from '../../core/bounds.js';
import type { ResolvedField } from '../../core/fields.js';
import type { Operator, OperatorWith } from '../../core/operators.js';
import type { SerializedCondition } from '../../core/columns/storedTree.js';
import type { Spellings } from '../backend.js';

// Some APIs take a filter of flat keys, such as `{ views_gte: 10, status: 'live' }`. There a key holds one value, so
// keys can only be chosen once all the conditions are known. Such a backend spells each condition as constraints, has
// them merged by `mergeConstraints`, and names them with `writeFlatKeys`.

export type Scalar = string | number | boolean | null;

/** A range is sent as its bounds, a period as a range, and a null test as equality with null. */
export type FlatOperator = Exclude<Operator, OperatorWith<{ shape: 'range' | 'period' | 'none' }>>;

/** One demand on a column. Equality is an `eq_any` of one value, so that equalities can be merged. */
export interface Constraint {
    /** The filter's key that it came from, for messages. */
    key: string;
    field: ResolvedField;
    operator: FlatOperator;
    values: Scalar[];
}

/** Constraints that are ANDed. With none, every row passes. */
export type Constraints = Constraint[] | typeof NO_ROW;

export const NO_ROW = 'no row';

/** A backend's way to make a constraint, where it checks and converts the values. */
export type Constrain = (
    condition: SerializedCondition,
    operator: FlatOperator,
    values: unknown[],
) => Constraint[];

/** Equality and ranges in the form that `mergeConstraints` expects. */
export const mergeableSpellings = (
    constrain: Constrain,
): Pick<Spellings<Constraints>, 'eq' | 'eq_any' | 'range'> => ({
    eq: condition => constrain(condition, 'eq_any', [condition.value]),
    eq_any: condition => constrain(condition, 'eq_any', condition.value),
    range: condition =>
        boundsOf(condition.value).flatMap(([bound, limit]) => constrain(condition, bound, [limit])),
});

/** The negation of a range. With two bounds, or with NULL rows to keep, the other rows would take an OR. */
export function outsideRange(
    constrain: Constrain,
    condition: SerializedCondition<'range'>,
): Constraint[] | undefined {
    const bounds = boundsOf(condition.value);
    // A JSON value of another type fails both a bound and its opposite.
    const { nullable, jsonPath } = condition.field;
    if (bounds.length > 1 || nullable !== false || jsonPath) return undefined;
    const [[bound, limit]] = bounds;
    return constrain(condition, BOUNDS[bound].opposite, [limit]);
}

const isPossible = (part: Constraints): part is Constraint[] => part !== NO_ROW;

/** The `and` of a flat backend. */
export const allConstraints = (parts: Constraints[]): Constraints =>
    parts.every(isPossible) ? parts.flat() : NO_ROW;

/** The `or` of a flat backend. It has no such thing, but equalities on one column come down to one list. */
export function anyConstraint(parts: Constraints[]): Constraints | undefined {
    const possible = parts.filter(isPossible);
    if (possible.some(part => part.length === 0)) return [];
    if (possible.length < 2) return possible[0] ?? NO_ROW;
    if (possible.some(part => part.length > 1)) return undefined;

    const choices = possible.flat();
    const [first] = choices;
    const isOneList = choices.every(
        ({ operator, field }) => operator === 'eq_any' && field.column === first.field.column,
    );
    return isOneList ? [{ ...first, values: choices.flatMap(choice => choice.values) }] : undefined;
}
