import { readFileSync } from 'node:fs';
import pg from 'pg';
import { afterAll, inject } from 'vitest';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** A new database with the conformance tables and those of the edge cases, all empty. */
export async function postgresDatabase(name: string) {
    const admin = new pg.Client(`${inject('postgres')}/postgres`);
    await admin.connect();
    await admin.query(`create database ${name}`);
    await admin.end();

    const url = `${inject('postgres')}/${name}`;
    const client = new pg.Client(url);
    await client.connect();
    afterAll(() => client.end());
    await client.query(
        ['../conformance/data', '../conformance/columns/data', 'edges']
            .map(folder => read(`${folder}/schema.sql`))
            .join(''),
    );

    /** Replaces the rows of these tables, which are given parents first. */
    async function load(data: object) {
        await client.query(`truncate ${Object.keys(data)} cascade`);
        for (const [table, rows] of Object.entries(data)) {
            const source = `json_populate_recordset(null::${table}, $1)`;
            await client.query(`insert into ${table} select * from ${source}`, [JSON.stringify(rows)]);
        }
    }
    return { url, client, load };
}
