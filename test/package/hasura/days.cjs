/* global require */
/* eslint-disable @typescript-eslint/no-require-imports -- ra-data-graphql 4 does not load as Node ESM. */
const { ApolloClient, gql, InMemoryCache } = require('@apollo/client');
const { getIntrospectionQuery } = require('graphql');
const { withLifecycleCallbacks } = require('ra-core');
const { default: buildHasuraProvider } = require('ra-data-hasura');
const { withHasuraFilters } = require('ra-stacked-filters/hasura');

const day = { type: 'date' };
const fields = {
    created_at: day,
    untyped: { path: 'created_at' },
    released_on: day,
    'comments.posted_at': day,
};
const timeZone = 'Europe/Berlin';

/** The ids that 10 March selects on each field, or the error's name. */
async function daysThrough(provider) {
    const found = {};
    for (const field of Object.keys(fields)) {
        const params = { filter: { [`${field}_eq`]: '2024-03-10' }, sort: { field: 'id', order: 'ASC' } };
        found[field] = await provider.getList('posts', params).then(
            ({ data }) => data.map(row => row.id),
            error => error.name,
        );
    }
    return found;
}

async function main(uri) {
    const client = new ApolloClient({ uri, cache: new InMemoryCache() });
    const hasura = await buildHasuraProvider({ client });

    async function getIntrospection() {
        const { data } = await client.query({ query: gql(getIntrospectionQuery()), fetchPolicy: 'no-cache' });
        return { schema: data };
    }

    const wrap = provider => withHasuraFilters(provider, { fields, timeZone });
    const results = {
        plain: await daysThrough(wrap(hasura)),
        withCallbacks: await daysThrough(wrap(withLifecycleCallbacks(hasura, []))),
        introspecting: await daysThrough(wrap({ ...hasura, getIntrospection })),
    };
    console.log(JSON.stringify(results));
}

main(process.argv[2]);
