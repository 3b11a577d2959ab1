import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import type { Refusals } from '../conformance/backend.js';
import type { Items } from '../conformance/columns/fixtures.js';
import type { ItemsBackend } from '../conformance/columns/suite.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { serve } from './jsonGraphqlServer.js';
import { selectThrough } from './listIds.js';

const crossesRelation = ({ field }: Key) => /^(owner|lines)(\.|$)/.test(field);

/** The tables of docs/backends/simple-graphql.md, for a key that stands alone on its column. */
function isDocumented(key: Key, { type, array, storage, values, blank }: Record<string, unknown>): boolean {
    const { field, operator, value, groups } = key;
    if (crossesRelation(key) || field.includes('.') || groups.some(group => group !== '_and')) return false;
    if (array) return operator === 'inc' || operator === 'eq';
    if (operator.endsWith('null')) return !blank || value === (operator === 'not_null');
    if (storage === 'citext' || storage === 'char' || (blank && value === '')) return false;
    if (operator === 'eq') return field !== 'millis';
    if (operator === 'neq')
        return !/^(date|datetime|time)$/.test(String(type)) || /^(plain_)?day$/.test(field);
    const isOrdered = type !== 'id' && !values && field !== 'big' && field !== 'millis';
    return isOrdered && /^([lg]te?|between|gte_lt|within)$/.test(operator);
}

const stockRefusals: Refusals = {
    allows(filter, options) {
        const keys = keysOf(filter, options);
        const columns = keys.map(({ field }) => options.fields![field].path ?? field);
        return (
            new Set(columns).size < keys.length ||
            !keys.every(key => isDocumented(key, { ...options.fields![key.field] }))
        );
    },
    cases: 35,
    share: 0.6,
};

/** The server takes any whole number for an Int, and then cannot send one past 32 bits. So those are text. */
const servable = ({ items, ...others }: Items) => ({
    ...others,
    items: items.map(item => ({ ...item, millis: item.millis === null ? null : String(item.millis) })),
});

/** The real server as it is, and with the client fallback. Its types follow the data, so each data set is served anew. */
export function itemsBackends() {
    let provider: ReturnType<typeof serve> | undefined;
    const close = () => provider?.close();
    async function load(data: Items) {
        await close();
        provider = serve(servable(data));
    }
    const backend = (name: string, more: object, refusals: Refusals): ItemsBackend => ({
        name,
        load,
        select: selectThrough(options => withSimpleGraphqlFilters(provider, { ...options, ...more }), 'Item'),
        refusals,
    });
    return {
        close,
        stock: backend('json-graphql-server', {}, stockRefusals),
        withFallback: backend(
            'json-graphql-server with clientFallback',
            { clientFallback: { maxRows: 100 } },
            {
                allows: (filter, options) => keysOf(filter, options).some(crossesRelation),
                cases: 2,
                share: 0.3,
            },
        ),
    };
}
