import type { ResolvedField } from '../../src/core/fields.js';
import { isNumeric } from '../../src/core/fieldTypes.js';
import { readNumber } from '../../src/core/numbers.js';
import { isUuid } from '../../src/core/storages.js';
import { checkSeconds, isLongNumber } from '../../src/translate/precision.js';
import type { Subject } from './dialect.js';

// A parameter takes its column's type, and is an error where it does not fit. So where `fields` leaves the type open,
// a value that only some types can hold is compared in a way that all of them take.

const INTEGER = /^(0|-?[1-9]\d*)$/;

/** Below this, a number rounds to nothing as a `real`, which is an error. */
const LEAST_REAL = 1e-44;

/** The narrowest type that holds each number among the values. */
function typeOfNumbers(subject: Subject, values: unknown[]): 'smallint' | 'int' | 'bigint' | 'numeric' {
    const numbers = values.filter(
        value => typeof value === 'number' || typeof value === 'bigint' || isLongNumber(subject, value),
    );
    const largest = Math.max(0, ...numbers.map(value => Math.abs(Number(value))));
    const hasFraction = numbers.some(value => !INTEGER.test(String(value)));
    if (hasFraction || largest >= 2 ** 63) return 'numeric';
    if (largest >= 2 ** 31) return 'bigint';
    return largest >= 2 ** 15 ? 'int' : 'smallint';
}

const isOpenNumber = (field: ResolvedField): boolean =>
    field.type === 'number' && !field.integer && !field.storage;

function isOpenId({ type, name, integer, storage, serialize }: ResolvedField): boolean {
    return (type ? type === 'id' : name === 'id') && !integer && !storage && !serialize;
}

/** Whether this is a bound from `postgresDayRange` at the start of a day, which it gives west of UTC. */
export const isDayInWest = ({ type, storage, serialize }: ResolvedField, sign: string): boolean =>
    type === 'date' && !storage && !serialize && (sign === '>=' || sign === '<');

/** Compares a column with a value, or with `= ANY` of several. */
export function compareWith(subject: Subject, sign: string, values: unknown[]): string {
    const { column, field, bind } = subject;
    for (const value of values) checkSeconds(subject, value, 6);
    const isList = values.length > 1;
    const parameter = bind(isList ? values : values[0]);
    const operand = (...types: string[]) => {
        const cast = parameter + types.map(type => `::${type}${isList ? '[]' : ''}`).join('');
        return isList ? `ANY(${cast})` : cast;
    };

    if (field.storage === 'money') {
        // lc_monetary decides how money is read from text and to what it is rounded. The first test is for an index.
        const loose = sign.endsWith('=') ? sign : `${sign}=`;
        return `${column} ${loose} ${operand('numeric', 'money')} AND ${column}::numeric ${sign} ${operand('numeric')}`;
    }
    if (isOpenId(field) && !fitsOneIdType(values, sign)) {
        // An index on text or varchar serves the first test, and one on char(n) the second.
        const text = `${column}::text ${sign} ${operand('text')}`;
        return sign === '=' ? `${text} AND ${column}::bpchar = ${operand('bpchar')}` : text;
    }

    const type = isNumeric(field) ? typeOfNumbers(subject, values) : 'smallint';
    if (type === 'smallint') return `${column} ${sign} ${operand()}`;
    // An index on any integer column still serves a comparison with a bigint.
    const wide = type === 'numeric' ? type : 'bigint';
    if (field.integer) return `${column} ${sign} ${operand(wide)}`;
    if (!isOpenNumber(field) || !values.every(value => readNumber(value) !== undefined)) {
        return `${column} ${sign} ${operand()}`;
    }

    // The planner drops what follows a value in COALESCE, but only after it has found a type that suits both.
    // So the number becomes a `real` beside a real. Money has no such type, but can be multiplied and divided.
    const one = `COALESCE('1', ${column})`;
    if (values.some(isExtreme)) return `(${column} / ${one})::text::numeric ${sign} ${operand('numeric')}`;
    const items = values.map(value => `${one} * COALESCE(${bind(value)}::${wide}, ${column} / ${column})`);
    return `${column} ${sign} ${isList ? `ANY(ARRAY[${items.join(', ')}])` : items[0]}`;
}

function isExtreme(value: unknown): boolean {
    const size = Math.abs(Number(value));
    return size >= 2 ** 63 || (size < LEAST_REAL && value !== 0);
}

/** Whether the ids could all be integers, or all be uuids. If not, it takes a text column to hold them. */
function fitsOneIdType(values: unknown[], sign: string): boolean {
    const isNumber = (value: unknown) =>
        sign === '=' ? INTEGER.test(String(value)) : readNumber(value) !== undefined;
    return values.every(isNumber) || values.every(isUuid);
}

/** An array column holds all of the values, or any. */
export function holdsItems(subject: Subject, values: unknown[], sign: string): string {
    const { column, field, bind } = subject;
    for (const value of values) checkSeconds(subject, value, 6);
    const parameter = bind(values);
    if (field.storage === 'money') return `${column}::numeric[] ${sign} ${parameter}`;
    const isOpen = isOpenNumber(field) || (field.integer && !field.storage);
    const type = isOpen ? typeOfNumbers(subject, values) : 'smallint';
    if (type === 'smallint') return `${column} ${sign} ${parameter}`;
    // Both arrays must have one type, and each side finds the wider. A column that has it already keeps its index.
    const items = `${parameter}::${type}[]`;
    if (values.some(isExtreme)) return `${column}::text[]::numeric[] ${sign} ${items}`;
    return `CASE WHEN TRUE THEN ${column} ELSE ${items} END ${sign} COALESCE(${items}, ${column})`;
}
