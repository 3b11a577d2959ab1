import { likePattern } from '../../src/translate/like.js';
import { checkSeconds, isLongNumber } from '../../src/translate/precision.js';
import type { Dialect, Subject } from './dialect.js';

/**
 * A parameter takes its column's type, and is an error where it does not fit. Past `bits`, this names a type
 * that it does fit. An index on any integer column still serves a comparison with a bigint.
 */
function widen(subject: Subject, values: unknown[], bits: number, brackets = ''): string {
    let size = 0;
    for (const value of values) {
        checkSeconds(subject, value, 6);
        if (subject.field.integer && (typeof value === 'number' || isLongNumber(subject, value))) {
            size = Math.max(size, Math.abs(+value));
        }
    }
    return size < 2 ** bits ? '' : `::${size < 2 ** 63 ? 'bigint' : 'numeric'}${brackets}`;
}

const compare: Dialect['compare'] = (subject, sign, value) =>
    `${subject.column} ${sign} ${subject.bind(value)}${widen(subject, [value], 15)}`;

export const postgres: Dialect = {
    quote: '"',
    compare,
    oneOf: (subject, values) =>
        values.length > 1
            ? `${subject.column} = ANY(${subject.bind(values)}${widen(subject, values, 15, '[]')})`
            : compare(subject, '=', values[0]),
    search: subject => `${subject.column} ILIKE ${subject.bind(likePattern(subject))}`,
    // Both arrays must have one type, so it is the column that is cast. That is free where it is bigint[] already.
    holds: (subject, values, all) =>
        `${subject.column}${widen(subject, values, 31, '[]')} ${all ? '@>' : '&&'} ${subject.bind(values)}`,
    // `<> '{}'` would also run on a jsonb column, and take its `[]` for an item.
    notEmpty: column => `cardinality(${column}) > 0`,
};
