import { readMoment } from '../../core/dates.js';
import { isReserved, isWellFormed, resolveField, type ResolvedField } from '../../core/fields.js';
import { isTemporal, valueTypeOf, type FieldType } from '../../core/fieldTypes.js';
import { readNumber } from '../../core/numbers.js';
import { isPlainObject, type TranslateOptions } from '../../core/options.js';
import { isUuid, storageTraitsOf } from '../../core/storages.js';
import type { Row } from '../types.js';
import { asMeant, inColumn, isOfJsonType, storedAt, valuesOf } from './meantValues.js';
import type { OfferedField } from './types.js';

/** A field, with what the sample holds of it. */
export interface Column {
    field: ResolvedField;
    /** The declared type, or else the one that the values suggest. */
    type: FieldType;
    /** Every value that is not null, with arrays spread. */
    stored: unknown[];
    /** The same, as a filter would say them. */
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
    /** On which day its values fall depends on the zone. */
    hasInstants: boolean;
}

export function columnOf(name: string, rows: Row[], options: TranslateOptions): Column {
    const field = resolveField(name, name, { ...options, allowUnlisted: true });
    const storedByRow = rows.map(row => valuesOf(row, field));
    const valuesByRow = storedByRow.map(found =>
        found
            .filter(value => !field.jsonPath || field.type === 'json' || isOfJsonType(value, field))
            .flatMap(value => asMeant(value, field) ?? []),
    );
    const values = valuesByRow.flat();
    const isWhole = field.type === 'relation' || field.type === 'json';
    const mayHoldDays = field.type === 'date' && storageTraitsOf(field).type !== 'datetime';
    const hasUtcDays = mayHoldDays && values.length > 0 && values.every(isUtcMidnight);
    return {
        field,
        type: valueTypeOf(field) ?? suggestedType(name, values),
        stored: storedByRow.flat(),
        values,
        valuesByRow,
        isFetched: rows.some(row =>
            (field.jsonPath ? inColumn(row, field) : storedAt(row, field.path)).some(
                value => value !== undefined,
            ),
        ),
        isComparable: isWhole || (field.type ? !values.some(isPlainObject) : values.every(isScalar)),
        hasNull: storedByRow.some(found => !found.length),
        hasUtcDays,
        hasInstants:
            isTemporal(field) && (field.type === 'datetime' || (!hasUtcDays && values.some(isInstant))),
    };
}

const isInstant = (value: unknown): boolean => (readMoment(value)?.precision ?? 'day') !== 'day';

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
    const isText = (value: unknown) => typeof value === 'string' && !readMoment(value) && !isUuid(value);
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
