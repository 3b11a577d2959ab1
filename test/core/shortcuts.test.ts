import { describe, expect, it } from 'vitest';
import { toStoredTree } from '../../src/core/columns/toStoredTree.js';
import { FilterError } from '../../src/core/errors.js';
import { compileCondition } from '../../src/core/evaluator/compilePredicate.js';
import { withShortcut } from '../../src/core/evaluator/shortcuts.js';
import { comparisonFor } from '../../src/core/evaluator/storedValues.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';

const UUID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const TEXTS = ['', 'a', 'A', 'a ', 'é', 'true', '1', '9', '10', '1.50', '$1.50', '09:30', '09:30:00', UUID];
const DATES = ['2024-03-10', '2024-03-11', '2024-03-10T05:00:00.000Z', '2024-03-10T05:00:00Z', 'infinity'];
const OPERANDS = [...TEXTS, ...DATES, 0, 1, 1.1, 1.5, 9, 10, true];
const ODD = [null, undefined, NaN, Infinity, -0, 10n, false, {}, new Date('2024-03-10T05:00Z'), String];
const SINGLE = [...OPERANDS, ...ODD, UUID.toUpperCase(), Math.fround(1.1)];
const STORED = [...SINGLE, [], ...SINGLE.flatMap(value => [[value], ['x', null, [value]]])];

const FIELDS = [
    {},
    ...['text', 'number', 'boolean', 'date', 'datetime', 'time', 'id', 'enum'].map(type => ({ type })),
    ...['uuid', 'citext', 'char', 'float4', 'money', 'int8', 'date'].map(storage => ({ storage })),
    { type: 'id', integer: true },
    { type: 'text', array: true },
    { type: 'text', ignoreAccents: true },
    { type: 'boolean', serialize: value => (value ? 'a' : 'A') },
    { type: 'number', serialize: String },
];

const FILTERS = OPERANDS.flatMap(value => [
    ...['eq', 'gt', 'lte', 'q'].map(operator => ({ [`f_${operator}`]: value })),
    { f_inc_any: [value, '1'] },
    { f_between: [value, 10] },
    { f_between: [value, value] },
]);

function conditionsOf(filter, options) {
    const leaves = node =>
        node.kind === 'condition' ? [node] : (node.children ?? [node.child]).flatMap(leaves);
    try {
        return leaves(toStoredTree(parseMeaning(filter, options), options));
    } catch (error) {
        if (error instanceof FilterError) return [];
        throw error;
    }
}

function testsOf(field) {
    const options = { fields: { f: field }, timeZone: 'America/New_York' };
    return FILTERS.flatMap(filter => conditionsOf(filter, options)).map(condition => {
        const comparison = comparisonFor(condition.field, options.timeZone);
        const inFull = compileCondition(condition, comparison);
        return { condition, inFull, quick: withShortcut(condition, comparison, inFull) };
    });
}

describe('a shortcut of the evaluator', () => {
    it.each(FIELDS)('gives the answers of the full test on %j', field => {
        const tests = testsOf(field);
        const disagreements = tests.flatMap(({ condition: { operator, value }, inFull, quick }) =>
            STORED.filter(f => quick({ f }) !== inFull({ f })).map(stored => ({ operator, value, stored })),
        );
        expect(tests).not.toEqual([]);
        expect(disagreements).toEqual([]);
    });

    it('is taken for equality, ranges and searches', () => {
        const taken = testsOf({ type: 'text' }).filter(({ quick, inFull }) => quick !== inFull);
        expect(new Set(taken.map(({ condition }) => condition.operator))).toEqual(
            new Set(['eq', 'eq_any', 'range', 'q']),
        );
    });
});
