import { likePattern } from '../../src/translate/like.js';
import { checkSeconds, isLongNumber } from '../../src/translate/precision.js';
import type { Dialect, Subject } from './dialect.js';

const SMALLINT_BITS = 15;
const INT_BITS = 31;

/**
 * A parameter takes its column's type, and is an error where it does not fit. Past `bits`, this names a type
 * that it does fit. An index on any integer column still serves a comparison with a bigint.
 */
function widen(subject: Subject, values: unknown[], bits: number, brackets = ''): string {
    for (const value of values) checkSeconds(subject, value, 6);
    if (!subject.field.integer) return '';
    const numbers = values.filter(value => typeof value === 'number' || isLongNumber(subject, value));
    const largest = Math.max(0, ...numbers.map(value => Math.abs(Number(value))));
    if (largest < 2 ** bits) return '';
    return `::${largest < 2 ** 63 ? 'bigint' : 'numeric'}${brackets}`;
}

const compare: Dialect['compare'] = (subject, sign, value) =>
    `${subject.column} ${sign} ${subject.bind(value)}${widen(subject, [value], SMALLINT_BITS)}`;

export const postgres: Dialect = {
    quote: '"',
    compare,
    oneOf: (subject, values) =>
        values.length > 1
            ? `${subject.column} = ANY(${subject.bind(values)}${widen(subject, values, SMALLINT_BITS, '[]')})`
            : compare(subject, '=', values[0]),
    search: subject => `${subject.column} ILIKE ${subject.bind(likePattern(subject))}`,
    // Both arrays must have one type, so it is the column that is cast. That is free where it is bigint[] already.
    holds: (subject, values, all) =>
        `${subject.column}${widen(subject, values, INT_BITS, '[]')} ${all ? '@>' : '&&'} ${subject.bind(values)}`,
    // `<> '{}'` would also run on a jsonb column, and take its `[]` for an item.
    notEmpty: column => `cardinality(${column}) > 0`,
};
