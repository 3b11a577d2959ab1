import { createRequire } from 'node:module';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { listHandler } from '../../examples/restServer.js';
import { nest, type Backend } from '../conformance/backend.js';
import { options } from '../conformance/fixtures.js';
import { listen } from './listen.js';
import { selectThrough } from './listIds.js';

const simpleRestProvider = createRequire(import.meta.url)('ra-data-simple-rest');

/** The real ra-data-simple-rest, over HTTP, on the docs' example server, which is told no time zone. */
export async function startRest() {
    let handler = listHandler([], options.fields!);
    const { url, close } = await listen((request, response) => handler(request, response));
    const provider = simpleRestProvider(url);
    const backend: Backend = {
        name: 'REST',
        load: data => (handler = listHandler(nest(data), options.fields!)),
        select: selectThrough(given => withCriteriaFilters(provider, given)),
    };
    return { backend, provider, url, close };
}
