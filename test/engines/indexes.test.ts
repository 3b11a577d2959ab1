import { toHasura } from 'ra-stacked-filters/hasura';
import { toSql } from 'ra-stacked-filters/sql';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { beforeAll, describe, expect, it } from 'vitest';
import { readCatalog } from '../backends/hasura/catalog.js';
import { statement } from '../backends/hasura/statement.js';
import { options } from '../conformance/fixtures.js';
import { postgresDatabase } from './postgresDatabase.js';

const { client } = await postgresDatabase('indexes');
await client.query(`
    insert into posts (id, title, note, views, score, released_on, created_at, tags, tag_ids, stock_qty, delta_q)
    select n, 'title ' || n, substr(md5(n::text), 1, 8), n, n / 4.0, date '2020-01-01' + n % 3000,
           timestamptz '2020-01-01Z' + n * interval '4 minutes', array['tag' || n % 5000, 'all'],
           array[n % 50000, 0], 0, 0
    from generate_series(1, 1000000) n;
    create index title on posts (title);
    create index views on posts (views);
    create index score on posts (score);
    create index released_on on posts (released_on);
    create index created_at on posts (created_at);
    create index tags on posts using gin (tags);
    create index tag_ids on posts using gin (tag_ids);
    create extension pg_trgm;
    create index note on posts using gin (note gin_trgm_ops);
    analyze posts`);
const posts = (await readCatalog(client as never)).find(table => table.name === 'posts')!;

function throughStandIn(filter: Filter) {
    const { where, params } = statement();
    return { sql: where(posts, toHasura(filter, options)), params };
}

describe.each([
    ['toSql', (filter: Filter) => toSql(filter, options)],
    ['toHasura, as the stand-in compiles it', throughStandIn],
])('on 1,000,000 rows, %s', (_name, compile) => {
    async function plan(filter: Filter): Promise<string> {
        const { sql, params } = compile(filter);
        const { rows } = await client.query(`explain select * from posts t where ${sql}`, params);
        return rows.map(row => row['QUERY PLAN']).join('\n');
    }

    it.each([
        [{ id: '500000' }, 'posts_pkey'],
        [{ title: 'title 7' }, 'title'],
        [{ views: 7 }, 'views'],
        [{ score: 1.25 }, 'score'],
        [{ title_eq_any: ['title 7', 'title 8'] }, 'title'],
        [{ views_eq_any: [7, 700_000] }, 'views'],
        [{ score_eq_any: [7, null] }, 'score'],
        [{ views_between: [40_000.5, 41_000] }, 'views'],
        [{ score_gt: 249_000 }, 'score'],
        [{ released_on: '2024-03-10' }, 'released_on'],
        [{ released_on_within: 'last_week' }, 'released_on'],
        [{ created_at: '2024-03-10' }, 'created_at'],
        [{ created_at_eq_any: ['2024-03-10', '2021-01-01'] }, 'created_at'],
        [{ created_at_within: 'this_month' }, 'created_at'],
        [{ tags_inc: ['tag7', 'all'] }, 'tags'],
        [{ tags_inc_any: ['tag7', 'tag8'] }, 'tags'],
        [{ tag_ids: 40_000 }, 'tag_ids'],
        [{ tag_ids_inc_any: [7, 40_000] }, 'tag_ids'],
        [{ note_q: 'ABC12' }, 'note'],
        [{ note_starts_with: 'abc1' }, 'note'],
        [{ note_ends_with: 'abc1' }, 'note'],
    ])('answers %j from the index %s', async (filter, index) => {
        const text = await plan(filter);
        expect(text).toMatch(new RegExp(`Index Scan (using|on) ${index} `));
        expect(text).toContain('Index Cond');
        expect(text).not.toContain('Seq Scan');
    });

    it('reads the whole table for a search with only a B-tree', async () => {
        expect(await plan({ title_q: 'le 777' })).toContain('Seq Scan');
    });
});

const LOOSE: [column: string, field: Field, operator: string, value: unknown][] = [
    ['whole', { type: 'number' }, 'eq', 40_000],
    ['whole', { type: 'number' }, 'eq_any', [7, 3e9]],
    ['single', { type: 'number' }, 'eq', 4.75],
    ['double', { type: 'number' }, 'between', [4.5, 10.5]],
    ['fee', { storage: 'money' }, 'lt', 19.99],
    ['whole', { type: 'id' }, 'eq', '7'],
    ['ref', { type: 'id' }, 'eq', 'aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa'],
    ['word', { type: 'id' }, 'eq', 'k7'],
    ['short', { type: 'id' }, 'eq_any', ['k7', 'k8']],
    ['fixed', { type: 'id' }, 'eq', 'k7'],
    ['fixed', { storage: 'char' }, 'eq', 'k7'],
    ['email', { storage: 'citext' }, 'eq', 'K7'],
    ['day', { type: 'date' }, 'eq', '2024-03-10'],
    ['at', { type: 'date' }, 'eq', '2024-03-10'],
    ['naive', { type: 'date' }, 'eq', '2024-03-10'],
    ['labels', { type: 'text', array: true, storage: 'jsonb' }, 'inc', ['k7']],
    ['labels', { type: 'text', array: true, storage: 'jsonb' }, 'inc_any', ['k7', 'k8']],
    ['wholes', { type: 'number', array: true }, 'inc', [40_000]],
];

describe('on 50,000 rows of columns that `fields` says little about, toSql', () => {
    beforeAll(async () => {
        await client.query(`
            create table loose as
            select n as whole, n::real / 4 as single, n::float8 / 4 as double, n::numeric::money as fee,
                   'k' || n as word, ('k' || n)::varchar(9) as short, ('k' || n)::char(9) as fixed,
                   ('k' || n)::citext as email, md5(n::text)::uuid as ref, date '2020-01-01' + n as day,
                   timestamptz '2020-01-01Z' + n * interval '1 hour' as at,
                   timestamp '2020-01-01' + n * interval '1 hour' as naive,
                   jsonb_build_array('k' || n) as labels, array[n] as wholes
            from generate_series(1, 50000) n`);
        for (const name of new Set(LOOSE.map(([name]) => name))) {
            const method = name.endsWith('s') ? 'gin' : 'btree';
            await client.query(`create index loose_${name} on loose using ${method} (${name})`);
        }
        await client.query('analyze loose');
    });

    it.each(LOOSE)('finds %s as %j by %s %j from its index', async (name, field, operator, value) => {
        for (const timeZone of ['America/New_York', 'Asia/Tokyo']) {
            const given = { timeZone, fields: { [name]: field } };
            const { sql, params } = toSql({ [`${name}_${operator}`]: value }, given);
            const { rows } = await client.query(`explain select * from loose where ${sql}`, params);
            const text = rows.map(row => row['QUERY PLAN']).join('\n');
            expect(text).toMatch(new RegExp(`Index Scan (using|on) loose_${name} .*\\s+Index Cond`));
        }
    });
});
