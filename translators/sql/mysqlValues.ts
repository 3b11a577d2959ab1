import { readMoment } from '../../src/core/dates.js';
import { isTextual } from '../../src/core/fieldTypes.js';
import { readNumber } from '../../src/core/numbers.js';
import { readTimeOfDay } from '../../src/core/times.js';
import { checkSeconds, isLongNumber } from '../../src/translate/precision.js';
import { anyOf, inList, type Dialect, type Subject } from './dialect.js';
import { operand } from './operands.js';

const BEYOND_LATIN1 = /[\u0100-\u{10ffff}]/u;
const BEYOND_UTF8MB3 = /[\u{10000}-\u{10ffff}]/u;

/** DECIMAL(65,30) holds no more, and turns anything larger into its greatest value. */
export const MAX_DECIMAL = 1e35;

export const unicode = (sql: string): string => `CONVERT(${sql} USING utf8mb4)`;

const bytes = (sql: string): string => `CAST(${sql} AS BINARY)`;

/** Numbers, days and times have no character set. */
export const isNoText = (column: string): string => `CHARSET(${column}) = 'binary'`;

/** The column as text that can be compared with any other. */
export const textOf = ({ column, field }: Subject): string =>
    unicode(field.storage === 'char' ? `RTRIM(${column})` : column);

/** The column under its own collation, unless the text has an emoji, with which most character sets cannot be compared. */
export const collated = (subject: Subject, values: unknown[]): string =>
    BEYOND_UTF8MB3.test(values.join()) ? unicode(subject.column) : subject.column;

export function instant(subject: Subject, value: string): string {
    checkSeconds(subject, value, 6);
    return subject.bind(value.slice(0, -1).replace('T', ' '));
}

function parameter(subject: Subject, given: unknown): string {
    const { field, bind } = subject;
    if (field.type === 'datetime' && !field.serialize) return instant(subject, given as string);
    // A FLOAT is compared as the double that it widens to, and that is not 4.7.
    if (field.storage === 'float4' && typeof given === 'number') return bind(Math.fround(given));
    const value = operand(subject, given, 30);
    if (!isLongNumber(subject, value)) return bind(value);
    const number = Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE));
    // Text is compared with a number as a double.
    return Math.abs(number) < MAX_DECIMAL ? `CAST(${bind(value)} AS DECIMAL(65,30))` : bind(number);
}

export const compare: Dialect['compare'] = (subject, sign, value) =>
    `${collated(subject, [value])} ${sign} ${parameter(subject, value)}`;

export const oneOf: Dialect['oneOf'] = (subject, values) => {
    const { field } = subject;
    const isText = (value: unknown) => typeof operand(subject, value, 30) === 'string';
    if (isTextual(field) && values.some(isText)) return equalsText(subject, values);
    if (field.type || !values.every(isScalar)) return equalsPlainly(subject, values);

    // With no type, the column may be text or not. The server takes 'abc' for 0 either way round.
    const words = values.filter(isWord);
    const others = values.filter(value => !isWord(value));
    return anyOf([
        ...(words.length ? [equalsText(subject, words)] : []),
        ...(others.length ? [equalsUntyped(subject, others)] : []),
    ]);
};

const isScalar = (value: unknown): boolean => typeof value !== 'object';

const isWord = (value: unknown): boolean =>
    typeof value === 'string' &&
    (readNumber(value) ?? readMoment(value) ?? readTimeOfDay(value)) === undefined;

const equalsPlainly: Dialect['oneOf'] = (subject, values) =>
    `${collated(subject, values)} ${inList(values.map(value => parameter(subject, value)))}`;

function equalsUntyped(subject: Subject, values: unknown[]): string {
    const texts = values.map(value => subject.bind(String(operand(subject, value, 30))));
    const exact = `${bytes(textOf(subject))} ${inList(texts)}`;
    return `${equalsPlainly(subject, values)} AND (${isNoText(subject.column)} OR ${exact})`;
}

function equalsText(subject: Subject, values: unknown[]): string {
    const { column, nativeCollation } = subject;
    if (nativeCollation) return equalsPlainly(subject, values);
    const items = values.map(value => parameter(subject, value));
    // Collations ignore case, accents or trailing spaces, and bytes do not. Nor do they take 'abc' for an integer 0.
    const exact = `${bytes(textOf(subject))} ${inList(items)}`;
    // The tests before it are there for an index.
    if (!BEYOND_LATIN1.test(values.join())) return `${column} ${inList(items)} AND ${exact}`;
    // A plain `=` is an error where the column's character set lacks a letter. These two never are.
    const forMysql = `${column} ${inList(items.map(item => `${item} COLLATE utf8mb4_bin`))}`;
    const forMariadb = `(${column} ${inList(items.map(bytes))} OR CHARSET(${column}) NOT LIKE 'utf8%')`;
    return `${forMysql} AND ${forMariadb} AND ${exact}`;
}
