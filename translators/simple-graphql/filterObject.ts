import type { Filter } from '../../src/core/options.js';
import type { Members } from '../../src/schema/graphql/readSchema.js';
import type { RicherKey } from './dialect.js';
import { holds, isBound, narrow } from './narrow.js';
import { isIdColumn, refuse, type Scalar, type Test } from './tests.js';

/** The operator that the server finds in a key: it looks anywhere in it, in this order. */
const operatorIn = (key: string) => ['_neq', '_lte', '_gte', '_lt', '_gt'].find(part => key.includes(part));

/** Gives each test its key, or `false` where no row can pass. */
export function filterObject(all: Test[], richerKey: RicherKey, offered?: Members): Filter | false {
    const byColumn = new Map<unknown, Test[]>();
    for (const test of all) {
        const column = test.richer ? test : test.field.column;
        if (!byColumn.get(column)?.push(test)) byColumn.set(column, [test]);
    }
    const columns = [...byColumn.values()].map(tests => (tests[0].richer ? tests : narrow(tests)));
    if (columns.includes(false)) return false;
    const filter: Filter = {};
    for (const column of columns as Test[][]) {
        for (const test of guarded(column.flatMap(unrounded))) {
            const { field, values } = test;
            const operator = test.operator === 'eq_any' && values.length < 2 ? 'eq' : test.operator;
            const suffix = /^(eq|inc)/.test(operator) ? undefined : `_${operator}`;
            const richer = richerKey(field, operator);
            const key = richer ?? field.column + (suffix ?? '');
            if (operator === 'eq_any' && (!richer || values.includes(null))) {
                if (field.column !== 'id' || (offered && !offered.ids))
                    refuse(test, 'match any of several values');
                // `ids` turns off every other key.
                if (columns.flat().length > 1) refuse(test, 'combine a list of ids with other conditions');
                return { ids: values.filter(value => value !== null) };
            }
            if (!richer) {
                if (operatorIn(key) !== suffix || key === 'q' || key === 'ids')
                    refuse(test, 'read this field name');
                const isBoolean = field.type === 'boolean' || typeof values[0] === 'boolean';
                const isAbsent = offered
                    ? !offered[key]
                    : (suffix && isBoolean) || (isIdColumn(field) && (isBound(test) || operator === 'inc'));
                if (isAbsent) refuse(test, 'answer this operator on this field');
            }
            if (Object.hasOwn(filter, key)) refuse(test, 'combine these conditions on one field');
            filter[key] = /inc|any/.test(operator) ? values : values[0];
        }
    }
    return filter;
}

/**
 * Under a bare key the provider cuts 10.7 to 10 if the column turns out to be an Int. Bounds reach the server
 * whole: they are exact on a Float, and an error on an Int.
 */
function unrounded(test: Test): Test[] {
    const { field, operator, values } = test;
    const isSafe = field.integer === false || /text|date/.test(field.type ?? '') || isIdColumn(field);
    if (isSafe || !values.some(value => Number(value) % 1 || Math.abs(Number(value)) >= 1e21)) return [test];
    if (operator === 'inc') refuse(test, 'look for a fraction without `integer: false`');
    return operator === 'eq_any' && values.length === 1
        ? [
              { ...test, operator: 'gte' },
              { ...test, operator: 'lte' },
          ]
        : [test];
}

/** Adds "is not NULL" where the server, which takes NULL for 0 or for 1970, would let NULL pass. */
function guarded(tests: Test[]): Test[] {
    const [first] = tests;
    if (!first || first.field.nullable === false) return tests;
    const { type } = first.field;
    const asNumber = (value: Scalar) =>
        type === 'datetime' || (!type && Number.isNaN(Number(value)))
            ? Date.parse(`${value}`)
            : Number(value);
    const nullPasses =
        first.operator === 'eq_any'
            ? type === 'datetime' && asNumber(first.values[0]) === 0
            : isBound(first) &&
              tests.every(test => !isBound(test) || holds(test.operator, 0, asNumber(test.values[0])));
    return nullPasses ? [...tests, { ...first, operator: 'neq', values: [null] }] : tests;
}
