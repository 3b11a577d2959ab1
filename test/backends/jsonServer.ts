import { createRequire } from 'node:module';
import { jsonServer } from 'ra-stacked-filters/params';
import { nest } from '../conformance/backend.js';
import { listen } from './listen.js';
import {
    hasInstant,
    isInJson,
    isRange,
    itemsOf,
    operatorOf,
    takesSpans,
    type IsDocumented,
} from './params.js';

const require = createRequire(import.meta.url);
const { create, router } = require('json-server');

/** The real ra-data-json-server, over HTTP, on the real json-server. */
export async function startJsonServer() {
    const routes = router({ posts: [], items: [] });
    const { url, close } = await listen(create().use(routes));
    return {
        name: 'json-server',
        dialect: jsonServer,
        load: data => routes.db.setState({ posts: nest(data) }),
        loadPosts: posts => routes.db.setState({ posts }),
        store: (resource: string, rows: object[]) => routes.db.setState({ [resource]: rows }),
        provider: require('ra-data-json-server')(url),
        close,
    };
}

/** The table of docs/backends/json-server.md. */
export const isOnJsonServer: IsDocumented = (key, { type, array, nullable }) => {
    const operator = operatorOf(key);
    if (key.field.startsWith('comments') || operator === 'nbetween') return false;
    if (operator === 'is_null' || (operator === 'eq_any' && itemsOf(key).includes(null)))
        return nullable === false;
    if (/^(neq|neq_any|nq|ninc_any)$/.test(operator)) return nullable === false;
    if (type === 'datetime') return isRange(operator) || operator === 'eq' || operator === 'not_null';
    return !array || type === 'id';
};

/** The same page, on real columns. */
export const isColumnOnJsonServer: IsDocumented = (key, field) => {
    const operator = operatorOf(key);
    if (key.field.startsWith('lines')) return false;
    if (isInJson(key)) return operator === 'not_null' && !field.array;
    if (field.storage === 'char' && operator === 'eq_any') return false;
    if (field.blank && itemsOf(key).includes('')) return false;
    // The records' instants are not what toISOString() gives, and their bigints are text.
    if (/^(at|naive)$/.test(key.field) && hasInstant(key)) return false;
    if (key.field === 'big' && isRange(operator)) return false;
    return isOnJsonServer(key, takesSpans(key, field) ? { type: 'datetime' } : field);
};
