import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { build } from 'esbuild';
import { toPredicate } from 'ra-stacked-filters/memory';
import { afterAll, expect, it } from 'vitest';
import { postFilters } from '../../examples/sharedFields/postFilters.js';
import { postsWhere } from '../../examples/sharedFields/postsWhere.js';

const posts = [
    { id: 1, title: 'Subgrid', views: 10, created_at: '2024-03-09T22:59:00Z', author_id: 1 },
    { id: 2, title: 'Flexbox', views: 11, created_at: '2024-03-09T23:00:00Z', author_id: 2 },
    { id: 3, title: 'Grid lanes', views: 12, created_at: '2024-03-10T14:30:00Z', author_id: null },
];

const db = await PGlite.create();
afterAll(() => db.close());
await db.exec('create table posts (id int, title text, views int, created_at timestamptz, author_id int)');
await db.query('insert into posts select * from json_populate_recordset(null::posts, $1::text::json)', [
    JSON.stringify(posts),
]);

it.each([
    [{ title_q: 'GRID' }, [1, 3]],
    [{ views_between: [10.5, 11.5] }, [2]],
    [{ created_at_eq: '2024-03-10' }, [2, 3]],
    [{ author_id_neq: '1' }, [2, 3]],
])("the form's config and the server both read %j as the rows %j", async (filter, ids) => {
    const matches = toPredicate(filter, { fields: postFilters, timeZone: 'Europe/Berlin' });
    expect(posts.filter(matches).map(post => post.id)).toEqual(ids);

    const { sql, params } = postsWhere(filter);
    const { rows } = await db.query<{ id: number }>(`select id from posts where ${sql} order by id`, params);
    expect(rows.map(row => row.id)).toEqual(ids);
});

// The package tests hold that /sql loads on a server with no React.
it('the server loads nothing but /sql', async () => {
    const { metafile } = await build({
        entryPoints: ['examples/sharedFields/postsWhere.ts'],
        bundle: true,
        packages: 'external',
        metafile: true,
        write: false,
    });
    const loaded = Object.values(metafile.outputs).flatMap(output => output.imports.map(({ path }) => path));
    expect(loaded).toEqual(['ra-stacked-filters/sql']);
});

it.each(['postFields', 'postFilters', 'postsWhere'])(
    'docs/reference/fields.md prints %s as it runs here',
    name => {
        const code = readFileSync(`examples/sharedFields/${name}.ts`, 'utf8');
        expect(readFileSync('docs/reference/fields.md', 'utf8')).toContain(
            `\`\`\`ts examples/sharedFields\n${code}\`\`\``,
        );
    },
);
