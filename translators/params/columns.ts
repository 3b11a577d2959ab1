import type { ResolvedField } from '../../src/core/fields.js';
import { NO_ROW, type Constraint } from '../../src/translate/flat/constraints.js';
import { mergeConstraints } from '../../src/translate/flat/mergeConstraints.js';
import type { Demand, DemandOperator } from './dialect.js';

/** All that a filter asks of one field. */
export interface Column {
    /** One of the filter's keys on it, for messages. */
    key: string;
    field: ResolvedField;
    /** "Has a value" is none of them, since most of them imply it. `selectsNull` says it instead. */
    demands: Demand[];
    /** Whether the rows where the field has no value are among those selected. */
    selectsNull: boolean;
}

const PASSED_BY_NULL: DemandOperator[] = ['neq', 'neq_any', 'nq', 'ninc_any', 'is_null', 'eq_any_or_null'];

/** Sorts constraints by field, each in as few demands as say the same. */
export function columnsOf(constraints: Constraint[]): Column[] | typeof NO_ROW {
    const merged = mergeConstraints(constraints.filter(({ field }) => !field.many));
    if (merged === NO_ROW) return NO_ROW;

    const byPath = new Map<string, Constraint[]>();
    for (const constraint of merged.flat()) {
        const { path } = constraint.field;
        if (!byPath.has(path)) byPath.set(path, []);
        byPath.get(path)!.push(constraint);
    }
    // Each condition across a to-many relation finds its own related row, so none is merged with another.
    const toMany = constraints.filter(({ field }) => field.many).map(constraint => [constraint]);
    const columns = [...byPath.values(), ...toMany].map(columnOf);
    return columns.every(column => column !== NO_ROW) ? columns : NO_ROW;
}

/** An array that is never NULL can still be empty. */
export const alwaysHasValue = (field: ResolvedField): boolean => field.nullable === false && !field.array;

function columnOf(constraints: Constraint[]): Column | typeof NO_ROW {
    // Two fields may share a column, and the test for a blank says `nullable: false` of any.
    const { key, field } = constraints.find(each => each.field.nullable !== false) ?? constraints[0];
    const all = constraints.map(demandOf);
    const selectsNull =
        !alwaysHasValue(field) && all.every(({ operator }) => PASSED_BY_NULL.includes(operator));

    const nullTest = all.find(({ operator }) => operator === 'is_null');
    if (nullTest) return selectsNull ? { key, field, demands: [nullTest], selectsNull } : NO_ROW;

    const demands = all
        .filter(({ operator }) => operator !== 'not_null')
        .map(demand => (demand.operator === 'eq_any_or_null' && !selectsNull ? equalityOf(demand) : demand));
    return { key, field, demands: withRange(withOneExclusion(demands)), selectsNull };
}

function demandOf(constraint: Constraint): Demand {
    const values = constraint.values.filter(value => value !== null);
    const demand = { ...constraint, values };
    if (values.length === constraint.values.length) {
        return constraint.operator === 'eq_any' ? equalityOf(demand) : demand;
    }
    if (constraint.operator === 'neq') return { ...demand, operator: 'not_null' };
    return { ...demand, operator: values.length ? 'eq_any_or_null' : 'is_null' };
}

const equalityOf = (demand: Demand): Demand => ({
    ...demand,
    operator: demand.values.length === 1 ? 'eq' : 'eq_any',
});

/** Several "is not" become one "is none of", and so do several "includes none of". */
function withOneExclusion(demands: Demand[]): Demand[] {
    const exclusions = demands.filter(({ operator }) => operator === 'neq' || operator === 'ninc_any');
    if (exclusions.length < 2) return demands;
    const [first] = exclusions;
    if (exclusions.some(({ operator }) => operator !== first.operator)) return demands;
    const operator = first.operator === 'neq' ? 'neq_any' : 'ninc_any';
    const others = demands.filter(demand => demand.operator !== first.operator);
    return [...others, { ...first, operator, values: exclusions.flatMap(({ values }) => values) }];
}

/** Some servers take two inclusive bounds only together. */
function withRange(demands: Demand[]): Demand[] {
    const lower = demands.find(({ operator }) => operator === 'gte');
    const upper = demands.find(({ operator }) => operator === 'lte');
    if (!lower || !upper) return demands;
    const others = demands.filter(demand => demand !== lower && demand !== upper);
    return [{ ...lower, operator: 'between', values: [...lower.values, ...upper.values] }, ...others];
}
