import { formatInstant } from '../../src/core/dates.js';
import { escapeLike, type TextCondition } from '../../src/translate/like.js';
import { postgresDayRange } from '../../src/translate/postgresDays.js';
import { checkSeconds } from '../../src/translate/precision.js';
import { regexPattern } from '../../src/translate/regex.js';
import { anchored, type Dialect, type Subject } from './dialect.js';
import { jsonLists } from './operands.js';
import { compareWith, holdsItems, isDayInWest } from './postgresValues.js';
import { TIME_OF_DAY } from './times.js';

// A cast is an error on 30 February, so the pattern knows the calendar.
const LEAP_YEAR = '([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)';
const MONTH_AND_DAY = '((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)';
const A_DAY = `^(?!0000)([0-9]{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)`;
const ZONELESS = `${A_DAY}([T ]${TIME_OF_DAY})?$`;
const ZONED = `${A_DAY}[T ]${TIME_OF_DAY} ?(Z|[+-](0[0-9]|1[0-5])(:?[0-5][0-9])?)$`;

/** West of UTC a day starts after its midnight, so a text column would sort `2024-03-10` before that day's start. */
function compare(subject: Subject, sign: string, value: unknown): string {
    const { column, field, bind } = subject;
    const test = compareWith(subject, sign, [value]);
    if (!isDayInWest(field, sign)) return test;
    const day = (value as string).slice(0, 10);
    if (sign === '<') return `${test} AND ${column}::text <> ${bind(day)}`;
    const eve = formatInstant(Date.parse(day) - 1, '999');
    return `${column} > ${bind(eve)} AND (${test} OR ${column}::text = ${bind(day)})`;
}

function holds(subject: Subject, values: unknown[], all: boolean): string {
    const { column, bind, field } = subject;
    if (!field.jsonPath) return holdsItems(subject, values, all ? '@>' : '&&');
    if (all) return `${column} @> ${bind(jsonLists(subject, values)[0])}::jsonb`;
    const lists = new Set(values.flatMap(value => jsonLists(subject, [value])));
    return `${column} @> ANY(${bind([...lists])}::jsonb[])`;
}

export const postgres: Dialect = {
    quote: '"',
    maxParams: 64_000,
    // It compiles a costly query before it runs it, and no timeout interrupts that.
    maxReading: 20_000,
    costOf: sql => sql.match(/ ([<>=]=?|<>|ILIKE|@>|&&|BETWEEN) |"::/g)?.length ?? 1,
    hasOwnTypes: true,
    prefersRegex: true,
    storageNamed: name => (Number(/^float\((\d+)\)/.exec(name)?.[1]) <= 24 ? 'float4' : undefined),
    compare,
    oneOf: (subject, values) => compareWith(subject, '=', values),
    search(subject, search) {
        const { column, bind, field, pattern } = subject;
        // As text, a char(n) has no padding, and a uuid or an enum can be searched.
        const isText = !field.storage || field.storage === 'text' || field.storage === 'citext';
        const collation = field.origin?.foldsAsciiOnly ? ' COLLATE "default"' : '';
        const text = `${column}${isText ? '' : '::text'}${collation}`;
        if (pattern !== undefined) return `${text} ~* ${bind(regexPattern(subject as TextCondition))}`;
        return `${text} ILIKE ${bind(anchored(search, escapeLike(search.text), '%'))}`;
    },
    holds,
    // On a native array, `<> '{}'` would also run on a jsonb column, and take its `[]` for an item.
    notEmpty: ({ column, field }) =>
        field.jsonPath
            ? `jsonb_typeof(${column}) = 'array' AND ${column} <> '[]'`
            : `cardinality(${column}) > 0`,
    lengthOf: ({ column, field }) =>
        field.jsonPath
            ? `CASE WHEN jsonb_typeof(${column}) = 'array' THEN jsonb_array_length(${column}) ELSE 0 END`
            : `COALESCE(cardinality(${column}), 0)`,
    json({ column, bind }, keys) {
        // Unlike `#>`, an arrow with text never takes the key '0' for an index.
        const json = `(${[`${column}::jsonb`, ...keys.map(key => `${bind(key)}::text`)].join(' -> ')})`;
        return {
            is: type => `jsonb_typeof(${json}) = '${type}'`,
            exists: `(${json} <> 'null') IS TRUE`,
            as: type =>
                type === 'string' ? `(${json} #>> '{}')` : `${json}::${type === 'number' ? 'numeric' : type}`,
            array: json,
        };
    },
    timeIn: ({ column, bind }) =>
        `CASE WHEN ${column} ~ ${bind(`^${TIME_OF_DAY}$`)} THEN ${column}::time END`,
    hidesInstants: ({ storage }) => storage === 'text',
    instantIn: ({ column, bind }) =>
        `CASE WHEN ${column} ~* ${bind(ZONED)} THEN ${column}::timestamptz ` +
        `WHEN ${column} ~* ${bind(ZONELESS)} THEN ${column}::timestamp AT TIME ZONE 'UTC' END`,
    instant(subject, value) {
        checkSeconds(subject, value, 6);
        return `${subject.bind(value)}::timestamptz`;
    },
    // `json` has no order.
    sortable: (field, column) => (field.jsonPath ? `${column}::text` : column),
    days: postgresDayRange,
};
