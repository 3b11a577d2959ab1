import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { createConnection } from 'mysql2/promise';
import pg from 'pg';
import { checkFilters } from 'ra-stacked-filters/check';
import { afterAll, expect, inject } from 'vitest';

const sqlOf = (dialect: string) =>
    ['shop', dialect].map(name => readFileSync(`${import.meta.dirname}/${name}.sql`, 'utf8')).join('');

/** Each makes the shop, with that engine's awkward tables, and gives its DATABASE_URL. */
export const shopOn = {
    async postgres(name = 'shop') {
        for (const [database, sql] of [
            ['postgres', `create database ${name}`],
            [name, sqlOf('postgres')],
        ]) {
            const client = new pg.Client(`${inject('postgres')}/${database}`);
            await client.connect();
            await client.query(sql).finally(() => client.end());
        }
        return `${inject('postgres')}/${name}`;
    },
    async mysql() {
        const db = await createConnection({ uri: inject('mariadb'), multipleStatements: true });
        await db.query(`create database shop; use shop; ${sqlOf('mysql')}`).finally(() => db.end());
        return `${inject('mariadb')}/shop`;
    },
    async sqlite() {
        const folder = mkdtempSync(join(tmpdir(), 'shop-'));
        afterAll(() => rmSync(folder, { recursive: true }));
        new Sqlite(join(folder, 'shop.db')).exec(sqlOf('sqlite')).close();
        return `sqlite:${folder}/shop.db`;
    },
};

/** Lets checkFilters try every filter that it has for a resource, none of which may select the wrong rows. */
export async function expectNothingWrong(provider, resource: string, options: object) {
    const result = await checkFilters(provider, resource, { ...options, maxFilters: 5000, print: false });
    expect(result.ok, result.report).toBe(true);
    return result;
}

/** Filters across each kind of relation, with the ids that shop.sql gives them. */
export const RELATED: [resource: string, filter: object, ids: number[]][] = [
    ['orders', { 'customer.name_q': 'ACME' }, [1, 2]],
    ['orders', { 'billing_customer.name_q': 'ACME' }, [2]],
    ['orders', { 'customer.country.name_eq': 'France' }, [1, 2, 5]],
    ['orders', { 'employees.name_eq': 'Hand' }, [1, 4]],
    ['orders', { 'order_lines.qty_eq': 5 }, [1, 2]],
    ['orders', { 'tags.label_inc': ['gift', 'rush'] }, [1]],
    ['orders', { tags_is_null: true }, [2, 4, 5]],
    ['tags', { 'orders.total_gt': 10 }, [1, 2]],
    ['customers', { 'orders_by_customer_id.total_lt': 10 }, [1]],
    ['customers', { 'orders_by_billing_customer_id.total_gt': 10 }, [2, 4]],
    ['customers', { 'follows_followed.name_eq': 'Ébène 5%' }, [1, 3]],
    ['customers', { 'follows_follower.name_eq': 'Ébène 5%' }, [4]],
    ['employees', { 'manager.name_eq': 'Lead' }, [3, 4]],
    ['employees', { 'employees.name_eq': 'Lead' }, [1]],
    ['employees', { 'manager.manager.salary_gt': 250 }, [3, 4]],
    ['employees', { 'manager.salary_neq': 200 }, [1, 2]],
];
