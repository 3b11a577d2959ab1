import { isGroupKey } from '../../src/core/syntax/entries.js';
import { isPlainObject } from '../../src/core/options.js';

/** The value of a Hasura `where` argument. */
export type BoolExp = Record<string, unknown>;

/** One object where the parts fit in one, as a person would write it, and `_and` where they do not. */
export function allOf(parts: BoolExp[]): BoolExp {
    const merged: BoolExp = {};
    for (const part of parts) {
        for (const name in part) {
            const tests = Object.hasOwn(merged, name)
                ? bothTests(name, merged[name], part[name])
                : part[name];
            if (!tests) return { _and: flatten('_and', parts) };
            merged[name] = tests;
        }
    }
    return merged;
}

export const anyOf = (parts: BoolExp[]): BoolExp => ({ _or: flatten('_or', parts) });

function flatten(kind: '_and' | '_or', parts: BoolExp[]): BoolExp[] {
    const members: BoolExp[] = [];
    for (const part of parts) {
        if (part[kind] && Object.keys(part).length === 1) members.push(...(part[kind] as BoolExp[]));
        else members.push(part);
    }
    return members;
}

/** Two sets of tests on one column. Never on a relation, where each must find its own related row. */
function bothTests(name: string, first: unknown, second: unknown): BoolExp | undefined {
    if (isGroupKey(name) || !isComparison(first) || !isComparison(second)) return undefined;
    return Object.keys(second).some(operator => operator in first) ? undefined : { ...first, ...second };
}

const isComparison = (tests: unknown): tests is BoolExp =>
    Object.entries(tests as BoolExp).some(([name, operand]) => !isGroupKey(name) && !isPlainObject(operand));
