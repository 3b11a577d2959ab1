import { boundsOf, passes } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { Where } from './toPrisma.js';

const isFraction = (value: unknown): value is number => typeof value === 'number' && !Number.isInteger(value);

function operandsOf(condition: SerializedCondition): unknown[] {
    if (condition.operator === 'range') return Object.values(condition.value);
    return condition.operator === 'eq' || condition.operator === 'eq_any' ? [condition.value].flat() : [];
}

function holdsFor(condition: SerializedCondition, number: number): boolean {
    if (condition.operator !== 'range') return operandsOf(condition).includes(number);
    return boundsOf(condition.value).every(([bound, limit]) => passes(number, bound, Number(limit)));
}

/**
 * On an `Int` column Prisma cuts 10.5 to 10, which can only misjudge the rows that hold 10. Where `fields` does
 * not say whether a column is one, this settles those rows apart, which is right for a `Float` or a `Decimal` too.
 */
export function onAnyNumberColumn(condition: SerializedCondition, tests: Where): Where {
    const { column, integer } = condition.field;
    const fractions = integer === undefined ? operandsOf(condition).filter(isFraction) : [];
    if (!fractions.length) return { [column]: tests };

    const cut = [...new Set(fractions.map(Math.trunc))];
    const others = { [column]: { ...tests, notIn: cut } };
    const selected = cut.filter(number => holdsFor(condition, number));
    return selected.length ? { OR: [others, { [column]: { in: selected } }] } : others;
}
