import { readMoment } from '../../core/dates.js';
import { isReserved, isWellFormed, resolveField, type ResolvedField } from '../../core/fields.js';
import { valueTypeOf, type FieldType } from '../../core/fieldTypes.js';
import { readNumber } from '../../core/numbers.js';
import { isPlainObject, type TranslateOptions } from '../../core/options.js';
import type { Row } from '../types.js';
import type { OfferedField } from './types.js';

/** A field, with what the sample holds of it. */
export interface Column {
    field: ResolvedField;
    /** The declared type, or else the one that the values suggest. */
    type: FieldType;
    /** Every value that is not null, with arrays spread. */
    values: unknown[];
    valuesByRow: unknown[][];
    /** Some record has the property, if only as null. */
    isFetched: boolean;
    /** Its values are ones that a filter can name, given what its type says of them. */
    isComparable: boolean;
    /** Some record has no value. */
    hasNull: boolean;
    /** It is a `date` whose days come as midnight UTC, as Prisma and MongoDB give them. */
    hasUtcDays: boolean;
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** What a record holds at the end of a path, once for each related row on the way. Nulls and arrays are kept. */
export function storedAt(row: Row, path: string): unknown[] {
    let found: unknown[] = [row];
    for (const step of path.split('.')) {
        const owners = found.flat().filter(owner => typeof owner === 'object' && owner !== null);
        found = owners.map(owner => (owner as Row)[step]);
    }
    return found;
}

export const valuesAt = (row: Row, path: string): unknown[] =>
    storedAt(row, path)
        .flat()
        .filter(value => value != null);

export function columnOf(name: string, rows: Row[], options: TranslateOptions): Column {
    const field = resolveField(name, name, { ...options, allowUnlisted: true });
    const valuesByRow = rows.map(row => valuesAt(row, field.path));
    const values = valuesByRow.flat();
    return {
        field,
        type: valueTypeOf(field) ?? suggestedType(name, values),
        values,
        valuesByRow,
        isFetched: rows.some(row => storedAt(row, field.path).some(value => value !== undefined)),
        isComparable:
            field.type === 'relation' || (field.type ? !values.some(isPlainObject) : values.every(isScalar)),
        hasNull: valuesByRow.some(found => !found.length),
        hasUtcDays: field.type === 'date' && values.length > 0 && values.every(isUtcMidnight),
    };
}

const isScalar = (value: unknown): boolean =>
    ['string', 'number', 'boolean'].includes(typeof value) || value instanceof Date;

export function isUtcMidnight(value: unknown): boolean {
    const moment = readMoment(value);
    return moment?.offset === 0 && new Date(moment.wall).toISOString().endsWith('T00:00:00.000Z');
}

/** A wrapper may know the type from a schema, so an untyped date, uuid or decimal is only compared with its like. */
function suggestedType(name: string, values: unknown[]): FieldType {
    if (values.every(value => typeof value === 'number')) return 'number';
    if (values.every(value => typeof value === 'boolean')) return 'boolean';
    const isText = (value: unknown) => typeof value === 'string' && !readMoment(value) && !UUID.test(value);
    const areDecimals = values.every(value => readNumber(value) !== undefined);
    return name !== 'id' && !areDecimals && values.every(isText) ? 'text' : 'id';
}

/** The records' own columns, with no type. */
export function fieldsOfRecords(rows: Row[]): Record<string, OfferedField> {
    const names = new Set(rows.flatMap(row => Object.keys(row)));
    const isColumn = (name: string) =>
        isWellFormed(name) &&
        !name.includes('.') &&
        !isReserved(name) &&
        name !== '__typename' &&
        !rows.flatMap(row => row[name]).some(isPlainObject);
    return Object.fromEntries(
        [...names]
            .filter(isColumn)
            .map(name => [name, { array: rows.some(row => Array.isArray(row[name])) }]),
    );
}
