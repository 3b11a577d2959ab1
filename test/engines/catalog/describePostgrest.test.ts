import { withPostgrestFilters } from 'ra-stacked-filters/postgrest';
import { describeDatabase, describePostgrest, tableOptions } from 'ra-stacked-filters/schema';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '../../../examples/database/connect.js';
import { providerAt, startPostgrest } from '../servers/postgrest.js';
import { expectNothingWrong, RELATED, shopOn } from './shop.js';

const url = await shopOn.postgres('shop_postgrest');
const server = await startPostgrest(url);
afterAll(server.stop);

const catalog = describePostgrest(await (await fetch(server.url)).json());
const keys = new Map(Object.entries(catalog).flatMap(([name, { key }]) => (key.length ? [[name, key]] : [])));
const timeZone = 'America/New_York';
const provider = withPostgrestFilters(providerAt(server.url, keys), { catalog, timeZone });

async function ids(resource: string, filter: object, through = provider) {
    const params = { filter, pagination: { page: 1, perPage: 50 }, sort: { field: 'id', order: 'ASC' } };
    return (await through.getList(resource, params as never)).data.map(record => record.id);
}

it('agrees with the database on every column that it has', async () => {
    const database = await connect(url);
    onTestFinished(database.close);
    const truth = await describeDatabase(database.run);
    const compared: string[] = [];
    for (const name of ['kinds', 'orders', 'order_lines', 'countries', 'events']) {
        expect(catalog[name].key).toEqual(truth[name].key);
        for (const [column, described] of Object.entries(catalog[name].columns)) {
            // The document tells neither collations nor dimensions.
            if (column === 'loose' || column === 'grid') continue;
            expect(truth[name].columns[column], column).toMatchObject(described);
            compared.push(column);
        }
    }
    expect(compared).toEqual(
        expect.arrayContaining(['mood', 'email', 'moods', 'counts', 'naive', 'customer_id']),
    );
    expect(catalog.kinds.skipped.spot).toContain('point');
});

it.each(RELATED)('selects from %s by %j', async (resource, filter, expected) => {
    expect(await ids(resource, filter)).toEqual(expected);
});

it('reads inside JSON, which the catalog does not list', async () => {
    expect(await ids('kinds', { 'meta.size_gt': 9 })).toEqual([1]);
});

it.each(Object.keys(catalog).filter(name => keys.has(name) && !name.startsWith('events')))(
    'checkFilters finds nothing wrong with %s',
    async resource => {
        // The provider rounds long numbers in the records that it parses, and the document shows no collation.
        const exclude = resource === 'kinds' ? ['big', 'exact', 'slug', 'handle'] : [];
        const { fields } = tableOptions(catalog, resource, { exclude });
        await expectNothingWrong(provider, resource, { fields, timeZone });
    },
);

it('fetches the catalog once from its URL, and needs no second request for a value that a column cannot hold', async () => {
    const fetches = vi.spyOn(globalThis, 'fetch');
    onTestFinished(() => fetches.mockRestore());
    const fetching = withPostgrestFilters(providerAt(server.url), () => ({ catalog: server.url }));
    const answers = await Promise.all([
        ids('kinds', { _or: [{ ref_eq: 'abc' }, { mood_gt: 'meh' }] }, fetching),
        ids('orders', { 'customer.name_q': 'zed' }, fetching),
    ]);
    expect(answers).toEqual([[2, 3], [5]]);
    expect(fetches.mock.calls.map(([address]) => new URL(String(address)).pathname).sort()).toEqual([
        '/',
        '/kinds',
        '/orders',
    ]);
});

it('says what to do where the document is not served', async () => {
    const lost = withPostgrestFilters(providerAt(server.url), { catalog: `${server.url}/nope` });
    await expect(ids('orders', {}, lost)).rejects.toThrow('answered 415 when asked for its OpenAPI document');
});
