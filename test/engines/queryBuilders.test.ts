import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import connectKnex, { type Knex } from 'knex';
import { Kysely, PostgresDialect, sql as kyselySql, SqliteDialect } from 'kysely';
import pg from 'pg';
import connectPostgresJs from 'postgres';
import { toSql, toSqlTemplate, type SqlOptions } from 'ra-stacked-filters/sql';
import type { Filter } from 'ra-stacked-filters/translators';
import { afterAll, describe, expect, it } from 'vitest';
import { describeColumns } from '../conformance/columns/suite.js';
import { describeBackend } from '../conformance/suite.js';
import { relations } from './describeSql.js';
import { Prisma } from './prisma/dist/client.js';
import { prismaDatabase } from './prismaDatabase.js';

const { url, client, load, prisma } = await prismaDatabase('builders');
const pool = new pg.Pool({ connectionString: url });
const kysely = new Kysely<never>({ dialect: new PostgresDialect({ pool }) });
const knex = connectKnex({ client: 'pg', connection: url });
const postgresJs = connectPostgresJs(url);
afterAll(() => Promise.all([kysely.destroy(), knex.destroy(), postgresJs.end()]));

type Select = (table: string, filter: Filter, options: SqlOptions) => PromiseLike<{ id: number }[]>;

// Each puts a parameter of its own in front, which is where glue that counts placeholders goes wrong.
const throughKysely =
    (db, sql = kyselySql): Select =>
    (table, filter, options) => {
        const where = sql<boolean>(...toSqlTemplate(filter, options));
        return db.selectFrom(table).select('id').where('id', '>', -1).where(where).execute();
    };

const throughKnex =
    (db: Knex): Select =>
    (table, filter, options) => {
        const { sql, params } = toSql(filter, { ...options, placeholders: '?' });
        return db(table)
            .select('id')
            .where('id', '>', -1)
            .whereRaw(sql, params as Knex.Value[]);
    };

const BUILDERS: Record<string, Select> = {
    Kysely: throughKysely(kysely),
    Knex: throughKnex(knex),
    Drizzle(name, filter, options) {
        const [table, sql] = [pgTable(name, { id: integer().notNull() }), drizzleSql];
        const where = sql(...toSqlTemplate(filter, options));
        return drizzle(pool)
            .select()
            .from(table)
            .where(sql`id > ${-1} and ${where}`);
    },
    "Prisma's $queryRaw"(table, filter, options) {
        const where = Prisma.sql(...toSqlTemplate(filter, options));
        return prisma.$queryRaw`SELECT id FROM ${Prisma.raw(table)} WHERE id > ${-1} AND ${where}`;
    },
    'Postgres.js'(table, filter, options) {
        const sql = postgresJs;
        const where = sql(...(toSqlTemplate(filter, options) as [TemplateStringsArray]));
        return sql`SELECT id FROM ${sql(table)} WHERE id > ${-1} AND ${where}`;
    },
};

const idsOf = async (rows: ReturnType<Select>) => [...(await rows)].map(row => row.id);

describe.each(Object.entries(BUILDERS))('%s', (name, select) => {
    const backend = (table: string) => ({
        name,
        load,
        select: (filter, options) => idsOf(select(table, filter, { ...options, table, relations })),
    });
    describeBackend(backend('posts'), { runs: 200 });
    describeColumns(backend('items'), { runs: 200 });

    it('takes a question mark in a name, an operator and a value for what each is', async () => {
        await client.query(`
            drop table if exists asks; create table asks (id int, "ok?" text, meta jsonb);
            insert into asks values (1, '?', '{"a":1}'), (2, '$1', '{"a":1}'), (3, '?', '{}'), (4, 'a"\\', '{"a":1}')`);
        const fields = { 'ok?': { type: 'text' }, has_a: { type: 'boolean', sql: "meta ? 'a'" } } as const;
        const filter = { 'ok?_eq_any': ['?', 'a"\\', 'NULL'], has_a: true };
        expect(await idsOf(select('asks', filter, { fields }))).toEqual([1, 4]);
    });
});

it('serves Kysely and Knex on SQLite, where a value is used twice', async () => {
    const setup = `create table posts (id integer, meta text); insert into posts values (1, '{"n":1}'), (2, '{"n":2}')`;
    const sqliteKysely = new Kysely({
        dialect: new SqliteDialect({ database: new Sqlite(':memory:').exec(setup) }),
    });
    const sqliteKnex = connectKnex({
        client: 'better-sqlite3',
        connection: { filename: ':memory:' },
        useNullAsDefault: true,
    });
    for (const statement of setup.split('; ')) await sqliteKnex.raw(statement);
    const options = {
        dialect: 'sqlite',
        fields: { meta: { type: 'json' }, 'meta.n': { type: 'number' } },
    } as const;
    for (const select of [throughKysely(sqliteKysely), throughKnex(sqliteKnex)]) {
        expect(await idsOf(select('posts', { 'meta.n_gt': 1 }, options))).toEqual([2]);
    }
    await Promise.all([sqliteKysely.destroy(), sqliteKnex.destroy()]);
});

it('runs the recipes that the docs show', () => {
    const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
    const recipes = [...read('../../docs/guides/query-builders.md').matchAll(/`(const [^`]+;)`/g)].map(
        ([, code]) => code,
    );
    expect(recipes.length).toBeGreaterThanOrEqual(4);
    for (const recipe of recipes) expect(read('queryBuilders.test.ts')).toContain(recipe);
});
