import type { IncomingMessage, RequestListener } from 'node:http';
import type { Pool } from 'pg';
import { fromCriteria } from 'ra-stacked-filters/rest';
import { toSql, type SqlOptions } from 'ra-stacked-filters/sql';
import { FilterError } from 'ra-stacked-filters/translators';

const options: SqlOptions = {
    // The allow-list: a filter on anything else is refused.
    strict: true,
    fields: {
        id: { type: 'id', integer: true, nullable: false },
        title: { type: 'text', nullable: false },
        views: { type: 'number', integer: true, nullable: false },
        created_at: { type: 'datetime' },
        author: { type: 'relation' },
        'author.name': { type: 'text' },
    },
    table: 'posts',
    // The tenant is part of the join, so a filter cannot probe another tenant's authors.
    relations: { author: { table: 'authors', on: { author_id: 'id', tenant_id: 'tenant_id' } } },
    timeZone: 'UTC',
    firstParam: 2, // $1 is the tenant
};

function readFilter(request: IncomingMessage) {
    const text = new URL(request.url ?? '', 'http://localhost').searchParams.get('filter') ?? '{}';
    let filter;
    try {
        filter = JSON.parse(text);
    } catch {
        throw new FilterError('invalid_value', '', 'it is not JSON.');
    }
    if (filter?.criteria === undefined) return filter;
    const { criteria, ...keys } = filter;
    return { _and: [keys, fromCriteria(criteria, options)] };
}

export function postsApi(db: Pool, tenantOf: (request: IncomingMessage) => number): RequestListener {
    return async (request, response) => {
        const answer = (status: number, body: unknown) =>
            response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
        try {
            const { sql, params } = toSql(readFilter(request), options);
            const { rows } = await db.query(
                `SELECT id, title, views FROM posts WHERE tenant_id = $1 AND ${sql} ORDER BY id LIMIT 100`,
                [tenantOf(request), ...params],
            );
            answer(200, rows);
        } catch (error) {
            if (error instanceof FilterError) {
                answer(400, { message: error.message, code: error.code, key: error.key });
            } else {
                console.error(error);
                answer(500, { message: 'The query failed.' });
            }
        }
    };
}
