import { MARKS, variantsIn } from '../../src/core/accents.js';
import type { JsonType } from '../../src/core/columns/jsonTypes.js';
import { isUnixTime } from '../../src/core/columns/placeValue.js';
import { filterError } from '../../src/core/errors.js';
import { isTextual } from '../../src/core/fieldTypes.js';
import { storageOf } from '../../src/core/storages.js';
import { escapeLike } from '../../src/translate/like.js';
import { checkSeconds } from '../../src/translate/precision.js';
import { anchored, inList, type Dialect, type Search, type Subject } from './dialect.js';
import { anySpelling, jsonLists, operand, pathTo } from './operands.js';

const JSON_TYPES: Record<JsonType | 'array', string> = {
    string: "= 'text'",
    number: "IN ('integer', 'real')",
    boolean: "IN ('true', 'false')",
    array: "= 'array'",
};

/** Times are text in several formats, which do not sort alike. */
const comparable = ({ field }: Pick<Subject, 'field'>, sql: string): string =>
    field.type === 'datetime' && !field.serialize ? `julianday(${sql})` : sql;

const unpadded = ({ column, field }: Subject): string =>
    field.storage === 'char' ? `rtrim(${column})` : column;

function parameter(subject: Subject, value: unknown): string {
    checkSeconds(subject, value, 3);
    const placeholder = subject.bind(operand(subject, value, 0));
    // A column would convert the digits of a long number, but a value from JSON does not.
    const isNumberInJson = subject.field.jsonPath && subject.field.type === 'number';
    return isNumberInJson ? `CAST(${placeholder} AS NUMERIC)` : comparable(subject, placeholder);
}

/** `lower` and LIKE fold only ASCII, so any other letter is spelled in each of its cases. */
function globLetter(char: string): string {
    // The capital of ß is two letters, which a class cannot hold.
    const isOneCharacter = (text: string) => [...text].length === 1;
    const cases = new Set([char, char.toLowerCase(), char.toUpperCase()].filter(isOneCharacter));
    const isAscii = char <= '~';
    if (!isAscii && cases.size > 1) return `[${[...cases].join('')}]`;
    return char.toLowerCase().replace(/[*?[]/, '[$&]');
}

/** A glob has no optional part. So accents that stand by themselves are taken out, in the few rows that have any. */
function searchWithoutAccents(text: string, search: Search, bind: Subject['bind']): string {
    const pattern = bind(anchored(search, variantsIn(search.text, globLetter).join(''), '*'));
    const unmarked =
        `(WITH RECURSIVE _m (_text, _code) AS (SELECT lower(${text}), ${MARKS.first} UNION ALL ` +
        `SELECT replace(_text, char(_code), ''), _code + 1 FROM _m WHERE _code <= ${MARKS.last}) ` +
        `SELECT _text FROM _m WHERE _code > ${MARKS.last})`;
    const hasMarks = `${text} GLOB ${bind(`*${MARKS.class}*`)}`;
    return `CASE WHEN ${hasMarks} THEN ${unmarked} ELSE lower(${text}) END GLOB ${pattern}`;
}

export const sqlite: Dialect = {
    // A name in double quotes that is no column would be read as text.
    quote: '`',
    maxParams: 32_000,
    // Every integer and every real has 64 bits.
    storageNamed(storage) {
        if (storage === 'real') return 'float8';
        return storageOf({ storage })?.startsWith('int') ? 'int8' : undefined;
    },
    compare: (subject, sign, value) =>
        `${comparable(subject, unpadded(subject))} ${sign} ${parameter(subject, value)}`,
    oneOf(subject, values) {
        // A column may be declared NOCASE or RTRIM.
        const exact =
            !subject.nativeCollation &&
            (subject.field.type ? isTextual(subject.field) : values.some(value => typeof value === 'string'));
        const list = inList(values.map(value => parameter(subject, value)));
        return `${comparable(subject, unpadded(subject))}${exact ? ' COLLATE BINARY' : ''} ${list}`;
    },
    search(subject, search) {
        const { bind, key } = subject;
        const column = unpadded(subject);
        if (subject.pattern !== undefined) return searchWithoutAccents(column, search, bind);
        if (subject.nativeCollation) {
            return `${column} LIKE ${bind(anchored(search, escapeLike(search.text), '%'))} ESCAPE '\\'`;
        }
        const pattern = anchored(search, search.text.replace(/./gu, globLetter), '*');
        if (new Blob([pattern]).size > 50_000) {
            throw filterError(
                'too_large',
                key,
                'SQLite cannot look for so long a text. Shorten it.',
                'too_long',
            );
        }
        return `lower(${column}) GLOB ${bind(pattern)}`;
    },
    holds(subject, values, all) {
        // `value` takes true for 1, and a nested array for its text.
        const item = subject.field.jsonPath ? `atom, type ${JSON_TYPES.boolean}` : 'value';
        // Given directly, a column named `value`, `key` or `path` would be taken for json_each's own.
        return anySpelling(
            jsonLists(subject, values),
            list =>
                `${all ? 'NOT ' : ''}EXISTS (SELECT ${item} FROM json_each(${subject.bind(list)}) ${all ? 'EXCEPT' : 'INTERSECT'} ` +
                `SELECT ${item} FROM (SELECT ${subject.column} AS list), json_each(list))`,
        );
    },
    notEmpty: ({ column }) => `json_array_length(${column}) > 0`,
    lengthOf: ({ column }) => `COALESCE(json_array_length(${column}), 0)`,
    json({ column, bind }, keys) {
        const place = `(${column}, ${bind(pathTo(keys))})`;
        const is = (type: JsonType | 'array') => `json_type${place} ${JSON_TYPES[type]}`;
        return {
            is,
            exists: `json_extract${place} IS NOT NULL`,
            as: () => `json_extract${place}`,
            array: `CASE WHEN ${is('array')} THEN json_extract${place} ELSE '[]' END`,
        };
    },
    timeIn: ({ column }) =>
        `CASE WHEN ${column} GLOB '[0-9]:[0-5][0-9]*' THEN '0' || ${column} ` +
        `WHEN ${column} GLOB '[01][0-9]:[0-5][0-9]*' OR ${column} GLOB '2[0-3]:[0-5][0-9]*' THEN ${column} END`,
    sortable: (field, column) => (isUnixTime(field) || field.array ? column : comparable({ field }, column)),
    hidesInstants: () => false,
    // julianday also reads 'now', '09:30' and '7'.
    instantIn: ({ column, field }) =>
        field.jsonPath
            ? `CASE WHEN ${column} GLOB '[0-9][0-9][0-9][0-9]-*' THEN julianday(${column}) END`
            : `julianday(${column})`,
    instant(subject, value) {
        checkSeconds(subject, value, 3);
        return `julianday(${subject.bind(value)})`;
    },
};
