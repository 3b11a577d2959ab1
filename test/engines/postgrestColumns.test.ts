import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toPostgrest, withPostgrestFilters, type PostgrestOptions } from 'ra-stacked-filters/postgrest';
import type { Field, Filter, TranslateOptions, WrapperOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { everything, idsFrom, selectThrough } from '../backends/listIds.js';
import { records } from '../conformance/columns/fixtures.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { postgresDatabase } from './postgresDatabase.js';
import { propertyRun } from './propertyRun.js';
import { idsAt, providerAt, startPostgrest } from './servers/postgrest.js';

const { url: databaseUrl, client, load } = await postgresDatabase('postgrest_columns');
await client.query(`
    create view names as select name, qty, meta from items;
    create view spelled as select id, day::text from items;
    create view broken as select id, name from items where name::int > 0;
    create table documents (id int primary key, body jsonb, plain json);
    create function items_over(least_qty int) returns setof items stable language sql
        as 'select * from items where qty > least_qty'`);
const server = await startPostgrest(databaseUrl);
afterAll(server.stop);

const provider = providerAt(server.url, new Map([['names', ['name']]]));
const wrap = (given: WrapperOptions = {}) => withPostgrestFilters(provider, given);
const get = async (table: string, filter: Filter, given?: PostgrestOptions) =>
    (await idsAt(`${server.url}/${table}`, toPostgrest(filter, given))).sort((a, b) => a - b);

/** The fields call `owner` what PostgREST calls `owners`. */
const withPaths = (given: TranslateOptions): TranslateOptions => ({
    ...given,
    fields: { ...given.fields, owner: { type: 'relation', path: 'owners' } },
});

const share = (part: number) => ({ ...propertyRun, runs: propertyRun.runs! * part });

const direct = { name: 'PostgREST', load, select: (filter, given) => get('items', filter, withPaths(given)) };
describeColumns(direct, share(0.5));
describeScopes(direct, share(0.1));

const select = selectThrough(given => wrap(withPaths(given)), 'items');
describeColumns({ name: 'ra-data-postgrest', load, select }, share(0.2));
describeScopes({ name: 'ra-data-postgrest', load, select }, share(0.1));

it.each(['America/New_York', 'Europe/London', 'Asia/Tokyo'])(
    'finds days in a text column from %s',
    async timeZone => {
        await load(records);
        const options = { timeZone, fields: { day: { type: 'date' } } } as const;
        expect(await get('spelled', { day_eq: '2024-03-13' }, options)).toEqual([2]);
        expect(await get('spelled', { day_nbetween: ['2023-12-15', '2024-03-13'] }, options)).toEqual([
            3, 4, 5,
        ]);
    },
);

const refusal = (code: string, key: string, message: RegExp) => ({
    name: 'FilterError',
    code,
    key,
    message: expect.stringMatching(message),
});

describe('inside JSON', () => {
    const UUID = 'aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa';
    const ODD = 'a@b, "c\\)';
    const scalars = [null, '', '7', '07', 7, 7.5, -1e300, 'x', 'true', true, false, '{}', UUID.toUpperCase()];
    const values = [...scalars, '2024-03-10', 'soon', [], [null], ['7', 'x'], [7], [['x']], {}, { x: 'x' }];
    const bodies = [...values, ...values.map(value => ({ k: value, 0: value, [ODD]: value }))];
    const rows = bodies.map((body, id) => ({ id, body, plain: body }));
    beforeAll(() =>
        client.query(
            `insert into documents select place - 1, value::jsonb, value
                from json_array_elements($1) with ordinality as each(value, place)`,
            [JSON.stringify(bodies)],
        ),
    );

    const QUESTIONS: [Field, Filter[]][] = [
        [
            { type: 'text' },
            [{ eq: '7' }, { eq: '' }, { eq_any: ['x', '{}', 'true'] }, { q: 'X' }, { q: '7' }],
        ],
        [{ type: 'text' }, [{ gte: 'soon' }, { lt: '7' }, { is_null: true }]],
        [{ type: 'text', blank: true }, [{ is_null: true }]],
        [{ type: 'number' }, [{ eq: 7 }, { lt: 7.5 }, { gt: -1 }, { between: [0, 7] }]],
        [{ type: 'boolean' }, [{ eq: true }, { eq_any: [false, null] }]],
        [{ type: 'id' }, [{ eq: 7 }, { eq: '07' }, { eq_any: ['7.5', 'x'] }]],
        [
            { type: 'id', array: true },
            [{ inc: [7] }, { inc: [7, 'x'] }, { inc_any: ['x'] }, { is_null: true }],
        ],
        [{}, [{ eq: 7 }, { eq_any: ['7', true] }, { gt: 0 }, { gt: false }, { inc: ['x'] }, { q: '7' }]],
    ];
    const ON_KEYS: [Field, Filter[]][] = [
        [{ storage: 'uuid' }, [{ eq: UUID }]],
        [{ storage: 'date' }, [{ eq: '2024-03-10' }, { gt: '2024-03-01' }]],
    ];

    it.each(['body', 'body.k', 'body.0', `body.${ODD}`])('selects what memory does at %s', async path => {
        const isWhole = path === 'body';
        for (const [field, conditions] of isWhole ? QUESTIONS : [...QUESTIONS, ...ON_KEYS]) {
            const fields: Record<string, Field> = isWhole
                ? { value: { ...field, path, storage: 'jsonb' } }
                : { body: { type: 'json' }, value: { ...field, path } };
            for (const [operator, operand] of conditions.flatMap(Object.entries)) {
                const filter = { [`value_${operator}`]: operand };
                const ids = rows.filter(toPredicate(filter, { fields })).map(row => row.id);
                const label = JSON.stringify([field, filter]);
                expect(ids, label).not.toEqual([]);
                expect.soft(await get('documents', filter, { fields }), label).toEqual(ids);
                const others = rows.map(row => row.id).filter(id => !ids.includes(id));
                expect
                    .soft(await idsFrom(wrap({ fields }), { _not: filter }, 'documents'), label)
                    .toEqual(others);
            }
        }
    });

    it('answers what it can on a json column, which has no comparisons', async () => {
        const fields: Record<string, Field> = { plain: { storage: 'json' }, 'plain.k': { type: 'text' } };
        for (const filter of [{ 'plain.k_neq': 'x' }, { 'plain.k_is_null': true }]) {
            const ids = rows.filter(toPredicate(filter, { fields })).map(row => row.id);
            expect(await get('documents', filter, { fields })).toEqual(ids);
        }
        const filter = { 'plain.k_eq': '7' };
        const reason = refusal('unsupported', 'plain.k_eq', /jsonb/);
        await expect(get('documents', filter, { fields })).rejects.toMatchObject(reason);
        const undeclared = wrap({ fields: { ...fields, plain: { type: 'json' } } });
        await expect(idsFrom(undeclared, filter, 'documents')).rejects.toMatchObject(reason);
    });
});

describe('on the records of the column cases', () => {
    beforeAll(() => load(records));

    it('searches a uuid as text', async () => {
        const fields: Record<string, Field> = { ref: { type: 'text', storage: 'uuid' } };
        expect(await get('items', { ref_starts_with: 'BB' }, { fields })).toEqual([2]);
        expect(await get('items', { ref_nq: 'a-1' }, { fields })).toEqual([2, 3, 4, 5, 6]);
    });

    it('compares seconds in an int with a time after 2038', async () => {
        const given: TranslateOptions = { fields: { epoch: { storage: 'unix_seconds' } }, timeZone: 'UTC' };
        expect(await get('items', { epoch_between: ['2024-03-10', '2040-01-01'] }, given)).toEqual([1, 4, 5]);
        expect(await get('items', { epoch_neq: '2040-01-01T00:00:00Z' }, given)).toHaveLength(6);
    });

    describe('a view with no id', () => {
        const fields: Record<string, Field> = { name: { type: 'text' }, qty: { storage: 'int2' } };
        const settings: PostgrestOptions[] = [
            {},
            { fields },
            { fields, strict: true },
            { fields, select: 'qty,name' },
            // Fields that other resources share.
            { fields: { id: { type: 'id' }, title: { type: 'text' }, ...fields } },
        ];

        it.each(settings)('has no row for a filter that selects none, with %j', async given => {
            for (const filter of [{ _or: [] }, { qty_eq_any: [] }, { _not: { name_q: '' } }]) {
                expect(await get('names', filter, given)).toEqual([]);
                expect(await idsFrom(wrap(given), filter, 'names')).toEqual([]);
            }
            expect(await get('names', { _not: { _or: [] } }, given)).toHaveLength(6);
        });

        it.each(settings)('offers groups, with %j', async given => {
            expect(await wrap(given).getFilterCapabilities('names')).toMatchObject({ groups: true });
        });

        it('is finished in memory', async () => {
            // PostgREST cannot order ids inside JSON.
            const wrapped = withPostgrestFilters(provider, {
                fields: { ...fields, meta: { type: 'json' }, 'meta.size': { type: 'id' } },
                strict: true,
                clientFallback: { maxRows: 100, pageSize: 2 },
            });
            const filter = { 'meta.size_between': [10, 100], qty_lt: 40_000 };
            const { data } = await wrapped.getList('names', { ...everything, filter } as never);
            expect(data.map(row => row.id)).toEqual(['cafe latte', "it's NOIR café"]);
        });
    });

    describe('where `fields` says too little', () => {
        const ref = records.items[1].ref;
        const fields: Record<string, Field> = {
            qty: { type: 'number' },
            day_in_int: { type: 'datetime', path: 'epoch' },
            labels: { type: 'text', array: true },
        };
        const list = (filter: Filter, resource = 'items') =>
            idsFrom(wrap({ fields, search: ['name', 'ref', 'pages', 'stage'] }), filter, resource);

        it.each([
            [{ ref_eq: 'abc' }, []],
            [{ ref_neq_any: ['abc', ref, 'x'] }, [1, 3, 4, 5, 6]],
            [{ _or: [{ name_eq: 'plain' }, { ref_eq: 'plain' }, { stage_eq: 'plain' }] }, [6]],
            [{ id_eq_any: ['abc', 2, 3_000_000_000] }, [2]],
            [{ qty_gte: 10.5 }, [4, 6]],
            [{ qty_nbetween: [0.5, 40_000] }, [1, 3, 5]],
            [{ epoch_lt: 3_000_000_000 }, [1, 2, 4, 5]],
            [{ ratio_lt: 1e39 }, [1, 2, 4, 5, 6]],
            [{ stage_eq_any: ['gone', 'lost', 'new'] }, [1, 6]],
            [{ 'lines.stars_gt': 4.5 }, [1, 4]],
            [{ 'lines.stars_neq': 4.5 }, [1, 2, 3, 4, 5, 6]],
            [{ q: 'BBB' }, [2]],
            [{ q: 'ship' }, [4]],
            [{ q: '2147' }, [4]],
        ])('selects the right rows for %j', async (filter, ids) => expect(await list(filter)).toEqual(ids));

        it.each([
            [{ stage_gt: 'gone' }, 'invalid_value', /type stage.*`values`/],
            [{ ref_gt: 'abc' }, 'invalid_value', /a uuid/],
            [{ pages_gt: 'abc' }, 'invalid_value', /type integer.*`type` and `storage`/],
            [{ day_eq: 'abc' }, 'invalid_value', /type date.*`type`/],
            [{ day_eq: '2024-13-45' }, 'invalid_value', /`type`/],
            [{ day_in_int_eq: '2024-03-10' }, 'invalid_value', /unix_seconds/],
            [{ tags_eq: 'a' }, 'invalid_value', /`array: true`/],
            [{ tags_eq_any: ['a', 'b'] }, 'unsupported', /`array: true`/],
            [{ tags_q: 'a' }, 'unsupported', /`array: true`/],
            [{ labels_inc: ['a'] }, 'invalid_value', /`storage: 'jsonb'`/],
            [{ labels_inc_any: ['a'] }, 'unsupported', /`storage: 'jsonb'`/],
            [{ 'meta.color_eq': 'red' }, 'unknown_field', /`type: 'json'`/],
            [{ colour_eq: 'red' }, 'unknown_field', /no column "colour"/],
        ])('says what to declare for %j', async (filter, code, message) => {
            const [key] = Object.keys(filter);
            await expect(list({ name_neq: 'abc', ...filter })).rejects.toMatchObject(
                refusal(code, key, message),
            );
        });

        it('keeps the page, the total and the target on the second try', async () => {
            const more = { target: 'owner_id', id: 2, pagination: { page: 2, perPage: 1 } };
            const params = { ...everything, ...more, filter: { ref_neq: 'abc', qty_gt: 0.5 } };
            const result = await wrap().getManyReference('items', params as never);
            expect(result).toMatchObject({ data: [{ id: 6 }], total: 2 });
        });

        it("keeps a function's arguments", async () => {
            expect(await list({ 'least_qty@': 0, qty_lt: 10.5 }, 'rpc/items_over')).toEqual([2]);
        });

        it.each([
            ["the app's own key", 'items', { ref: 'abc', name_eq: 'abc' }],
            ['a view', 'broken', { name_neq: 'Café noir' }],
        ])('blames no key of ours for the error of %s', async (_cause, resource, filter) => {
            await expect(list(filter, resource)).rejects.toMatchObject({
                status: 400,
                body: { code: '22P02' },
            });
        });
    });

    describe('a long URL', () => {
        const uuids = (length: number) => Array.from({ length }, () => records.items[0].ref);

        /** The status, or the error's code, from a Node with its default limit on headers. Ours has a higher one. */
        async function askPlainNode(url: string): Promise<string> {
            const script = `fetch(process.argv[1], { headers: { Prefer: 'count=exact' } })
                .then(response => response.status, error => error.cause.code).then(String).then(console.log)`;
            return (await promisify(execFile)(process.execPath, ['-e', script, url])).stdout.trim();
        }

        async function urlOf(filter: Filter, given = {}): Promise<string> {
            const spy = vi.spyOn(globalThis, 'fetch');
            try {
                await idsFrom(wrap(given), filter, 'items');
                return String(spy.mock.calls[0][0]);
            } finally {
                spy.mockRestore();
            }
        }

        it.each([
            ['uuids', 'ref_eq_any', uuids, 400, 420],
            ['accents', 'name_q', (length: number) => 'é'.repeat(length), 1300, 1360],
        ])('is refused just before Node fails on %s', async (_what, key, valueOf, fits, fails) => {
            expect(await askPlainNode(await urlOf({ [key]: valueOf(fits) }))).toBe('200');
            const filter = { id_gt: 0, [key]: valueOf(fails) };
            expect(await askPlainNode(await urlOf(filter, { maxUrlLength: 50_000 }))).toMatch(/OVERFLOW/);
            const reason = refusal('too_large', key, /maxUrlLength/);
            await expect(urlOf(filter)).rejects.toMatchObject(reason);
            await expect(get('items', filter)).rejects.toMatchObject(reason);
        });

        it('is read by the server up to 50,000 characters', async () => {
            const ask = (length: number, maxUrlLength: number) =>
                get('items', { ref_eq_any: uuids(length) }, { maxUrlLength });
            expect(await ask(1280, 50_000)).toEqual([1]);
            await expect(ask(1320, Infinity)).rejects.toMatchObject({ status: 400 });
        });
    });
});
