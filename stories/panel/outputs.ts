import stringify from 'json-stringify-pretty-compact';
import { toHasura } from 'ra-stacked-filters/hasura';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toNestCrud } from 'ra-stacked-filters/nestjs-crud';
import { fakeRest, jsonServer, toParams, type ParamOptions } from 'ra-stacked-filters/params';
import { toPostgrest } from 'ra-stacked-filters/postgrest';
import { toPrisma } from 'ra-stacked-filters/prisma';
import { toCriteria } from 'ra-stacked-filters/rest';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { toSql } from 'ra-stacked-filters/sql';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';

export interface Output {
    title: string;
    /** Where the text comes from. */
    origin: string;
    print: (filter: Filter, options: TranslateOptions) => string;
    /** Whether the section starts unfolded. All of them together would be several screens long. */
    open?: boolean;
}

type Translate = (filter: Filter, options: TranslateOptions) => unknown;

const json =
    (translate: Translate, maxLength = 48): Output['print'] =>
    (filter, options) =>
        stringify(translate(filter, options), { maxLength });

/** JSON has no Date or bigint, so they pass through it as text behind a NUL, which no filter can hold. */
function marked(this: Record<string, unknown>, key: string, value: unknown): unknown {
    if (this[key] instanceof Date) return `\0new Date('${value}')`;
    return typeof value === 'bigint' ? `\0${value}n` : value;
}

const code =
    (translate: Translate): Output['print'] =>
    (filter, options) => {
        const plain: unknown = JSON.parse(JSON.stringify(translate(filter, options), marked));
        return stringify(plain, { maxLength: 48 }).replace(/"\\u0000([^"]*)"/g, '$1');
    };

const sql: Output['print'] = (filter, options) => {
    const { sql, params } = toSql(filter, options);
    const values = params.map((value, index) => `-- $${index + 1} = ${JSON.stringify(value)}`);
    return [`WHERE ${sql.replaceAll(' AND ', '\n  AND ')}`, ...values].join('\n');
};

const queryString =
    (translate: typeof toNestCrud): Output['print'] =>
    (filter, options) =>
        translate(filter, options)
            .map(([name, value], index) => `${index ? '&' : '?'}${name}=${value}`)
            .join('\n') || 'No parameters';

const params = (dialect: ParamOptions['dialect']): Output['print'] =>
    json((filter, options) => toParams(filter, { ...options, dialect }));

const criteria: Translate = (filter, options) =>
    toCriteria(filter, { ...options, serverKnows: ['sameRow', 'count', 'ignoreAccents'] });

/** The panel's sections, in order. A translator is one more row. */
export const outputs: Output[] = [
    { title: 'Keys', origin: 'filterValues', print: json(filter => filter), open: true },
    { title: 'Hasura', origin: 'toHasura', print: json(toHasura), open: true },
    { title: 'REST', origin: 'toCriteria', print: json(criteria, 90), open: true },
    { title: 'Simple GraphQL', origin: 'toSimpleGraphql', print: json(toSimpleGraphql), open: true },
    { title: 'SQL', origin: 'toSql', print: sql, open: true },
    { title: 'FakeRest', origin: 'toParams', print: params(fakeRest) },
    { title: 'json-server', origin: 'toParams', print: params(jsonServer) },
    { title: 'PostgREST', origin: 'toPostgrest', print: queryString(toPostgrest) },
    { title: 'NestJS CRUD', origin: 'toNestCrud', print: queryString(toNestCrud) },
    { title: 'Prisma', origin: 'toPrisma', print: code(toPrisma) },
    { title: 'Mongo', origin: 'toMongo', print: code(toMongo) },
];
