import { boundsOf, passes } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { valuesOf } from '../../src/core/tree.js';
import type { Where } from './options.js';

// On an `Int` column Prisma cuts 10.5 to 10, which can only misjudge the rows that hold 10. Where `fields` does not
// say whether a column is one, these tests are right for an `Int`, a `Float` and a `Decimal` alike.

const isFraction = (value: unknown): value is number => typeof value === 'number' && !Number.isInteger(value);

/** What an `Int` column would make of the condition's fractions. */
export function cutFractions(condition: SerializedCondition): number[] {
    const fractions = condition.field.integer === undefined ? valuesOf(condition).filter(isFraction) : [];
    return [...new Set(fractions.map(Math.trunc))];
}

function holdsFor(condition: SerializedCondition, number: number): boolean {
    if (condition.operator !== 'range') return valuesOf(condition).includes(number);
    return boundsOf(condition.value).every(([bound, limit]) => passes(number, bound, Number(limit)));
}

/** Settles those rows apart. */
export function onAnyNumberColumn(condition: SerializedCondition, tests: Where): Where {
    const { column } = condition.field;
    const cut = cutFractions(condition);
    if (!cut.length) return { [column]: tests };

    const others = { [column]: { ...tests, notIn: cut } };
    const selected = cut.filter(number => holdsFor(condition, number));
    return selected.length ? { OR: [others, { [column]: { in: selected } }] } : others;
}

/** A list has no such test. But only an `Int[]` seems to hold these arbitrary fractions as well. */
export function onAnyNumberList(condition: SerializedCondition, tests: Where): Where {
    const { column } = condition.field;
    const probes = cutFractions(condition).map(cut => cut + (cut < 0 ? -Math.LOG10E : Math.LOG10E));
    return { [column]: tests, ...(probes.length > 0 && { NOT: { [column]: { hasSome: probes } } }) };
}
