import { createRequire } from 'node:module';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { describeDatabase, tableOptions } from 'ra-stacked-filters/schema';
import { toSqlList } from 'ra-stacked-filters/sql';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { readApi } from '../../../examples/database/api.js';
import { connect } from '../../../examples/database/connect.js';
import { withIdForKeys } from '../../../examples/database/ids.js';
import { listen } from '../../backends/listen.js';
import { expectNothingWrong, RELATED, shopOn } from './shop.js';

const simpleRestProvider = createRequire(import.meta.url)('ra-data-simple-rest');

async function open(dialect: keyof typeof shopOn) {
    const url = await shopOn[dialect]();
    const database = await connect(url);
    afterAll(database.close);
    const schemas = dialect === 'mysql' ? ['shop', 'crm'] : undefined;
    const catalog = await describeDatabase(database.run, { dialect, schemas });

    async function ids(resource: string, request: object, more = {}) {
        const { rows } = toSqlList(request, { ...tableOptions(catalog, resource, { depth: 2 }), ...more });
        return (await database.run(rows.sql, rows.params)).map(row => Number(row.id));
    }
    return { dialect, url, database, catalog, ids };
}

const [postgres, mysql, sqlite] = [await open('postgres'), await open('mysql'), await open('sqlite')];

it('knows on PostgreSQL which foreign keys have an index that finds their rows', async () => {
    const { run } = postgres.database;
    await run('create schema keyed');
    onTestFinished(async () => void (await run('drop schema keyed cascade')));
    await run('create table keyed.parents (id int primary key)');
    const indexes = { whole: '(parent_id, n)', second: '(n, parent_id)', partial: '(parent_id) where n > 0' };
    for (const [name, index] of Object.entries(indexes)) {
        await run(`create table keyed.${name} (n int, parent_id int references keyed.parents)`);
        await run(`create index on keyed.${name} ${index}`);
    }
    const { relations } = (await describeDatabase(run, { dialect: 'postgres', schemas: ['keyed'] }))[
        'keyed.parents'
    ];
    expect(Object.keys(indexes).map(name => relations[name].joins![0].indexed)).toEqual([
        true,
        undefined,
        undefined,
    ]);
});

describe.each([postgres, mysql, sqlite])('on $dialect', ({ dialect, database, catalog, ids }) => {
    it('is plain JSON', () => expect(JSON.parse(JSON.stringify(catalog))).toStrictEqual(catalog));

    it('reads keys: single, composite, unique in place of primary, and none', () => {
        const names = ['countries', 'order_lines', 'tokens', 'visits', 'large_orders'];
        expect(names.map(name => catalog[name].key)).toEqual([
            ['code'],
            ['order_id', 'line_no'],
            ['token'],
            [],
            [],
        ]);
    });

    it('reads what can be null, and promises nothing of a view', () => {
        const { customers, large_orders } = catalog;
        const columns = [
            customers.columns.id,
            customers.columns.name,
            customers.columns.country_code,
            large_orders.columns.id,
        ];
        expect(columns.map(column => column.nullable)).toEqual([false, false, true, true]);
    });

    it('marks a foreign key of one column as a reference', () => {
        const references = ({ columns }) => Object.values(columns).map(column => column.reference);
        expect(references(catalog.orders).slice(3)).toEqual(['customers', 'customers', 'employees']);
        expect(references(catalog.refunds).filter(Boolean)).toEqual([]);
    });

    it('names each relation, and knows which lead to many rows', () => {
        const named = ({ relations }) =>
            Object.entries(relations).map(([name, { many }]) => (many ? `${name}[]` : name));
        expect(named(catalog.orders).sort()).toEqual(
            ['customer', 'billing_customer', 'employees', 'order_lines[]', 'order_tags[]', 'tags[]'].sort(),
        );
        expect(named(catalog.employees)).toEqual(['manager', 'employees[]', 'orders[]']);
        expect(named(catalog.customers)).toEqual(expect.arrayContaining(['country', 'profiles']));
    });

    it.each([
        ...RELATED,
        ['refunds', { 'order_lines.qty_eq': 5, 'order_lines.order.total_gt': 10 }, [1]],
        ['orders', { 'order_lines.refunds.reason_eq': 'Broken' }, [2]],
        ['customers', { 'profiles.bio_is_null': true }, [2, 3, 4]],
    ])('selects from %s by %j', async (resource, filter, expected) => {
        expect(await ids(resource, { filter })).toEqual(expected);
    });

    it('lists the columns that no filter can name', () => {
        expect(catalog.kinds.skipped).toMatchObject({
            'a.b': expect.stringContaining('dot'),
            constructor: expect.stringContaining('reserve'),
            bytes: expect.stringMatching(/cannot compare its type, (bytea|blob)/i),
        });
    });

    it('leaves out a view that cannot be read', () => {
        expect(Object.keys(catalog).filter(name => /broken|unfilled|numbers|_20|texts_/.test(name))).toEqual(
            [],
        );
    });

    it('takes as many queries for sixty more tables', async () => {
        const scratch = dialect === 'sqlite' ? await inMemory() : database.run;
        const run = vi.fn(scratch);
        const before = Object.keys(await describeDatabase(run, { dialect })).length;
        const queries = run.mock.calls.length;
        for (let index = 0; index < 60; index++) {
            await scratch(`create table more_${index} (id int primary key, day date)`, []);
        }
        run.mockClear();
        expect(Object.keys(await describeDatabase(run, { dialect }))).toHaveLength(before + 60);
        expect(run).toHaveBeenCalledTimes(queries);
        expect(queries).toBeLessThanOrEqual(5);
    });

    describe('checkFilters, through ra-data-simple-rest and the example server,', async () => {
        const answer = readApi(catalog, database);
        const server = await listen(async (request, response) => {
            const { status, headers, body } = await answer(request.url!);
            response.writeHead(status, headers).end(JSON.stringify(body));
        });
        afterAll(server.close);
        const served = withIdForKeys(catalog);
        const timeZone = 'America/New_York';
        const provider = withCriteriaFilters(simpleRestProvider(server.url), { catalog: served, timeZone });

        it.each(Object.keys(catalog))('finds nothing wrong with %s', async resource => {
            const { fields } = tableOptions(served, resource);
            const result = await expectNothingWrong(provider, resource, { fields, timeZone });
            expect(result.refused, result.report).toEqual([]);
        });
    });

    describe('toSqlList', () => {
        it('pages through ties with no row lost or repeated', async () => {
            const sort = { field: 'total', order: 'DESC' };
            const pageOf = (page: number) =>
                ids('orders', { filter: { total_gt: 0 }, sort, pagination: { page, perPage: 2 } });
            expect(await Promise.all([1, 2, 3].map(pageOf))).toEqual([[5, 1], [3, 2], []]);
        });

        it('counts what the filter and the scope select, on every page', async () => {
            const options = {
                ...tableOptions(catalog, 'orders', { exclude: ['seller'] }),
                scope: { seller: 3 },
            };
            const filter = { _or: [{ id_lt: 3 }, { total_is_null: true }] };
            const { rows, count } = toSqlList({ filter, pagination: { page: 2, perPage: 1 } }, options);
            const [row] = await database.run(rows.sql, rows.params);
            expect([Number(row.id), 'seller' in row]).toEqual([4, false]);
            expect(Number((await database.run(count.sql, count.params))[0].count)).toBe(2);
        });

        it('reads a scope by the catalog, also on what is excluded or beyond `depth`', async () => {
            const select = async (resource: string, reach: object, more: object, filter = {}) => {
                const { rows } = toSqlList(
                    { filter },
                    { ...tableOptions(catalog, resource, reach), ...more },
                );
                return (await database.run(rows.sql, rows.params)).map(row => Number(row.id));
            };
            const onAnotherDay = { scope: { at_neq: '2024-03-10' }, timeZone: 'UTC' };
            expect(await select('kinds', { exclude: ['at'] }, onAnotherDay)).toEqual([2, 3, 4]);
            expect(await select('orders', {}, { scope: { 'customer.country.name': 'France' } })).toEqual([
                1, 2, 5,
            ]);
            const scopes = { customer: { 'country.name': 'Germany' } };
            expect(await select('orders', { depth: 1 }, { scopes }, { customer_not_null: true })).toEqual([
                3,
            ]);
        });

        it('sorts by a column of one related row, which must be in scope', async () => {
            const request = {
                filter: { id_eq_any: [1, 3, 4, 5] },
                sort: { field: 'employees.name', order: 'DESC' },
            };
            expect(await ids('orders', request)).toEqual([3, 5, 1, 4]);
            const hidden = await ids('orders', request, { scopes: { employees: { salary_gt: 1000 } } });
            expect(hidden).toEqual([1, 3, 4, 5]);
        });

        it('filters, sorts and selects an expression, by any path', async () => {
            const own = structuredClone(catalog);
            const sql = 'SELECT coalesce(sum(o.total), 0) FROM orders o WHERE o.customer_id = {table}.id';
            own.customers.columns.spent = { type: 'number', sql };
            const more = (resource: string) => tableOptions(own, resource, { depth: 1 });
            const request = { filter: { spent_gt: 19.5 }, sort: { field: 'spent', order: 'DESC' } };
            expect(await ids('customers', request, more('customers'))).toEqual([4, 1, 2]);
            expect(
                await ids('orders', { filter: { 'billing_customer.spent_lt': 20 } }, more('orders')),
            ).toEqual([1]);
            const { rows } = toSqlList({ filter: { id: 4 } }, more('customers'));
            expect(Number((await database.run(rows.sql, rows.params))[0].spent)).toBe(120.5);
        });

        it('sorts every table by each of its plain columns, and with no key', async () => {
            for (const resource of Object.keys(catalog)) {
                const options = tableOptions(catalog, resource);
                const plain = Object.keys(options.fields).filter(
                    name => !options.fields[name].array && options.fields[name].type !== 'json',
                );
                const all = await ids(resource, {}, { key: [] });
                for (const field of plain)
                    expect(await ids(resource, { sort: { field } })).toHaveLength(all.length);
            }
        });
    });
});

async function inMemory() {
    const db = new (await import('better-sqlite3')).default(':memory:');
    onTestFinished(() => void db.close());
    return async (sql: string) => (db.prepare(sql).reader ? db.prepare(sql).all() : db.exec(sql) && []);
}

describe('on PostgreSQL', () => {
    const { catalog, ids, database } = postgres;
    const { columns, skipped } = catalog.kinds;
    const values = ['sad', 'meh', "it's ok", 'happy'];

    it('reads enums in their order, domains as their base, and arrays', () => {
        expect(columns).toMatchObject({
            id: { type: 'number', storage: 'int8' },
            mood: { type: 'enum', values },
            moods: { values, array: true },
            feeling: { values },
            rank: { type: 'number', storage: 'int4' },
            words: { type: 'text', array: true },
            code: { storage: 'char' },
            email: { storage: 'citext' },
            naive: { storage: 'timestamp' },
            at: { storage: 'timestamptz' },
            meta: { type: 'json' },
        });
    });

    it('leaves out what it cannot compare', () => {
        expect(Object.keys(skipped).join(' ')).toBe(
            'spot span bytes ip pair grid docs zoned letter loose a.b constructor',
        );
    });

    it.each([
        [{ rank_neq: -1, ranks_inc_any: [-1, 7] }, [3]],
        [{ feeling_gte: 'meh' }, [1, 3]],
        [{ slug_q: 'éTÉ', handle_q: 'éTÉ' }, [1]],
        [{ ref_neq: 'abc', small_gt: -1e9, mood_neq: 'nope' }, [1, 2, 3, 4]],
    ])('selects by %j', async (filter, expected) => expect(await ids('kinds', { filter })).toEqual(expected));

    it('follows keys to and from a partitioned table', async () => {
        expect(Object.keys(catalog.alerts.relations)).toHaveLength(1);
        expect(await ids('alerts', { filter: { 'events.customer.name_q': 'ébène' } })).toEqual([1]);
    });

    it('reads only the schemas that it is asked for', async () => {
        const only = await describeDatabase(database.run, { schemas: ['crm'] });
        expect(Object.keys(only)).toEqual(['crm.customers']);
        expect(only['crm.customers'].relations).toEqual({});
    });

    it('shows a user only what they may read', async () => {
        await database.run(
            'create role clerk login; grant select (id, name) on customers to clerk; grant select on orders to clerk',
            [],
        );
        const clerk = await connect(postgres.url.replace('postgres@', 'clerk@'));
        onTestFinished(clerk.close);
        const seen = await describeDatabase(clerk.run);
        expect(Object.keys(seen)).toEqual(['customers', 'orders']);
        expect(Object.keys(seen.customers.skipped)).toEqual(['password_hash', 'country_code']);
        expect(Object.keys(seen.orders.relations)).toEqual(['customer', 'billing_customer']);
    });
});

it.each([postgres, mysql])('on $dialect, a relation crosses schemas', async ({ ids }) => {
    expect(await ids('crm.customers', { filter: { 'customer.name_eq': 'Acme' } })).toEqual([3]);
    expect(await ids('customers', { filter: { 'customers.name_eq': 'Lead' } })).toEqual([2]);
});

describe('on MariaDB', () => {
    it('reads its own types', () => {
        const { columns, skipped } = mysql.catalog.kinds;
        expect(columns).toMatchObject({
            huge: { storage: 'bigint unsigned' },
            count: { storage: 'int8' },
            ratio: { storage: 'float4' },
            flag: { type: 'boolean' },
            mood: { values: ['sad', 'meh', "it's, ok", 'a\\b', 'happy'] },
            at: { storage: 'timestamptz' },
            meta: { type: 'json' },
        });
        expect(Object.keys(skipped).join(' ')).toBe('spot bytes picks bits a.b constructor');
    });

    it.each([
        [{ born_eq: 24 }, []],
        [{ face_eq: '🙂' }, [1]],
    ])('selects by %j', async (filter, ids) => expect(await mysql.ids('kinds', { filter })).toEqual(ids));

    it('reads only the current database by default', async () => {
        expect(await describeDatabase(mysql.database.run, { dialect: 'mysql' })).not.toHaveProperty([
            'crm.customers',
        ]);
    });
});

describe('on SQLite', () => {
    it('believes the rows over a declared type', () => {
        const { columns, skipped } = sqlite.catalog.kinds;
        expect(columns).toMatchObject({
            small: { storage: 'int8' },
            worded: { type: 'text' },
            at: { type: 'datetime' },
            millis: { type: 'datetime', storage: 'unix_millis' },
            seconds: { type: 'datetime', storage: 'unix_seconds' },
            loose: { type: 'text' },
            counted: { type: 'number' },
            customer_id: { reference: 'customers' },
        });
        expect(Object.keys(skipped).join(' ')).toBe('bytes unknown julian a.b constructor');
    });

    it.each([
        [{ imported_gt: 5 }, [1]],
        [{ imported_is_null: true }, [2, 3, 4]],
        [{ halves_eq: 1.5 }, [2]],
        [{ mixed_eq: '2024-03-10' }, [1, 2]],
        [{ blanks_neq: '2024-03-10' }, [2, 3, 4]],
        [{ born_lt: '1960-01-01' }, [1]],
    ])('selects among untidy values by %j', async (filter, ids) => {
        expect(await sqlite.ids('untidy', { filter }, { timeZone: 'UTC' })).toEqual(ids);
    });

    it('knows that a key of text can be null', () =>
        expect(sqlite.catalog.countries.columns.code.nullable).toBe(true));

    it('reads an attached database', async () => {
        const run = await inMemory();
        await run("attach ':memory:' as crm");
        await run('create table crm.leads (id integer primary key, parent_id references leads)');
        await run('create table "a.b" (id int)');
        const catalog = await describeDatabase(run, { dialect: 'sqlite' });
        expect(catalog['crm.leads'].relations.parent.joins).toEqual([
            { table: 'crm.leads', on: { parent_id: 'id' } },
        ]);
        expect(catalog['a.b']).toMatchObject({ columns: {}, skipped: { id: "its table's name has a dot" } });
    });
});
