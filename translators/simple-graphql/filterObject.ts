import type { Filter } from '../../src/model/options.js';
import { holds, isBound, narrow } from './narrow.js';
import { isIdColumn, refuse, type Scalar, type Test } from './tests.js';

/** The operator that the server finds in a key: it looks anywhere in it, in this order. */
const operatorIn = (key: string) => ['_neq', '_lte', '_gte', '_lt', '_gt'].find(part => key.includes(part));

/** Gives each test its key, or `false` where no row can pass. */
export function filterObject(all: Test[]): Filter | false {
    const byColumn = new Map<string, Test[]>();
    for (const test of all) {
        const { column } = test.field;
        if (!byColumn.get(column)?.push(test)) byColumn.set(column, [test]);
    }
    const columns = [...byColumn.values()].map(narrow);
    if (columns.includes(false)) return false;
    const filter: Filter = {};
    for (const column of columns as Test[][]) {
        for (const test of guarded(column.flatMap(unrounded))) {
            const { field, operator, values } = test;
            const suffix = operator === 'in' || operator === 'has' ? undefined : `_${operator}`;
            const key = field.column + (suffix ?? '');
            if (operator === 'in' && values.length > 1) {
                if (key !== 'id') refuse(test, 'match any of several values');
                // `ids` turns off every other key.
                if (columns.flat().length > 1) refuse(test, 'combine a list of ids with other conditions');
                return { ids: values.filter(value => value !== null) };
            }
            if (operatorIn(key) !== suffix || key === 'q' || key === 'ids')
                refuse(test, 'read this field name');
            const isBoolean = field.type === 'boolean' || typeof values[0] === 'boolean';
            if ((suffix && isBoolean) || (isIdColumn(field) && (isBound(test) || operator === 'has'))) {
                refuse(test, 'answer this operator on this field');
            }
            if (Object.hasOwn(filter, key)) refuse(test, 'combine these conditions on one field');
            filter[key] = operator === 'has' ? values : values[0];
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
    if (operator === 'has') refuse(test, 'look for a fraction without `integer: false`');
    return operator === 'in' && values.length === 1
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
        first.operator === 'in'
            ? type === 'datetime' && asNumber(first.values[0]) === 0
            : isBound(first) &&
              tests.every(test => !isBound(test) || holds(test.operator, 0, asNumber(test.values[0])));
    return nullPasses ? [...tests, { ...first, operator: 'neq', values: [null] }] : tests;
}
