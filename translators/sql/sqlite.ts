import { FilterError } from '../../src/core/errors.js';
import { isTextual } from '../../src/core/fieldTypes.js';
import { likePattern } from '../../src/translate/like.js';
import { checkSeconds } from '../../src/translate/precision.js';
import { inList, type Dialect, type Subject } from './dialect.js';
import { anySpelling, jsonLists, operand } from './operands.js';

/** Times are text in several formats, which do not sort alike. */
const comparable = ({ field }: Subject, sql: string): string =>
    field.type === 'datetime' && !field.serialize ? `julianday(${sql})` : sql;

function parameter(subject: Subject, value: unknown): string {
    checkSeconds(subject, value, 3);
    return comparable(subject, subject.bind(operand(subject, value, 0)));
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

export const sqlite: Dialect = {
    // A name in double quotes that is no column would be read as text.
    quote: '`',
    compare: (subject, sign, value) =>
        `${comparable(subject, subject.column)} ${sign} ${parameter(subject, value)}`,
    oneOf(subject, values) {
        // A column may be declared NOCASE or RTRIM.
        const exact =
            !subject.nativeCollation &&
            (subject.field.type ? isTextual(subject.field) : values.some(value => typeof value === 'string'));
        const list = inList(values.map(value => parameter(subject, value)));
        return `${comparable(subject, subject.column)}${exact ? ' COLLATE BINARY' : ''} ${list}`;
    },
    search(subject) {
        const { column, bind, operator, value, key } = subject;
        if (subject.nativeCollation) return `${column} LIKE ${bind(likePattern(subject))} ESCAPE '\\'`;
        const letters = value.replace(/./gu, globLetter);
        const pattern = `${operator === 'starts_with' ? '' : '*'}${letters}${operator === 'ends_with' ? '' : '*'}`;
        if (new Blob([pattern]).size > 50_000) {
            throw new FilterError('too_large', key, 'SQLite cannot look for so long a text. Shorten it.');
        }
        return `lower(${column}) GLOB ${bind(pattern)}`;
    },
    // Given directly, a column named `value`, `key` or `path` would be taken for json_each's own.
    holds: (subject, values, all) =>
        anySpelling(
            jsonLists(subject, values),
            list =>
                `${all ? 'NOT ' : ''}EXISTS (SELECT value FROM json_each(${subject.bind(list)}) ${all ? 'EXCEPT' : 'INTERSECT'} ` +
                `SELECT value FROM (SELECT ${subject.column} AS list), json_each(list))`,
        ),
    notEmpty: column => `json_array_length(${column}) > 0`,
};
