import { createRequire } from 'node:module';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import type { Backend, Refusals } from '../conformance/backend.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { listen } from './listen.js';
import { selectThrough } from './listIds.js';

// The provider does not load as native Node ESM, and all of these must share one copy of graphql.
const require = createRequire(import.meta.url);
const { default: buildProvider } = require('ra-data-graphql-simple');
const { jsonGraphqlExpress } = require('json-graphql-server/node');
const { HttpLink } = require('@apollo/client');
const express = require('express');

/** The real ra-data-graphql-simple, over HTTP, on the real json-graphql-server. */
export function serve(data: object) {
    let middleware = jsonGraphqlExpress(data);
    const server = listen(express().use((...args) => middleware(...args)));
    const link = new HttpLink({ fetch: async (_uri, init) => fetch((await server).url, init) });
    return Object.assign(buildProvider({ clientOptions: { link }, query: { fetchPolicy: 'no-cache' } }), {
        /** The provider keeps the schema that it first saw, so the new data must have the same types. */
        load: (other: object) => (middleware = jsonGraphqlExpress(other)),
        close: async () => (await server).close(),
    });
}

const crossesRelation = ({ field }: Key) => /^(author|comments)(\.|$)/.test(field);

/** The table of docs/backends/simple-graphql.md, for a key that stands alone on its field. */
function isDocumented(key: Key, { type, array }: { type?: string; array?: boolean } = {}): boolean {
    const { field, operator, value, groups } = key;
    if (crossesRelation(key) || field === 'q' || groups.some(group => group !== '_and')) return false;
    if (array) return operator === 'inc' || (operator === 'eq' && value !== null);
    if (operator === 'eq') return true;
    if (operator.endsWith('null')) return type !== 'boolean' || value === (operator === 'is_null');
    if (operator === 'neq') return type !== 'boolean' && type !== 'datetime';
    return type !== 'id' && /^([lg]te?|between|gte_lt|within)$/.test(operator);
}

export const stockRefusals: Refusals = {
    allows(filter, options) {
        const keys = keysOf(filter, options);
        const shareAField = new Set(keys.map(key => key.field)).size < keys.length;
        return shareAField || !keys.every(key => isDocumented(key, options.fields![key.field]));
    },
    cases: 66,
    share: 0.6,
};

/** The server as it is, and with the client fallback, which lacks only the related rows. */
export function simpleGraphqlBackends(provider: ReturnType<typeof serve>): [Backend, Backend] {
    const backend = (name: string, more: object, refusals: Refusals): Backend => ({
        name,
        load: provider.load,
        select: selectThrough(options => withSimpleGraphqlFilters(provider, { ...options, ...more }), 'Post'),
        refusals,
    });
    return [
        backend('json-graphql-server', {}, stockRefusals),
        backend(
            'json-graphql-server with clientFallback',
            { clientFallback: { maxRows: 100 } },
            {
                allows: (filter, options) => keysOf(filter, options).some(crossesRelation),
                cases: 13,
                share: 0.4,
            },
        ),
    ];
}
