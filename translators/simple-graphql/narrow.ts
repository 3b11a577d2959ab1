import type { Scalar, Test } from './tests.js';

/** The server compares loosely, so 1 and '1' are one value. */
const identity = (value: Scalar) => (value === null ? value : String(value));

export const isBound = ({ operator }: Test): boolean => /^[gl]t/.test(operator);

export const holds = (operator: Test['operator'], value: string | number, limit: string | number): boolean =>
    (operator[0] === 'g' ? value > limit : value < limit) || (operator[2] === 'e' && value === limit);

/** With no type, '9' and '10' could be in either order. */
const isComparable = (value: Scalar, { field, values: [limit] }: Test): boolean =>
    typeof value === typeof limit && (typeof value === 'number' || /text|date/.test(field.type ?? ''));

/** Whether the value is sure to fail the bound. */
const fails = (value: Scalar, bound: Test): boolean =>
    value === null ||
    (isComparable(value, bound) && !holds(bound.operator, value as string, bound.values[0] as string));

/** The fewest tests that say the same of one column, or `false` where no value can pass. */
export function narrow(tests: Test[]): Test[] | false {
    const having = (operator: Test['operator']) => tests.filter(test => test.operator === operator);
    const [has] = having('inc');
    if (has) {
        const values = [...new Set(having('inc').flatMap(test => test.values))];
        return [{ ...has, values }, ...tests.filter(test => test.operator !== 'inc')];
    }
    const excluded = new Map(having('neq').map(test => [identity(test.values[0]), test]));
    let bounds: Test[] = [];
    for (const given of tests.filter(isBound)) {
        const [limit] = given.values;
        const strict = { ...given, operator: given.operator.slice(0, 2) as 'gt' | 'lt' };
        const bound = excluded.has(identity(limit)) ? strict : given;
        const isRival = (other: Test) => other.operator[0] === bound.operator[0];
        if (bounds.some(other => isRival(other) && fails(limit, other))) continue;
        // No rival is tighter, so this one replaces all that it can be compared with.
        bounds = [...bounds.filter(other => !isRival(other) || !fails(other.values[0], strict)), bound];
    }
    const isPossible = (value: Scalar) => !bounds.some(bound => fails(value, bound));
    const [choice, ...others] = having('eq_any');
    if (!choice) return [...bounds, ...[...excluded.values()].filter(test => isPossible(test.values[0]))];
    const sets = others.map(other => new Set(other.values.map(identity)));
    const values = [...new Map(choice.values.map(value => [identity(value), value]))]
        .filter(([id, value]) => !excluded.has(id) && isPossible(value) && sets.every(set => set.has(id)))
        .map(([, value]) => value);
    // A bound that the choices could be checked against has done its work.
    const unchecked = bounds.filter(bound => !values.every(value => isComparable(value, bound)));
    return values.length > 0 && [{ ...choice, values }, ...unchecked];
}
