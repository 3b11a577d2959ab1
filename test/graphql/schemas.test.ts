import { createRequire } from 'node:module';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { toHasura, withHasuraFilters } from 'ra-stacked-filters/hasura';
import { toSimpleGraphql, withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { describe, expect, it, vi } from 'vitest';
import { errorOf } from '../core/outcomes.js';
import { blog } from './blogSchema.js';

const introspection = introspectionFromSchema(blog);
const posts = { schema: blog, resource: 'posts', timeZone: 'UTC' };
const wholeDay = { _gte: '2024-03-10T00:00:00.000Z', _lt: '2024-03-11T00:00:00.000Z' };
const codeOf = translate => errorOf(translate)?.code;

describe.each([
    ['a GraphQLSchema', blog],
    ['an introspection result', introspection],
    ['a whole response', { data: introspection }],
    ['a bare __schema', introspection.__schema],
    ["ra-data-graphql's result", { types: [], queries: [], resources: [], schema: introspection.__schema }],
])('toHasura, given %s', (_what, schema) => {
    it('takes types, arrays, NULL guards and relations from it', () => {
        const filter = {
            views_gt: '1.5',
            title_neq: 1979,
            created_at: '2024-03-10',
            tags: 'a',
            author_not_null: true,
        };
        expect(toHasura(filter, { ...posts, schema })).toEqual({
            views: { _gt: 1 },
            title: { _neq: '1979' },
            created_at: wholeDay,
            tags: { _contains: ['a'] },
            author: {},
        });
    });
});

describe('toHasura with a schema', () => {
    it('follows cyclic relations as far as a key goes', () => {
        const where = toHasura({ [`${'author.posts.'.repeat(15)}views_gte`]: '2.5' }, posts);
        expect(JSON.stringify(where)).toContain('{"posts":{"views":{"_gte":3}}}');
    });

    it('reads a key that is a column as that column', () => {
        expect(toHasura({ views_lt: 1 }, posts)).toEqual({ views_lt: { _eq: 1 } });
    });

    it('searches the text columns that can be filtered', () => {
        expect(toHasura({ q: 'a' }, posts)).toEqual({ title: { _ilike: '%a%' } });
    });

    it('goes round an operator that the schema lacks, or refuses it', () => {
        expect(toHasura({ title_nq: 'a' }, posts)).toEqual({ _not: { title: { _ilike: '%a%' } } });
        expect(codeOf(() => toHasura({ paid_in_q: 'a' }, posts))).toBe('unsupported');
        expect(codeOf(() => toHasura({ meta_q: 'a' }, posts))).toBe('unsupported');
    });

    it.each(['nope', 'author.nope', 'title.length', 'status.draft', 'remote', 'toString', '__proto__.a'])(
        'knows no field %s',
        name => {
            for (const allowUnlisted of [false, true]) {
                expect(codeOf(() => toHasura({ [`${name}_eq`]: 1 }, { ...posts, allowUnlisted }))).toBe(
                    'unknown_field',
                );
            }
        },
    );

    it('finds a table by its type or by its query, and says when it cannot', () => {
        for (const resource of ['users', 'people']) {
            expect(toHasura({ full_name: 1 }, { ...posts, resource })).toEqual({ full_name: { _eq: '1' } });
        }
        for (const resource of ['post', undefined]) {
            expect(() => toHasura({}, { ...posts, resource })).toThrow(/Check `resource`/);
        }
        expect(() => toHasura({}, { ...posts, schema: {} })).toThrow(/must be a GraphQLSchema/);
    });

    describe('and fields', () => {
        const fields = {
            hits: { path: 'views', integer: undefined },
            writer: { type: 'relation', path: 'author' },
            'writer.full_name': {},
            created_at: { type: 'date' },
            meta: { type: 'text', array: true },
        };

        it.each(['title', 'views', 'writer.password', 'author.full_name'])('still forbids %s', name => {
            expect(codeOf(() => toHasura({ [name]: 1 }, { ...posts, fields }))).toBe('unknown_field');
        });

        it('completes them', () => {
            const filter = {
                id: '1',
                hits_gte: 1.5,
                'writer.full_name': 1,
                created_at: '2024-03-10',
                meta: 'a',
            };
            expect(toHasura(filter, { ...posts, fields })).toEqual({
                id: { _eq: 1 },
                views: { _gte: 2 },
                author: { full_name: { _eq: '1' } },
                created_at: wholeDay,
                meta: { _contains: ['a'] },
            });
        });
    });
});

describe('a wrapper', () => {
    const echo = async (_resource, params) => ({ data: [], sent: params.customFilters });
    const introspecting = () => ({
        getList: echo,
        getIntrospection: vi.fn(async () => ({ schema: introspection.__schema })),
    });
    const sent = async (provider, resource = 'posts') =>
        (await provider.getList(resource, { filter: { views_gte: 1.5 } })).sent[0].views._gte;

    it('introspects once, however many requests race', async () => {
        const base = introspecting();
        const provider = withHasuraFilters(base);
        await Promise.all([sent(provider), sent(provider), provider.getFilterCapabilities('users')]);
        expect(await sent(provider)).toBe(2);
        expect(base.getIntrospection).toHaveBeenCalledTimes(1);
    });

    it('fails with a failed introspection, and asks again next time', async () => {
        const base = introspecting();
        base.getIntrospection.mockRejectedValueOnce(new Error('offline'));
        const provider = withHasuraFilters(base);
        await expect(sent(provider)).rejects.toThrow('offline');
        expect(await sent(provider)).toBe(2);
    });

    it.each([
        [blog, 2],
        [null, 1.5],
    ])('does not introspect when it is given a schema, or null', async (schema, bound) => {
        const base = introspecting();
        expect(await sent(withHasuraFilters(base, { schema }))).toBe(bound);
        expect(base.getIntrospection).not.toHaveBeenCalled();
    });

    it('goes without a schema where there is none for the resource', async () => {
        expect(await sent(withHasuraFilters(introspecting()), 'reports')).toBe(1.5);
        expect(await sent(withHasuraFilters({ getList: echo, getIntrospection: () => undefined }))).toBe(1.5);
        const proxy = new Proxy(
            {},
            { get: (_target, name) => (name === 'getList' ? echo : () => Promise.reject()) },
        );
        expect(await sent(withHasuraFilters(proxy))).toBe(1.5);
    });

    it('takes `resource` for a renamed one, and reports a misspelt one', async () => {
        expect(await sent(withHasuraFilters(introspecting(), { resource: 'posts' }), 'articles')).toBe(2);
        await expect(sent(withHasuraFilters(introspecting(), { resource: 'psots' }))).rejects.toThrow(
            '"psots"',
        );
    });

    it.each([undefined, { status: { type: 'enum' } }])(
        'gives capabilities by the schema, with fields %j',
        async fields => {
            const { supports, groups } = await withHasuraFilters(introspecting(), {
                fields,
            }).getFilterCapabilities('posts');
            const offered = field =>
                ['eq', 'q', 'gt', 'within', 'is_null'].filter(op => supports(field, op)).join(' ');
            expect(
                ['status', 'published', 'author.posts.day', 'author', 'author_id', 'nope'].map(offered),
            ).toEqual([
                'eq q gt is_null',
                'eq is_null',
                'eq gt within is_null',
                'is_null',
                'eq gt is_null',
                '',
            ]);
            expect(groups).toBe(true);
        },
    );
});

describe('toSimpleGraphql with the schema of json-graphql-server', () => {
    const { jsonSchemaBuilder } = createRequire(import.meta.url)('json-graphql-server/node');
    const schema = jsonSchemaBuilder({
        things: [
            { id: 1, n: 1, x: 1.5, at: new Date(0), on: true, a: 'a', a_q: 'b', ns: [1] },
            { id: 2, n: 2, x: null, at: new Date(0), on: true, a: 'a', a_q: 'b', ns: [1] },
        ],
    });
    const things = { schema, resource: 'Thing', timeZone: 'UTC' };

    it.each([
        [{ n_lt: '2.5' }, { n_lt: 3 }],
        [{ n: 1.5 }, { ids: [] }],
        [{ x: 1.5 }, { x: 1.5 }],
        [{ x_lt: 1 }, { x_lt: 1, x_neq: null }],
        [{ on_neq: 'true' }, { on: false }],
        [{ ns: '1' }, { ns: [1] }],
        [{ at: '2024-03-10' }, { at_gte: wholeDay._gte, at_lt: wholeDay._lt }],
    ])('translates %j', (filter, query) => expect(toSimpleGraphql(filter, things)).toEqual(query));

    it('refuses what the schema lacks, and does not take a column for a suffix', () => {
        expect(codeOf(() => toSimpleGraphql({ nope: 1 }, things))).toBe('unknown_field');
        expect(codeOf(() => toSimpleGraphql({ id_gt: 1 }, things))).toBe('unsupported');
        expect(codeOf(() => toSimpleGraphql({ a_q: 'a' }, { ...things, fields: { a: {} } }))).toBe(
            'unsupported',
        );
    });
});

describe('a richer simple-graphql server', () => {
    const suffixes = {
        q: '_contains',
        nq: '_not_contains',
        eq_any: '_in',
        neq_any: '_not_in',
        neq: '_not',
        inc_any: '_some',
    };
    const fields = {
        a: { type: 'text' },
        n: { type: 'number' },
        on: { type: 'boolean' },
        tags: { type: 'text', array: true },
    };

    it.each([
        [
            { a_q: '5%', a_nq: 'b', a_eq: 'c' },
            { a_contains: '5%', a_not_contains: 'b', a: 'c' },
        ],
        [{ n_eq_any: [1, 2, 3], n_gt: 1 }, { n_in: [2, 3] }],
        [{ _or: [{ n: 1 }, { n: 2 }] }, { n_in: [1, 2] }],
        [
            { id_eq_any: [1, 2], a_neq_any: ['a', 'b'] },
            { id_in: [1, 2], a_not_in: ['a', 'b'] },
        ],
        [
            { on_neq: true, n_lt: 5 },
            { on_not: true, n_lt: 5, n_not: null },
        ],
        [
            { tags_inc_any: ['a', 'b'], tags_inc: ['c'] },
            { tags_some: ['a', 'b'], tags: ['c'] },
        ],
    ])('gets %j under its own suffixes', (filter, query) => {
        expect(toSimpleGraphql(filter, { fields, suffixes })).toEqual(query);
    });

    it.each([
        { a_starts_with: 'a' },
        { n_eq_any: [1, null] },
        { _and: [{ a_q: 'a' }, { a_q: 'b' }] },
        { _or: [{ a_q: 'a' }, { a: 'b' }] },
    ])('is still refused %j', filter =>
        expect(codeOf(() => toSimpleGraphql(filter, { fields, suffixes }))).toBe('unsupported'),
    );

    it('is asked only what its schema has, where our own spelling needs no declaring', () => {
        const schema = buildSchema(`
            type Post { a: String b: String }
            input PostFilter { a: String b: String a_contains: String b_starts_with: String }
            type Query { allPosts(filter: PostFilter): [Post] }`);
        const options = { schema, resource: 'Post', suffixes };
        expect(toSimpleGraphql({ a_q: 'a', b_starts_with: 'b' }, options)).toEqual({
            a_contains: 'a',
            b_starts_with: 'b',
        });
        for (const key of ['b_q', 'a_starts_with', 'a_neq', 'a_gt']) {
            expect(codeOf(() => toSimpleGraphql({ [key]: 'a' }, options))).toBe('unsupported');
        }
    });
});

describe('the filter as one JSON string', () => {
    it('is what toSimpleGraphql returns under `json`', () => {
        expect(toSimpleGraphql({ a_eq: '"', n_gt: 1 }, { json: true })).toBe('{"a":"\\"","n_gt":1}');
    });

    it('reaches a `filter: String` argument through the real provider, translated or not', async () => {
        const require = createRequire(import.meta.url);
        const { default: build, buildQuery } = require('ra-data-graphql-simple');
        const { ApolloLink, Observable } = require('@apollo/client');
        const graphql = require('graphql');
        const schema = graphql.buildSchema(`
            type Post { id: ID! views: Int! }
            type Meta { count: Int }
            type Query {
                allPosts(filter: String): [Post]
                _allPostsMeta(filter: String): Meta
            }`);
        const received: string[] = [];
        const rootValue = {
            allPosts: ({ filter }) => received.push(filter) && [],
            _allPostsMeta: { count: 0 },
        };
        const link = new ApolloLink(({ query, variables }) =>
            Observable.of(graphql.execute({ schema, document: query, variableValues: variables, rootValue })),
        );
        const base = build({
            clientOptions: { link },
            buildQuery: introspected => (type, resource, params) => {
                const build = buildQuery(introspected);
                if (typeof params.filter !== 'string') return build(type, resource, params);
                const built = build(type, resource, { ...params, filter: {} });
                return { ...built, variables: { ...built.variables, filter: params.filter } };
            },
        });
        const provider = withSimpleGraphqlFilters(base, { json: true });
        await provider.getList('Post', { filter: { q: 'a', views_between: ['1.5', 5] } });
        await provider.getList('Post', { filter: { q: 'a' } });
        await provider.getManyReference('Post', { target: 'user_id', id: 1, filter: {} });
        expect(received).toEqual(['{"q":"a","views_gte":2,"views_lte":5}', '{"q":"a"}', '{"user_id":1}']);
    });
});
