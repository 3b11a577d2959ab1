import type { JsonType } from '../../src/core/columns/jsonTypes.js';
import { bareName } from '../../src/core/storages.js';
import { valuesOf } from '../../src/core/tree.js';
import { regexPattern } from '../../src/translate/regex.js';
import { chain } from './chain.js';
import { anchored, type Dialect, type Subject } from './dialect.js';
import { collated, compare, instant, isNoText, MAX_DECIMAL, oneOf, textOf, unicode } from './mysqlValues.js';
import { anySpelling, jsonLists, pathTo } from './operands.js';
import { TIME_OF_DAY } from './times.js';

/** LOWER follows Unicode 3 under the default collation, so it is trusted with common Latin, Greek and Cyrillic only. */
const RARER_LETTER = /(?![ -ſΆ-ώЀ-џ])\p{Cased}/u;

/** FLOAT is single unless it asks for more than 24 bits. A TIMESTAMP is an instant, shown in the session's zone. */
const STORAGES = new Map([
    ['float', 'float4'],
    ['float unsigned', 'float4'],
    ['real', 'float8'],
    ['serial', 'bigint unsigned'],
    ['timestamp', 'timestamptz'],
]);

const JSON_TYPES: Record<JsonType | 'array', string> = {
    string: "= 'STRING'",
    number: "IN ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL')",
    boolean: "= 'BOOLEAN'",
    array: "= 'ARRAY'",
};

/** MariaDB compares JSON text as it was written, and PHP and Python write it with optional escapes. */
function withEscapes(json: string): string[] {
    const ascii = json.replace(/[^ -~]/g, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return [json, ascii].flatMap(each => [each, each.replaceAll('/', '\\/')]);
}

function holds(subject: Subject, values: unknown[], all: boolean): string {
    // JSON_CONTAINS would also look into nested arrays, which only a document is likely to have.
    if (all && subject.field.jsonPath) {
        return chain(
            ' AND ',
            values.map(value => holds(subject, [value], false)),
        );
    }
    return anySpelling(
        jsonLists(subject, values).flatMap(withEscapes),
        list => `JSON_${all ? 'CONTAINS' : 'OVERLAPS'}(${subject.column}, ${subject.bind(list)})`,
    );
}

/** MariaDB drops the offset of an ISO 8601 text, and MySQL converts it to the session's zone. */
function instantInText(text: string): string {
    const wall = `REGEXP_SUBSTR(${text}, '^[0-9]{4}-[0-9]{2}-[0-9]{2}([T ][0-9:.]+|$)')`;
    const offset = `REGEXP_SUBSTR(SUBSTRING(${text}, 17), '[+-].*|$')`;
    // The number -53000 is the time -05:30:00.
    return `SUBTIME(CAST(${wall} AS DATETIME(6)), CAST(RPAD(REPLACE(${offset}, ':', ''), 7, '0') AS SIGNED))`;
}

/** Unlike the session's clock, Unix time repeats no hour in autumn. Only a DATETIME can lie outside its years. */
const instantInTimestamp = (column: string): string =>
    `COALESCE(TIMESTAMP '1970-01-01 00:00:00' + INTERVAL NULLIF(UNIX_TIMESTAMP(${column}), 0) SECOND, ${column})`;

export const mysql: Dialect = {
    quote: '`',
    maxParams: 64_000,
    storageNamed: name =>
        Number(/^float\((\d+)\)/.exec(name)?.[1]) > 24 ? 'float8' : STORAGES.get(bareName(name)),
    compare,
    oneOf,
    search(subject, search) {
        const { bind, nativeCollation } = subject;
        const { text, atStart, atEnd } = search;
        if (subject.pattern !== undefined || (!nativeCollation && RARER_LETTER.test(text))) {
            const literal = regexPattern(
                { ...subject, operator: atEnd ? 'ends_with' : 'q', value: text },
                '\\z',
            );
            return `${textOf(subject)} COLLATE utf8mb4_bin REGEXP ${bind(`(?i)${atStart ? '^' : ''}${literal}`)}`;
        }
        // The backslash is no escape under NO_BACKSLASH_ESCAPES.
        const pattern = bind(anchored(search, text.replace(/[!%_]/g, '!$&'), '%'));
        if (nativeCollation) return `${collated(subject, [text])} LIKE ${pattern} ESCAPE '!'`;
        const fold = (sql: string) => `LOWER(${sql}) COLLATE utf8mb4_bin`;
        return `${fold(textOf(subject))} LIKE ${fold(unicode(pattern))} ESCAPE '!'`;
    },
    holds,
    // JSON_LENGTH would count a JSON null as one item.
    notEmpty: ({ column }) => `JSON_CONTAINS_PATH(${column}, 'one', '$[*]')`,
    lengthOf: ({ column }) => `IF(JSON_TYPE(${column}) = 'ARRAY', JSON_LENGTH(${column}), 0)`,
    json(subject, keys) {
        const { column, bind } = subject;
        const places = [...new Set(withEscapes(pathTo(keys)))].map(
            path => `JSON_EXTRACT(${column}, ${bind(path)})`,
        );
        const json = places.length > 1 ? `COALESCE(${places.join(', ')})` : places[0];
        const text = `JSON_UNQUOTE(${json})`;
        // A number that a double would round comes as its digits.
        const values = valuesOf(subject);
        const isExact =
            values.some(value => typeof value === 'string') &&
            values.every(value => Math.abs(Number(value)) < MAX_DECIMAL);
        const number = isExact ? `CAST(${text} AS DECIMAL(65,30))` : `(${text} + 0)`;
        const is = (type: JsonType | 'array') => `JSON_TYPE(${json}) ${JSON_TYPES[type]}`;
        return {
            is,
            exists: `(JSON_TYPE(${json}) <> 'NULL') IS TRUE`,
            as: type => ({ string: text, number, boolean: `(${text} = 'true')` })[type],
            array: `CASE WHEN ${is('array')} THEN ${json} ELSE JSON_ARRAY() END`,
        };
    },
    timeIn: ({ column, bind }) =>
        `CAST(CASE WHEN ${column} REGEXP ${bind(`^${TIME_OF_DAY}$`)} THEN ${column} END AS TIME(6))`,
    hidesInstants: ({ storage }) => storage === 'timestamptz' || storage === 'text',
    instantIn({ column, field }) {
        if (field.storage === 'timestamptz') return instantInTimestamp(column);
        if (field.storage === 'text') return instantInText(column);
        return `IF(${isNoText(column)}, CAST(${column} AS DATETIME(6)), ${instantInText(column)})`;
    },
    instant,
    sortable: (_field, column) => column,
};
