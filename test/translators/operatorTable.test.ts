import { readFileSync } from 'node:fs';
import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toPostgrest } from 'ra-stacked-filters/postgrest';
import { toPrisma } from 'ra-stacked-filters/prisma';
import { toCriteria } from 'ra-stacked-filters/rest';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { toSql } from 'ra-stacked-filters/sql';
import { withFilters } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import { takesOperator } from '../../src/core/fieldTypes.js';
import { OPERATORS } from '../../src/core/operators.js';
import { options } from '../conformance/fixtures.js';

const joins = {
    table: 'posts',
    relations: {
        author: { table: 'authors', on: { author_id: 'id' } },
        comments: { table: 'comments', on: { id: 'post_id' } },
    },
};

/** A column is a heading, a translator and its own options. After a change, run this file with `-u`. */
const COLUMNS: [heading: string, translator: unknown, options?: object][] = [
    ['[Memory](memory.md)', toPredicate],
    ['[REST](rest.md)', toCriteria],
    ['[Hasura](hasura.md)', toHasura],
    ['[json-graphql-server](simple-graphql.md)', toSimpleGraphql],
    ['[SQL](sql.md)', toSql, joins],
    ['[PostgREST](postgrest.md)', toPostgrest],
    ['[Prisma](prisma.md)', toPrisma],
    ['[Mongo](mongo.md)', toMongo],
];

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
    path: ['author.name', 'comments.body', 'comments.posted_at'],
    relation: ['author', 'comments'],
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

it("docs/operators.md says what each backend's capabilities do", async () => {
    const backends = await Promise.all(
        COLUMNS.map(([, translator, own]) =>
            withFilters(
                { getList: async () => ({}) },
                translator as never,
                { ...options, ...own },
                { send: params => params },
            ).getFilterCapabilities('posts'),
        ),
    );
    const table = [
        ['Operator', ...COLUMNS.map(([heading]) => heading)],
        ['---', ...COLUMNS.map(() => '---')],
        ...OPERATORS.map(operator => [
            `\`${operator}\``,
            ...backends.map(backend => cell(backend, operator)),
        ]),
        ['`_or`, `_not`', ...backends.map(({ groups }) => (groups ? 'yes' : 'no'))],
    ].map(cells => `| ${cells.join(' | ')} |\n`);
    const path = `${import.meta.dirname}/../../docs/operators.md`;
    const page = readFileSync(path, 'utf8');
    expect(page).toContain('| Operator |');
    await expect(page.replace(/^\| Operator \|.*\n(\|.*\n)*/m, table.join(''))).toMatchFileSnapshot(path);
});
