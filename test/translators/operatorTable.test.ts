import { readFileSync } from 'node:fs';
import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toNestCrud } from 'ra-stacked-filters/nestjs-crud';
import { apiPlatform, djangoFilter, fakeRest, jsonServer, withParamFilters } from 'ra-stacked-filters/params';
import { toPostgrest } from 'ra-stacked-filters/postgrest';
import { toPrisma, withPrismaFilters } from 'ra-stacked-filters/prisma';
import { toCriteria } from 'ra-stacked-filters/rest';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { toSql } from 'ra-stacked-filters/sql';
import { withFilters } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import { takesOperator } from '../../src/core/fieldTypes.js';
import { OPERATORS } from '../../src/core/operators.js';
import { options as plain } from '../conformance/fixtures.js';

const loose = { type: 'text', path: 'note', ignoreAccents: true } as const;
const wordy = { type: 'text', path: 'note', words: true } as const;
const options = { ...plain, fields: { ...plain.fields, loose, wordy } };

const joins = {
    table: 'posts',
    relations: {
        author: { table: 'authors', on: { author_id: 'id' } },
        comments: { table: 'comments', on: { id: 'post_id' } },
    },
};

const EVERY_LOOKUP = 'exact in gt gte lt lte isnull icontains istartswith iendswith iregex'.split(' ');

const withNullableStated = Object.fromEntries(
    Object.entries(options.fields!).map(([name, field]) => [name, { nullable: true, ...field }]),
);

const provider = { getList: async () => ({}) };

const of = (translator, own = {}) =>
    withFilters(
        provider,
        translator,
        { ...options, ...own },
        { send: params => params },
    ).getFilterCapabilities('posts');

const ofDialect = dialect =>
    withParamFilters(provider, { ...options, dialect }).getFilterCapabilities('posts');

/** A property has one search strategy, so this is what any of them gives. */
async function ofApiPlatform() {
    const others = ['numeric', 'boolean', 'range', 'date', 'ne', 'exists'];
    const all = await Promise.all(
        ['exact', 'ipartial', 'istart', 'iend'].map(strategy =>
            ofDialect(apiPlatform({ filters: [strategy, ...others] })),
        ),
    );
    return { ...all[1], supports: (field, operator) => all.some(each => each.supports(field, operator)) };
}

/** A column is a heading and a backend's capabilities. After a change, run this file with `-u`. */
const COLUMNS = [
    ['[Memory](memory.md)', of(toPredicate)],
    ['[REST](rest.md)', of(toCriteria, { serverKnows: ['sameRow', 'count', 'ignoreAccents'] })],
    ['[Hasura](hasura.md)', of(toHasura)],
    ['[json-graphql-server](simple-graphql.md)', of(toSimpleGraphql)],
    ['[FakeRest](fakerest.md)', ofDialect(fakeRest)],
    ['[json-server](json-server.md)', ofDialect(jsonServer)],
    ['[Django](django.md)', ofDialect(djangoFilter({ lookups: EVERY_LOOKUP }))],
    ['[API Platform](api-platform.md)', ofApiPlatform()],
    [
        '[NestJS CRUD](nestjs-crud.md)',
        of(toNestCrud, { join: { author: {}, comments: {} }, textArrays: ['tags'] }),
    ],
    [
        '[simple-prisma](simple-prisma.md)',
        withPrismaFilters(provider, { ...options, fields: withNullableStated }).getFilterCapabilities(
            'posts',
        ),
    ],
    ['[SQL](sql.md)', of(toSql, joins)],
    ['[PostgREST](postgrest.md)', of(toPostgrest)],
    ['[Prisma](prisma.md)', of(toPrisma)],
    ['[Mongo](mongo.md)', of(toMongo)],
] as const;

/** The conformance fields that stand for each kind. All are nullable. */
const KINDS = {
    text: ['note'],
    enum: ['status'],
    number: ['score'],
    boolean: ['published'],
    date: ['released_on'],
    datetime: ['created_at'],
    id: ['author_id'],
    array: ['tags', 'tag_ids'],
    'to-one': ['author', 'author.name'],
    'to-many': ['comments', 'comments.body', 'comments.posted_at'],
};

function cell({ supports }, operator): string {
    const answers = Object.entries(KINDS).flatMap(([kind, names]) => {
        const asked = names.filter(name => takesOperator(options.fields![name], operator));
        return asked.length ? [{ kind, works: asked.every(name => supports(name, operator)) }] : [];
    });
    const [yes, no] = [true, false].map(works =>
        answers.filter(each => each.works === works).map(each => each.kind),
    );
    if (!yes.length || !no.length) return yes.length ? 'yes' : 'no';
    return yes.length < no.length ? `only ${yes.join(', ')}` : `not ${no.join(', ')}`;
}

/** The rows that are about no one operator. */
const QUESTIONS = {
    '`_or`, `_not`': ({ groups }) => groups,
    '[`_some`](../reference/related-rows.md)': ({ related }) => related('comments', 'some'),
    '`_none`, `_every`': ({ related }) => related('comments', 'none') && related('comments', 'every'),
    '[`_count`](../reference/related-rows.md#counts) of rows': ({ supports }) =>
        supports('comments._count', 'gte'),
    '`_count` of items': ({ supports }) => supports('tags._count', 'gte'),
    '[`last_24_hours`](../reference/relative-time.md)': ({ check }) =>
        !check({ created_at_within: 'last_24_hours' }),
    '[`words`](../reference/search.md)': ({ check }) => !check({ wordy_q: 'a b' }),
    '`ignoreAccents`': ({ supports }) => supports('loose', 'q'),
};

it("docs/backends/operators.md says what each backend's capabilities do", async () => {
    const backends = await Promise.all(COLUMNS.map(([, capabilities]) => capabilities));
    const table = [
        ['Operator', ...COLUMNS.map(([heading]) => heading)],
        ['---', ...COLUMNS.map(() => '---')],
        ...OPERATORS.map(operator => [
            `\`${operator}\``,
            ...backends.map(backend => cell(backend, operator)),
        ]),
        ...Object.entries(QUESTIONS).map(([name, works]) => [
            name,
            ...backends.map(backend => (works(backend) ? 'yes' : 'no')),
        ]),
    ].map(cells => `| ${cells.join(' | ')} |\n`);
    const path = `${import.meta.dirname}/../../docs/backends/operators.md`;
    const page = readFileSync(path, 'utf8');
    expect(page).toContain('| Operator |');
    await expect(page.replace(/^\| Operator \|.*\n(\|.*\n)*/m, table.join(''))).toMatchFileSnapshot(path);
});
