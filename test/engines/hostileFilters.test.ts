import { toSql, type SqlOptions } from 'ra-stacked-filters/sql';
import type { Filter } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import { postgresDatabase } from './postgresDatabase.js';

// PostgreSQL compiles a costly query before it runs it, and no timeout interrupts that. So what matters is how much
// there is to compile, which is the size of the SQL.

const { client } = await postgresDatabase('hostile');
await client.query(`
    insert into posts (id, title, views, stock_qty, delta_q, created_at, released_on)
    select n, md5(n::text), n, 0, 0, at, at from generate_series(1, 100000) n,
        lateral (select timestamptz '2000-01-01 12:00Z' + n % 5000 * interval '24 hours' as at) as times;
    insert into comments (id, post_id, stars)
    select n, case when n <= 10000 then 1 else n end, n % 10000 from generate_series(1, 100000) n;
    analyze;
    set statement_timeout = '60s'`);

const options: SqlOptions = {
    table: 'posts',
    timeZone: 'Europe/Berlin',
    strict: true,
    relations: { comments: { table: 'comments', on: { id: 'post_id' } } },
    fields: {
        title: { type: 'text', words: true, ignoreAccents: true },
        views: { type: 'number', storage: 'int4' },
        created_at: { type: 'datetime' },
        released_on: { type: 'date' },
        comments: { type: 'relation', many: true },
        'comments.stars': { type: 'number', storage: 'int4' },
    },
};

const many = <T>(length: number, item: (index: number) => T) => Array.from({ length }, (_, at) => item(at));
const everyOtherDay = many(10_000, index => new Date(Date.UTC(2000, 0, 1 + 2 * index)).toJSON().slice(0, 10));

it.each<[string, Filter, number]>([
    ['300 items across a relation', { 'comments.stars_inc': many(300, Number) }, 1],
    ['10,000 of them', { 'comments.stars_inc': many(10_000, Number) }, 1],
    ['their negation', { _not: { 'comments.stars_inc': many(300, Number) } }, 99_999],
    ['300 alternatives on a relation', { _or: many(300, stars => ({ 'comments.stars_eq': stars })) }, 2701],
    ['300 exclusions', { _and: many(300, stars => ({ 'comments.stars_neq': stars })) }, 97_299],
    [
        '100 demands on one related row',
        { _and: many(100, stars => ({ 'comments._some': { stars_gte: 0, stars_eq: stars } })) },
        1,
    ],
    [
        '150 exclusions of one',
        { _and: many(150, stars => ({ 'comments._none': { stars_gte: 0, stars_eq: stars } })) },
        98_649,
    ],
    [
        'a thousand counts, with no index on the key',
        { 'comments._count_eq_any': many(1000, index => index + 1) },
        90_000,
    ],
    ['30 words that ignore accents', { title_nq: many(30, index => `é${index}`).join(' ') }, 100_000],
    ['10,000 days on a timestamp', { views_lte: 200, created_at_eq_any: everyOtherDay }, 100],
    ['10,000 days on a date', { views_lte: 200, released_on_neq_any: everyOtherDay }, 100],
])('answers %s with little to compile', async (_title, filter, count) => {
    const { sql, params } = toSql(filter, options);
    expect(sql.split('SELECT').length - 1).toBeLessThanOrEqual(2);
    expect(sql.length).toBeLessThan(15_000);
    const { rows } = await client.query(`select count(*)::int from posts where ${sql}`, params);
    expect(rows[0].count).toBe(count);
});
