import { createRequire } from 'node:module';
import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import type { Backend, DataSet } from '../../conformance/backend.js';
import { selectThrough } from '../listIds.js';

const { default: buildHasuraProvider } = createRequire(import.meta.url)('ra-data-hasura');

const TABLES = ['authors', 'posts', 'comments'] as const;

/** The real ra-data-hasura, with its Apollo client. */
export async function hasuraProvider(url: string, headers = {}) {
    const { ApolloClient, HttpLink, InMemoryCache } = createRequire(import.meta.url)('@apollo/client');
    const client = new ApolloClient({
        link: new HttpLink({ uri: url, headers }),
        cache: new InMemoryCache(),
    });
    const provider = await buildHasuraProvider({ client, query: { fetchPolicy: 'no-cache' } });
    return { client, provider };
}

/**
 * The real ra-data-hasura, over HTTP, on the stand-in or on a real Hasura. Rows are loaded through mutations,
 * which both have, and only into tables that were found empty.
 */
export async function connectHasura(url: string, secret?: string) {
    const headers: Record<string, string> = secret ? { 'x-hasura-admin-secret': secret } : {};

    async function request(query: string, variables?: object) {
        const response = await fetch(url, {
            method: 'POST',
            headers: { ...headers, 'content-type': 'application/json' },
            body: JSON.stringify({ query, variables }),
        });
        const { data, errors } = await response.json();
        if (errors) throw new Error(errors[0].message);
        return data;
    }

    const found = await request(`{ ${TABLES.map(table => `${table}(limit: 1) { id }`)} }`);
    if (Object.values(found).flat().length) {
        throw new Error('The suite deletes every author, post and comment, so it needs those tables empty.');
    }

    const clear = () =>
        request(
            `mutation { ${[...TABLES].reverse().map(table => `delete_${table}(where: {}) { affected_rows }`)} }`,
        );

    async function load(data: DataSet) {
        await clear();
        const variables = TABLES.map(table => `$${table}: [${table}_insert_input!]!`);
        const inserts = TABLES.map(table => `insert_${table}(objects: $${table}) { affected_rows }`);
        await request(`mutation (${variables}) { ${inserts} }`, data);
    }

    const { client, provider } = await hasuraProvider(url, headers);
    const backend: Backend = {
        name: 'Hasura',
        load,
        select: selectThrough(options => withHasuraFilters(provider, options)),
    };
    return { backend, provider, client, request, clear };
}
