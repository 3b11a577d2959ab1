import { toPredicate } from 'ra-stacked-filters/memory';
import { afterAll, it } from 'vitest';
import { COLUMN_TABLES, questionRefusals } from '../backends/hasura/items.js';
import { startHasura } from '../backends/hasura/standIn.js';
import type { ItemsBackend } from '../conformance/columns/suite.js';
import { expectAgreement } from '../conformance/long/agree.js';
import { directHasura } from '../conformance/long/direct.js';
import { roundsOf } from '../conformance/properties.js';
import { nest } from '../conformance/questions/fixtures.js';
import { questionsOn } from '../conformance/questions/generators.js';
import { selectFrom, type SqlEngine } from './describeSql.js';
import { postgresDatabase } from './postgresDatabase.js';
import { sqliteDatabase } from './sqliteDatabase.js';

const { RUNS = 100_000, SEED = 0 } = process.env;

const standIn = await startHasura(COLUMN_TABLES);
afterAll(() => standIn.close());

const { client, load } = await postgresDatabase('long');
const postgres: SqlEngine = {
    name: 'PostgreSQL',
    dialect: 'postgres',
    async load(data) {
        await load(data);
        // With no statistics it takes the tables for large ones, and compiles each query.
        await client.query('analyze owners, items, lines');
    },
    query: async (sql, params) => (await client.query(sql, params)).rows,
};

let items: ReturnType<typeof nest> = [];

const backends: ItemsBackend[] = [
    {
        name: 'memory',
        load: data => (items = nest(data)),
        select: (filter, options) => items.filter(toPredicate(filter, options)).map(item => item.id),
    },
    ...[postgres, sqliteDatabase().engine].map(engine => ({
        ...engine,
        select: selectFrom(engine, 'items'),
    })),
    { ...(await directHasura(standIn, 'items')), refusals: questionRefusals },
];

it(`finds no disagreement in ${RUNS} questions`, { timeout: 0 }, () =>
    expectAgreement(
        backends,
        roundsOf(questionsOn(), { runs: Number(RUNS), seed: Number(SEED), perDataSet: 100 }),
    ),
);
