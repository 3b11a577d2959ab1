import { createRequire } from 'node:module';
import { SimpleRestServer } from 'fakerest';
import { fakeRest } from 'ra-stacked-filters/params';
import { nest } from '../conformance/backend.js';
import { listen } from './listen.js';
import {
    allowsUndocumented,
    hasInstant,
    isInJson,
    isRange,
    itemsOf,
    operatorOf,
    takesSpans,
    type FlatServer,
    type IsDocumented,
} from './params.js';

const require = createRequire(import.meta.url);

/** The real ra-data-fakerest, which holds a real FakeRest. */
export function fakeRestInProcess() {
    let current;
    const store = (resource: string, rows: object[]) =>
        (current = require('ra-data-fakerest')({ [resource]: rows }));
    return {
        name: 'ra-data-fakerest',
        dialect: fakeRest,
        store,
        load: data => store('posts', nest(data)),
        provider: {
            getList: (resource, params) => current.getList(resource, params),
            getManyReference: (resource, params) => current.getManyReference(resource, params),
        },
    };
}

/** The real ra-data-simple-rest, over HTTP, on FakeRest's real REST server. */
export async function fakeRestOverHttp() {
    let server = new SimpleRestServer();
    const { url, close } = await listen(async (request, response) => {
        const { pathname, searchParams } = new URL(request.url!, url);
        const params = Object.fromEntries(
            [...searchParams].map(([name, value]) => [name, JSON.parse(value)]),
        );
        const { status, headers, body } = await server.handle({ url: pathname, method: 'GET', params });
        response.writeHead(status, headers).end(JSON.stringify(body));
    });
    const flatServer: FlatServer = {
        name: 'FakeRest behind ra-data-simple-rest',
        dialect: fakeRest,
        load: data => (server = new SimpleRestServer({ data: { posts: nest(data) } })),
        provider: require('ra-data-simple-rest')(url),
    };
    return { ...flatServer, close };
}

/** The table of docs/backends/fakerest.md. */
const isOnFakeRest: IsDocumented = (key, { type, array }) => {
    const operator = operatorOf(key);
    const hasNull = itemsOf(key).includes(null);
    if (key.field.includes('_q') || key.field === 'comments') return false;
    if (key.field.startsWith('comments.')) {
        return (
            type !== 'datetime' &&
            (operator === 'not_null' || (/^(eq|eq_any|inc_any)$/.test(operator) && !hasNull))
        );
    }
    if (array)
        return operator.endsWith('null')
            ? type === 'id'
            : /^(eq|eq_any|inc|inc_any)$/.test(operator) && !hasNull;
    // A day or a minute is a range of instants, so two of them would take an OR.
    if (type === 'datetime') return isRange(operator) || /^(eq|is_null|not_null)$/.test(operator);
    return operator !== 'nbetween';
};

export const fakeRestRefusals = { allows: allowsUndocumented(isOnFakeRest), cases: 22, share: 0.5 };

/** The same page, on real columns. */
export const isColumnOnFakeRest: IsDocumented = (key, field) => {
    const operator = operatorOf(key);
    if (key.field.startsWith('lines')) {
        return (
            key.field !== 'lines' &&
            isOnFakeRest({ ...key, field: 'comments.' }, field) &&
            !takesSpans(key, field)
        );
    }
    if (isInJson(key) && !field.array) return key.field === 'meta';
    if (field.storage === 'char' && /^(neq|n?eq_any)$/.test(operator)) return false;
    // The records' instants are not what toISOString() gives, and a bigint has more digits than a double.
    if (/^(at|naive)$/.test(key.field) && hasInstant(key)) return false;
    if (key.field === 'big' && itemsOf(key).some(item => String(item).length > 15)) return false;
    return isOnFakeRest(key, takesSpans(key, field) ? { type: 'datetime' } : field);
};
