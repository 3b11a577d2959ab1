import { createRequire } from 'node:module';

// The provider does not load as native Node ESM, and all three must share one copy of graphql.
const require = createRequire(import.meta.url);
const { default: buildProvider } = require('ra-data-graphql-simple');
const { jsonSchemaBuilder } = require('json-graphql-server/node');
const { ApolloLink, Observable } = require('@apollo/client');
const { execute } = require('graphql');

/** The real ra-data-graphql-simple on the real json-graphql-server. Only HTTP is left out: JSON stands for it. */
export function serve(data: Record<string, object[]>) {
    const schema = jsonSchemaBuilder(data);
    const overTheWire = value => JSON.parse(JSON.stringify(value));
    const link = new ApolloLink(
        ({ query, variables }) =>
            new Observable(observer => {
                Promise.resolve(execute({ schema, document: query, variableValues: overTheWire(variables) }))
                    .then(result => {
                        observer.next(overTheWire(result));
                        observer.complete();
                    })
                    .catch(error => observer.error(error));
            }),
    );
    return buildProvider({ clientOptions: { link } });
}

export const everything = { pagination: { page: 1, perPage: 100 }, sort: { field: 'id', order: 'ASC' } };

export const idsFrom = async (provider, filter, resource = 'Post') =>
    (await provider.getList(resource, { ...everything, filter })).data.map(row => Number(row.id));
