import { formatInstant, instantOf, readMoment } from '../../core/dates.js';
import { comparisonFor } from '../../core/evaluator/storedValues.js';
import type { ResolvedField } from '../../core/fields.js';
import { isIdentifier, isTemporal, valueTypeOf } from '../../core/fieldTypes.js';
import { readNumber, shiftPoint } from '../../core/numbers.js';
import { isPlainObject } from '../../core/options.js';
import { storageOf, withoutPadding } from '../../core/storages.js';
import type { Row } from '../types.js';

/** What a record holds at the end of a path, once for each related row on the way. Nulls and arrays are kept. */
export function storedAt(row: Row, path: string): unknown[] {
    let found: unknown[] = [row];
    for (const step of path.split('.')) {
        const owners = found.flat().filter(owner => typeof owner === 'object' && owner !== null);
        found = owners.map(owner => (owner as Row)[step]);
    }
    return found;
}

/** What a record holds in the field's column, which for a path into JSON is the whole document. */
export const inColumn = (row: Row, { relations, column }: ResolvedField): unknown[] =>
    storedAt(row, [...relations.map(relation => relation.name), column].join('.'));

/** Every value of a field in a record, as it is stored. Nulls and blanks are left out, and arrays are spread. */
export function valuesOf(row: Row, field: ResolvedField): unknown[] {
    const { jsonPath, array, blank } = field;
    const member = (owner: unknown, key: string) => (isPlainObject(owner) ? owner[key] : undefined);
    const found = jsonPath
        ? inColumn(row, field).map(document => jsonPath.reduce(member, document))
        : storedAt(row, field.path);
    const values = jsonPath && !array ? found : found.flat();
    return values.filter(value => value != null && !(blank && !array && value === ''));
}

/** Whether a value inside JSON is of a type that the field's comparisons look at. */
export function isOfJsonType(value: unknown, field: ResolvedField): boolean {
    const type = valueTypeOf(field);
    if (typeof value === 'object') return false;
    if (!type || field.serialize) return true;
    if (isIdentifier(field)) return typeof value !== 'boolean';
    return typeof value === (type === 'number' || type === 'boolean' ? type : 'string');
}

/** A stored value as a filter would say it: 19.99 for 1999 cents, and an instant for a unix time. */
export function asMeant(value: unknown, field: ResolvedField): unknown {
    if (isPlainObject(value)) return value;
    const storage = storageOf(field);
    if (isTemporal(field)) return asMoment(value, storage);
    if (storage === 'char') return withoutPadding(String(value));
    const isRead = storage === 'money' || field.type === 'time';
    const read = isRead ? comparisonFor(field, undefined).read(value) : value;
    const number = field.scale === undefined ? undefined : readNumber(String(read));
    return number === undefined ? read : shiftPoint(number, -field.scale!);
}

function asMoment(value: unknown, storage: string | undefined): unknown {
    if (storage?.startsWith('unix_')) {
        const number = Number(readNumber(value));
        return Number.isNaN(number)
            ? undefined
            : formatInstant(number * (storage === 'unix_seconds' ? 1000 : 1));
    }
    const moment = readMoment(value);
    // A stored time with no zone is in UTC.
    const isZoneless = moment && moment.precision !== 'day' && moment.offset === undefined;
    return isZoneless ? formatInstant(instantOf(moment, 'UTC'), moment.finerDigits) : value;
}
