import type { RequestListener } from 'node:http';
import { describeDatabase } from 'ra-stacked-filters/schema';
import { readApi } from './api.js';
import { connect } from './connect.js';

/** Reads the catalog of the database at this URL, or of the sample with none, and serves its tables. */
export async function apiFor(url: string | undefined): Promise<RequestListener> {
    const database = await connect(url);
    const catalog = await describeDatabase(database.run, { dialect: database.dialect });

    console.log(
        `Found ${Object.keys(catalog).length} tables and views in ${url ? 'DATABASE_URL' : 'the sample'}.`,
    );
    for (const [resource, { skipped }] of Object.entries(catalog)) {
        for (const [column, reason] of Object.entries(skipped)) {
            console.log(`  ${resource}.${column} is left out: ${reason}.`);
        }
    }

    const answer = readApi(catalog, database);
    return async (request, response) => {
        if (request.method !== 'GET') return void response.writeHead(405, { allow: 'GET' }).end();
        const { status, headers, body } = await answer(request.url ?? '/');
        response
            .writeHead(status, { 'content-type': 'application/json', ...headers })
            .end(JSON.stringify(body));
    };
}
