import { createRequire } from 'node:module';
import { jsonServer } from 'ra-stacked-filters/params';
import { nest } from '../conformance/backend.js';
import { listen } from './listen.js';
import { isRange, itemsOf, operatorOf, type IsDocumented } from './params.js';

const require = createRequire(import.meta.url);
const { create, router } = require('json-server');

/** The real ra-data-json-server, over HTTP, on the real json-server. */
export async function startJsonServer() {
    const routes = router({ posts: [] });
    const { url, close } = await listen(create().use(routes));
    return {
        name: 'json-server',
        dialect: jsonServer,
        load: data => routes.db.setState({ posts: nest(data) }),
        loadPosts: posts => routes.db.setState({ posts }),
        provider: require('ra-data-json-server')(url),
        close,
    };
}

/** The table of docs/json-server.md. */
export const isOnJsonServer: IsDocumented = (key, { type, array, nullable }) => {
    const operator = operatorOf(key);
    if (key.field.startsWith('comments') || operator === 'nbetween') return false;
    if (operator === 'is_null' || (operator === 'eq_any' && itemsOf(key).includes(null)))
        return nullable === false;
    if (/^(neq|neq_any|nq|ninc_any)$/.test(operator)) return nullable === false;
    if (type === 'datetime') return isRange(operator) || operator === 'eq' || operator === 'not_null';
    return !array || type === 'id';
};
