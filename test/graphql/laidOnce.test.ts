import { createRequire } from 'node:module';
import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { expect, it, vi } from 'vitest';
import { lazyFields } from '../../src/core/lazyFields.js';
import { blog } from './blogSchema.js';

vi.mock('../../src/core/lazyFields.js', { spy: true });

const { jsonSchemaBuilder } = createRequire(import.meta.url)('json-graphql-server/node');
const flat = jsonSchemaBuilder({ posts: [{ id: 1, title: 'a', views: 1 }] });

it.each([
    ['Hasura', withHasuraFilters, { schema: blog, resource: 'posts' }],
    ['simple-graphql', withSimpleGraphqlFilters, { schema: flat, resource: 'Post' }],
])('lays a schema over the fields once for a request to %s', async (_name, wrap, options) => {
    vi.mocked(lazyFields).mockClear();
    const provider = wrap({ getList: async () => ({ data: [], total: 0 }) }, options);
    await provider.getList('posts', { filter: { views_gt: 1, title_eq: 'a' } });
    expect(lazyFields).toHaveBeenCalledOnce();
});
