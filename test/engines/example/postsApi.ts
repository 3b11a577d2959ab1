import type { IncomingMessage, RequestListener } from 'node:http';
import type { Pool } from 'pg';
import { fromCriteria } from 'ra-stacked-filters/rest';
import { toSqlList, type SqlListOptions } from 'ra-stacked-filters/sql';
import { FilterError } from 'ra-stacked-filters/translators';

// Or read them from the database: tableOptions(catalog, 'posts', { depth: 1 })
const options: SqlListOptions = {
    // The allow-list: a filter or a sort on anything else is refused, and nothing else is selected.
    strict: true,
    fields: {
        id: { type: 'id', storage: 'int4', nullable: false },
        title: { type: 'text', nullable: false },
        views: { type: 'number', storage: 'int4', nullable: false },
        created_at: { type: 'datetime' },
        author_id: { type: 'id', storage: 'int4' },
        author: { type: 'relation' },
        'author.name': { type: 'text' },
    },
    table: 'posts',
    // The tenant is part of the join, so a filter cannot probe another tenant's authors.
    relations: { author: { table: 'authors', on: { author_id: 'id', tenant_id: 'tenant_id' } } },
    timeZone: 'UTC',
};

/** Reads `?filter={…}&sort=["title","ASC"]&range=[0,24]`. toSqlList checks what is in them. */
function readRequest(query: URLSearchParams) {
    function read(name: string, isPair = false) {
        try {
            const value = JSON.parse(query.get(name)!);
            if (!query.has(name) || (isPair ? Array.isArray(value) : value)) return value;
        } catch {
            // It is refused below.
        }
        throw new FilterError('invalid_value', name, `expected ${isPair ? 'a list' : 'an object'} in JSON.`);
    }
    const given = read('filter') ?? {};
    const { criteria, ...keys } = given;
    const [field, order] = read('sort', true) ?? ['id', 'ASC'];
    const [first, last] = read('range', true) ?? [0, 999];
    const perPage = last - first + 1;
    return {
        filter: criteria === undefined ? given : { _and: [keys, fromCriteria(criteria, options)] },
        sort: { field, order },
        pagination: { page: first / perPage + 1, perPage },
        first,
    };
}

export function postsApi(db: Pool, tenantOf: (request: IncomingMessage) => number): RequestListener {
    return async (request, response) => {
        const answer = (status: number, body: unknown) =>
            response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
        try {
            const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
            const [isPosts, id] = /^\/posts(?:\/(\d+))?$/.exec(pathname) ?? [];
            if (!isPosts || request.method !== 'GET') return answer(404, { message: 'Not found.' });
            const scoped = { ...options, scope: { tenant_id: tenantOf(request) } };

            if (id) {
                const { sql, params } = toSqlList({ filter: { id } }, scoped).rows;
                const [post] = (await db.query(sql, params)).rows;
                return post ? answer(200, post) : answer(404, { message: 'Not found.' });
            }

            const { first, ...list } = readRequest(searchParams);
            const { rows, count } = toSqlList(list, scoped);
            const posts = (await db.query(rows.sql, rows.params)).rows;
            const total = (await db.query(count.sql, count.params)).rows[0].count;
            response.setHeader('content-range', `posts ${first}-${first + posts.length - 1}/${total}`);
            // Without this, an admin on another origin could not read that header.
            response.setHeader('access-control-expose-headers', 'content-range');
            answer(200, posts);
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
