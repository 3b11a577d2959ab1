import { BOUNDS, isBound, passes, type Bound } from '../../core/bounds.js';
import { isDay } from '../../core/columns/dayRanges.js';
import { isTemporal } from '../../core/fieldTypes.js';
import { NO_ROW, type Constraint, type FlatOperator, type Scalar } from './constraints.js';

export type BoundConstraint = Constraint & { operator: Bound };

export const isBoundConstraint = (constraint: Constraint): constraint is BoundConstraint =>
    isBound(constraint.operator);

const STRICT_BOUNDS = { lower: 'gt', upper: 'lt' } as const;

/** The operators whose constraints can be merged with others on their column. */
const isMergeable = ({ operator }: Constraint): boolean =>
    isBound(operator) || operator === 'eq_any' || operator === 'neq' || operator === 'inc';

/**
 * Says the same in as few constraints as it can, so that fewer of them need the same key. It gives a list for each
 * column, and a list of its own to a constraint that merges with no other, such as a text search.
 */
export function mergeConstraints(constraints: Constraint[]): Constraint[][] | typeof NO_ROW {
    const lists = new Map<string | Constraint, Constraint[]>();
    for (const constraint of constraints) {
        const owner = isMergeable(constraint) ? constraint.field.column : constraint;
        const list = lists.get(owner) ?? [];
        list.push(constraint);
        lists.set(owner, list);
    }
    const merged = [...lists.values()].map(list => (isMergeable(list[0]) ? mergeColumn(list) : list));
    return merged.every(list => list !== NO_ROW) ? merged : NO_ROW;
}

function mergeColumn(constraints: Constraint[]): Constraint[] | typeof NO_ROW {
    const having = (operator: FlatOperator) => constraints.filter(each => each.operator === operator);

    // The column is an array, so each of its other constraints could be met by a different item.
    const inclusions = having('inc');
    if (inclusions.length) {
        const values = [...new Set(inclusions.flatMap(inclusion => inclusion.values))];
        return [{ ...inclusions[0], values }, ...constraints.filter(each => each.operator !== 'inc')];
    }

    const identityOf = identityOn(constraints[0].field);
    const exclusions = new Map(having('neq').map(exclusion => [identityOf(exclusion.values[0]), exclusion]));
    const isExcluded = (value: Scalar) => exclusions.has(identityOf(value));
    // `gte: 5` beside `neq: 5` is `gt: 5`.
    const givenBounds = constraints
        .filter(isBoundConstraint)
        .map(bound => (isExcluded(bound.values[0]) ? strictly(bound) : bound));
    const bounds = tightest(givenBounds);
    const isInBounds = (value: Scalar) => !bounds.some(bound => surelyFails(value, bound));

    const choices = having('eq_any');
    if (!choices.length) {
        return [...bounds, ...[...exclusions.values()].filter(exclusion => isInBounds(exclusion.values[0]))];
    }
    const values = valuesInAll(choices).filter(value => !isExcluded(value) && isInBounds(value));
    if (!values.length) return NO_ROW;
    // A bound that every value could be checked against has done its work.
    const unchecked = bounds.filter(bound => !values.every(value => isComparable(value, bound)));
    return [{ ...choices[0], values }, ...unchecked];
}

/** Flat keys reach a server as text, or are compared loosely there, so 1 and '1' are one value. */
const identityOn =
    ({ storage }: Constraint['field']) =>
    (value: Scalar): string | null => {
        if (value === null) return null;
        return storage === 'citext' ? String(value).toLowerCase() : String(value);
    };

function valuesInAll([first, ...others]: Constraint[]): Scalar[] {
    const identityOf = identityOn(first.field);
    const allowed = others.map(other => new Set(other.values.map(identityOf)));
    const distinct = new Map(first.values.map(value => [identityOf(value), value]));
    return [...distinct.values()].filter(value => allowed.every(set => set.has(identityOf(value))));
}

const sideOf = (bound: BoundConstraint) => BOUNDS[bound.operator].side;

const strictly = (bound: BoundConstraint): BoundConstraint => ({
    ...bound,
    operator: STRICT_BOUNDS[sideOf(bound)],
});

/** Leaves out each bound that another one on its side makes needless. */
function tightest(bounds: BoundConstraint[]): BoundConstraint[] {
    let kept: BoundConstraint[] = [];
    for (const bound of bounds) {
        const rivals = kept.filter(other => sideOf(other) === sideOf(bound));
        if (rivals.some(rival => surelyFails(bound.values[0], rival))) continue;
        const looser = rivals.filter(rival => surelyFails(rival.values[0], strictly(bound)));
        kept = [...kept.filter(other => !looser.includes(other)), bound];
    }
    return kept;
}

/** With no type, '9' and '10' could be in either order, so only the server can compare them. */
function isComparable(value: Scalar, { field, values: [limit] }: BoundConstraint): boolean {
    if (typeof value !== typeof limit) return false;
    // Two fields may share a column, and a day has no order with an instant.
    if (isTemporal(field)) return isDay(value) === isDay(limit);
    const isText = field.type === 'text' && field.storage !== 'citext';
    return typeof value === 'number' || isText || field.type === 'time';
}

function surelyFails(value: Scalar, bound: BoundConstraint): boolean {
    if (value === null) return true;
    // With its Z, an instant would sort after one that has more decimals.
    const sortable = (each: Scalar) =>
        isTemporal(bound.field) && typeof each === 'string' ? each.replace('Z', '') : each;
    const [limit] = bound.values;
    return isComparable(value, bound) && !passes<Scalar>(sortable(value), bound.operator, sortable(limit));
}
