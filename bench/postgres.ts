import assert from 'node:assert';
import pg from 'pg';
import { describeDatabase, tableOptions } from 'ra-stacked-filters/schema';
import { toSqlList, type SqlCondition } from 'ra-stacked-filters/sql';
import { startPostgres } from '../test/engines/servers/postgres.js';
import { heading, median, report } from './measure.js';
import { CLOCK, FILTERS, TABLES } from './postgresFilters.js';

const server = await startPostgres();
const client = new pg.Client(`${server.url}/postgres`);
await client.connect();
await client.query(TABLES);
await client.query('VACUUM ANALYZE');
await client.query('CHECKPOINT');

const rowsOf = async (sql: string, params?: unknown[]) => (await client.query(sql, params)).rows;

const described = tableOptions(await describeDatabase(rowsOf, { dialect: 'postgres' }), 'orders', {
    depth: 1,
});
const recipient = { ...described.fields.recipient, path: 'recipient' };
const columns = Object.keys(described.fields).filter(name => !/\.|^(lines|customer)$/.test(name));
const options = {
    ...described,
    ...CLOCK,
    columns,
    fields: {
        ...described.fields,
        recipient_words: { ...recipient, words: true },
        recipient_loose: { ...recipient, ignoreAccents: true },
    },
};

/** The median milliseconds on the clock of each statement, since the work is the server's. They take turns. */
async function race(statements: SqlCondition[]): Promise<number[]> {
    const answers = [];
    for (const { sql, params } of statements) answers.push(await rowsOf(sql, params));
    for (const answer of answers) assert.deepEqual(answer, answers[0]);

    const times = statements.map((): number[] => []);
    // A quick statement gets more turns.
    const end = performance.now() + 1500;
    while (times[0].length < 7 || performance.now() < end) {
        for (const [index, { sql, params }] of statements.entries()) {
            const start = performance.now();
            await rowsOf(sql, params);
            times[index].push(performance.now() - start);
        }
    }
    return times.map(median);
}

heading(
    'A page of 25 and its count among 1,000,000 orders, beside the fastest hand-written statement for each',
);
for (const { name, filter, byHand } of FILTERS) {
    const { rows, count } = toSqlList({ filter, pagination: { perPage: 25 } }, options);
    const written = (statement: (where: string) => string) =>
        byHand.map(where => ({ sql: statement(where), params: [] }));
    const [ourPage, ...pages] = await race([
        rows,
        ...written(where => `SELECT ${columns.join(', ')} FROM orders WHERE ${where} ORDER BY id LIMIT 25`),
    ]);
    const [ourCount, ...counts] = await race([
        count,
        ...written(where => `SELECT count(*) FROM orders WHERE ${where}`),
    ]);
    const [ours, best] = [ourPage + ourCount, Math.min(...pages) + Math.min(...counts)];
    const plan = JSON.stringify(await rowsOf(`EXPLAIN ${count.sql}`, count.params));
    report(`${name}: ${ours.toFixed(0)} ms`, ours / best, { atMost: 1.2 });
    console.log(
        `    indexes of the count: ${[...new Set(plan.match(/\w+_(idx|pkey)/g))].join(', ') || 'none'}`,
    );
}

await client.end();
await server.stop();
