import { isTextual } from '../../src/core/fieldTypes.js';
import { likePattern } from '../../src/translate/like.js';
import { checkSeconds, isLongNumber } from '../../src/translate/precision.js';
import { regexPattern } from '../../src/translate/regex.js';
import { inList, type Dialect, type Subject } from './dialect.js';
import { anySpelling, jsonLists, operand } from './operands.js';

const unicode = (sql: string): string => `CONVERT(${sql} USING utf8mb4)`;

/** LOWER follows Unicode 3 under the default collation, so it is trusted with common Latin, Greek and Cyrillic only. */
const RARER_LETTER = /(?![ -ſΆ-ώЀ-џ])\p{Cased}/u;

function parameter(subject: Subject, given: unknown): string {
    const { field, bind } = subject;
    const value = operand(subject, given, 30);
    checkSeconds(subject, value, 6);
    if (field.type === 'datetime' && !field.serialize) {
        return bind((value as string).slice(0, -1).replace('T', ' '));
    }
    // Text is compared with a number as a double.
    return isLongNumber(subject, value) ? `CAST(${bind(value)} AS DECIMAL(65,30))` : bind(value);
}

/** MariaDB compares JSON text as it was written, and PHP and Python write it with optional escapes. */
function withEscapes(json: string): string[] {
    const ascii = json.replace(/[^ -~]/g, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return [json, ascii].flatMap(each => [each, each.replaceAll('/', '\\/')]);
}

export const mysql: Dialect = {
    quote: '`',
    compare: (subject, sign, value) => `${subject.column} ${sign} ${parameter(subject, value)}`,
    oneOf(subject, values) {
        const { column, field, nativeCollation } = subject;
        const test = (left: string, write = (sql: string) => sql) =>
            `${left} ${inList(values.map(value => write(parameter(subject, value))))}`;
        // Collations ignore case, accents or trailing spaces, and bytes do not.
        const bytes = (sql: string) => `CAST(${sql} AS BINARY)`;
        const isText =
            !nativeCollation && values.some(value => typeof operand(subject, value, 30) === 'string');
        // The first test can use an index. The second also keeps 'abc' from equalling an integer 0.
        if (isText && isTextual(field)) return `${test(column)} AND ${test(bytes(unicode(column)))}`;
        return isText && !field.type ? test(column, bytes) : test(column);
    },
    search(subject) {
        if (!subject.nativeCollation && RARER_LETTER.test(subject.value)) {
            const expression = subject.bind(`(?i)${regexPattern(subject, '\\z')}`);
            return `${unicode(subject.column)} COLLATE utf8mb4_bin REGEXP ${expression}`;
        }
        // The backslash is no escape under NO_BACKSLASH_ESCAPES.
        const pattern = subject.bind(likePattern(subject).replace(/!|\\(.)/g, (_, char = '!') => `!${char}`));
        const fold = (sql: string) =>
            subject.nativeCollation ? sql : `LOWER(${unicode(sql)}) COLLATE utf8mb4_bin`;
        return `${fold(subject.column)} LIKE ${fold(pattern)} ESCAPE '!'`;
    },
    holds: (subject, values, all) =>
        anySpelling(
            jsonLists(subject, values).flatMap(withEscapes),
            list => `JSON_${all ? 'CONTAINS' : 'OVERLAPS'}(${subject.column}, ${subject.bind(list)})`,
        ),
    // JSON_LENGTH would count a JSON null as one item.
    notEmpty: column => `JSON_CONTAINS_PATH(${column}, 'one', '$[*]')`,
};
