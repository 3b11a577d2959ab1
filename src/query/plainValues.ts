import { readMoment } from '../core/dates.js';
import { FilterError } from '../core/errors.js';
import type { Field } from '../core/fields.js';
import { valueTypeOf } from '../core/fieldTypes.js';
import { plainDigits, readNumber } from '../core/numbers.js';
import type { TranslateOptions } from '../core/options.js';
import { isRelative } from '../core/periods.js';
import { readText, readValue } from '../core/values.js';
import type { Subject } from './clauses.js';
import { examplesOf, nearest } from './nearest.js';
import { QueryError } from './problems.js';
import { asName, asValue, quoted, type Word } from './words.js';

// How one value is written in a query, whatever the locale. Reading and writing stand together so that they agree.

const BOOLEANS = new Map([
    ['true', true],
    ['yes', true],
    ['false', false],
    ['no', false],
]);

export const booleanOf = (text: string): boolean | undefined => BOOLEANS.get(text.toLowerCase());

/** Where the type does not say, a bare word is a number or a boolean if JSON writes one so. `007` stays text. */
function scalarOf(text: string, field: Field): unknown {
    if (Number.isFinite(Number(text)) && String(Number(text)) === text) return Number(text);
    return field.type !== 'id' && (text === 'true' || text === 'false') ? text === 'true' : text;
}

/** The error for a value that is none of those that a field has. */
export function unknownValue({ text, span }: Word, name: string, values: string[]): QueryError {
    const near = nearest(text, values);
    if (near) return new QueryError('near_value', span, { name, text, nearest: asValue(near) });
    return new QueryError('unknown_value', span, { name, text, names: examplesOf(values.map(asValue)) });
}

/** A bare word that is none of the `values` is a slip. In quotes it is meant, and equals no row. */
function listedValue(word: Word, { name, field: { values = [] } }: Subject): unknown {
    const exact = values.find(value => String(value) === word.text);
    if (exact !== undefined || word.isQuoted) return exact ?? word.text;
    const loose = values.filter(value => String(value).toLowerCase() === word.text.toLowerCase());
    if (loose.length === 1) return loose[0];
    throw unknownValue(word, asName(name), values.map(String));
}

function converted(word: Word, subject: Subject): unknown {
    const { text, isQuoted } = word;
    const { field } = subject;
    const type = valueTypeOf(field);
    if (type === 'number') return readNumber(text) ?? text;
    if (type === 'boolean') return booleanOf(text) ?? text;
    if (field.values) return listedValue(word, subject);
    if (type === 'date' || type === 'datetime')
        return isRelative(text.toLowerCase()) ? text.toLowerCase() : text;
    return isQuoted || type === 'text' || type === 'time' ? text : scalarOf(text, field);
}

export function readPlainValue(word: Word, subject: Subject, options: TranslateOptions): unknown {
    const value = converted(word, subject);
    readValue(value, { key: subject.name, field: subject.field, options });
    return value;
}

/** Someone who reads German would take 1.234 for over a thousand, but not 1.2340. */
function printNumber(value: unknown): string {
    const digits = plainDigits(String(readNumber(value)))!;
    return /^-?[1-9]\d{0,2}\.\d{3}$/.test(digits) ? `${digits}0` : digits;
}

/** A value that its field takes, as the word that is read as it. */
export function printPlainValue(value: unknown, field: Field, key: string): string {
    const type = valueTypeOf(field);
    if (type === 'number') return printNumber(value);
    if (value instanceof Date && type && readMoment(value)) return value.toISOString();
    if (typeof value === 'object') {
        throw new FilterError(
            'unsupported',
            key,
            "a query has no way to write a Date here. Give the field's type.",
        );
    }
    const text = type === 'text' || typeof value === 'bigint' ? readText(value, key) : String(value);
    if (type === 'boolean') return text;
    if (field.values) return field.values.some(each => String(each) === text) ? asValue(text) : quoted(text);
    const isScalar = !type || type === 'id' || type === 'enum';
    if (!isScalar) return asValue(text);
    if (typeof value === 'number' || typeof value === 'boolean') return text;
    return scalarOf(text, field) === text ? asValue(text) : quoted(text);
}
