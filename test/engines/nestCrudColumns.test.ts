import crudProvider from 'ra-data-nestjsx-crud';
import { toNestCrud, withNestCrudFilters } from 'ra-stacked-filters/nestjs-crud';
import type { Field, Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { everything, idsFrom, selectThrough } from '../backends/listIds.js';
import { options, records } from '../conformance/columns/fixtures.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { entities, Item, Named } from './nestCrud/entities.js';
import { needsMoreThanOneJoin } from './nestCrud/refusals.js';
import { postgresDatabase } from './postgresDatabase.js';
import { propertyRun } from './propertyRun.js';
import { startNestCrud } from './servers/nestCrud.js';

const JOINS = {
    items: { owner: {}, lines: {} },
    eager: { owner: { eager: true }, lines: { eager: true } },
};

const { url: databaseUrl, client, load } = await postgresDatabase('nest_crud_columns');
await client.query('create view names as select name, qty from items');
const server = await startNestCrud(databaseUrl, entities, {
    items: { entity: Item, query: { join: JOINS.items } },
    eager: { entity: Item, query: { join: JOINS.eager } },
    names: { entity: Named },
});
afterAll(server.stop);

const provider = crudProvider(server.url);
const clientFallback = { maxRows: 100 };
const wrap = (given: object = options) =>
    withNestCrudFilters(provider, resource => ({ join: JOINS[resource], textArrays: ['tags'], ...given }));

const share = (part: number) => ({ ...propertyRun, runs: propertyRun.runs! * part });

const looksIntoJson = ({ field, operator }: Key): boolean =>
    field.startsWith('meta.') || (field === 'labels' && !/null$/.test(operator));

/** What docs/backends/nestjs-crud.md says that the server cannot answer. A scope makes a null test pick out rows too. */
function isBeyondServer(filter: Filter, given: TranslateOptions): boolean {
    const keys = keysOf(filter, given);
    const onLines = keys.filter(
        ({ field }) => field.startsWith('lines.') || (given.scopes && field === 'lines'),
    );
    return keys.some(looksIntoJson) || needsMoreThanOneJoin(onLines);
}

const alone = { name: 'NestJS CRUD', load, select: selectThrough(wrap, 'items') };
describeColumns({ ...alone, refusals: { allows: isBeyondServer, cases: 14, share: 0.22 } }, share(0.4));
// Most filters with several conditions on the lines need more than one join.
describeScopes({ ...alone, refusals: { allows: isBeyondServer, cases: 0, share: 0.8 } }, share(0.2));

const finished = {
    name: 'NestJS CRUD with clientFallback and eager relations',
    load,
    select: selectThrough(given => wrap({ ...given, clientFallback }), 'eager'),
};
describeColumns(finished, share(0.2));
describeScopes(finished, share(0.1));

describe('on the records of the column cases', () => {
    beforeAll(() => load(records));

    const refusal = (key: string, message: RegExp) => ({
        name: 'FilterError',
        key,
        message: expect.stringMatching(message),
    });

    it('counts a JSON null as no value, and only a list as having items', async () => {
        await client.query(`update items set meta = 'null', labels = '{"a":1}' where id = 1`);
        const found = [
            await idsFrom(wrap(), { meta_is_null: true }, 'items'),
            await idsFrom(wrap(), { meta_not_null: true }, 'items'),
            await idsFrom(wrap(), { labels_is_null: true }, 'items'),
        ];
        await load(records);
        expect(found).toEqual([
            [1, 3],
            [2, 4, 5, 6],
            [1, 3, 4],
        ]);
    });

    it('takes no missing row for one that a scope of null tests lets through', async () => {
        const scopes = { owner: { first_name_is_null: true }, lines: { lang_is_null: true } };
        const list = (filter: Filter) => idsFrom(wrap({ ...options, scopes }), filter, 'items');
        expect(await list({ owner_not_null: true })).toEqual([]);
        expect(await list({ owner_is_null: true })).toEqual([1, 2, 3, 4, 5, 6]);
        expect(await list({ lines_not_null: true })).toEqual([4]);
    });

    it('compares seconds in an int with a time after 2038', async () => {
        const filter = { epoch_between: ['2024-03-10', '2040-01-01'] };
        expect(await idsFrom(wrap(), filter, 'items')).toEqual([1, 2, 4, 5]);
    });

    const fields: Record<string, Field> = { qty: { storage: 'int2' } };

    it.each([{}, { fields }, { fields, strict: true }])(
        'needs no id to select no row, with %j',
        async given => {
            const filter = { qty_eq_any: [] };
            const response = await fetch(
                `${server.url}/names?${new URLSearchParams(toNestCrud(filter, given))}`,
            );
            expect(await response.json()).toEqual([]);
            const list = (each: Filter) =>
                wrap(given).getList('names', {
                    ...everything,
                    sort: { field: 'name', order: 'ASC' },
                    filter: each,
                });
            expect(await list(filter)).toEqual({ data: [], total: 0 });
            expect(await list({ _not: filter })).toMatchObject({ total: 6 });
        },
    );

    describe('where the server answers a bare 500', () => {
        const list = (filter: Filter) => idsFrom(wrap({}), filter, 'items');

        it.each([
            { ref_eq: 'abc' },
            { stage_neq: 'gone' },
            { qty_gt: 10.5 },
            { 'lines.stars_gt': 3_000_000_000 },
            { colour_eq: 'red' },
        ])('finds the key in %j', async filter => {
            const [key] = Object.keys(filter);
            await expect(list({ name_neq: 'abc', ...filter })).rejects.toMatchObject(
                refusal(key, /`storage` or `values`/),
            );
        });

        it("blames no key of ours for the app's own", async () => {
            await expect(list({ 'ref||$eq': 'abc', name_eq: 'abc' })).rejects.toMatchObject({ status: 500 });
        });
    });
});
