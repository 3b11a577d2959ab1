import { createRequire } from 'node:module';
import { buildSchema, coerceInputValue } from 'graphql';
import { textFilter, type FiltersConfig } from 'ra-stacked-filters';
import { filtersFromSchema } from 'ra-stacked-filters/graphql';
import { toHasura } from 'ra-stacked-filters/hasura';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { describe, expect, it } from 'vitest';
import { blog } from './blogSchema.js';
import { tableOf } from './tableOf.js';
import { hasRealSchemas, realSchema, tablesOf } from './realSchemas.js';

const operatorsOf = definition => definition.operators.map(({ value }) => value).join(' ');
const pathsOf = (options, resource = 'users') => Object.keys(filtersFromSchema(blog, resource, options));

const VALUES = {
    text: '5%_a',
    number: '12',
    boolean: 'true',
    date: '2024-03-10',
    datetime: '2024-03-10T09:30',
    time: '09:30',
    id: '7',
    enum: 'a',
};

const UUID = 'aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa';

/** Every key that a config offers, with a value such as its input gives. */
const offeredKeys = (config: FiltersConfig) =>
    Object.entries(config).flatMap(([path, { type, storage, operators, built }]) =>
        operators.map(operator => {
            const one = built.picker?.choices?.[0] ?? (storage === 'uuid' ? UUID : VALUES[type]);
            const value = {
                single: one,
                multiple: [one, one],
                range: [one, one],
                period: 'last_week',
                none: true,
            };
            return { [`${path}_${operator.value}`]: value[operator.type] };
        }),
    );

describe('on a Hasura schema', () => {
    const config = filtersFromSchema(blog, 'posts');

    it.each([
        ['title', 'text', 'q nq eq neq eq_any neq_any starts_with ends_with'],
        // `views_lt` is a column of its own.
        ['views', 'number', 'eq neq lte gt gte between nbetween eq_any neq_any'],
        ['published', 'boolean', 'eq'],
        ['status', 'enum', 'eq neq eq_any neq_any not_null is_null'],
        ['day', 'date', 'eq neq lt lte gt gte between nbetween within not_null is_null'],
        ['created_at', 'datetime', 'eq neq lt lte gt gte between nbetween within not_null is_null'],
        ['tags', 'text', 'inc inc_any ninc_any not_null is_null'],
        ['paid_in', 'enum', 'eq neq eq_any neq_any not_null is_null'],
        ['meta', undefined, 'not_null is_null'],
        ['author', 'relation', 'not_null is_null'],
    ])('offers %s as %s', (path, type, operators) => {
        expect([config[path].type, operatorsOf(config[path])]).toEqual([type, operators]);
    });

    it('leaves out what cannot be filtered', () => expect(config).not.toHaveProperty('remote'));

    it('passes on how each column is stored, so that the config needs no schema beside it', () => {
        const filter = { views_lte: 3e9, status_q: 'LI', editor_neq: 'abc', day: '2024-03-10' };
        expect(toHasura(filter, { fields: config })).toEqual({
            views: { _is_null: false },
            status: { _in: ['live'] },
            day: { _eq: '2024-03-10' },
        });
    });

    it("drops an enum's values under an override that has a `serialize`", () => {
        const overrides = { status: { serialize: value => value.toLowerCase() } };
        const fields = filtersFromSchema(blog, 'posts', { overrides });
        expect(toHasura({ status: 'LIVE' }, { fields, schema: blog, resource: 'posts' })).toEqual({
            status: { _eq: 'live' },
        });
    });

    it('gives a time of day its filter, and offers only null tests on what it cannot compare', () => {
        const { opens, shape, ...others } = filtersFromSchema(
            tableOf({ opens: 'time!', shape: 'geometry', words: 'tsvector!' }),
            'things',
        );
        expect([opens.type, operatorsOf(opens)]).toEqual(['time', 'eq neq lt lte gt gte between nbetween']);
        expect([operatorsOf(shape), others]).toEqual(['not_null is_null', {}]);
    });

    it('makes choices of an enum, and not of a type whose values it cannot know', () => {
        expect(config.status.built.picker.choices).toEqual(['draft', 'live']);
        expect(config.paid_in.built.picker).toBeUndefined();
    });

    it.each(['author_id', 'editor'])(
        'makes a reference of %s, searched by a key that Hasura can answer',
        path => {
            const { reference, optionText, filterToQuery } = config[path].built.picker;
            expect([reference, optionText]).toEqual(['users', 'full_name']);
            expect(toHasura(filterToQuery('z'), { schema: blog, resource: reference })).toEqual({
                full_name: { _ilike: '%z%' },
            });
        },
    );

    it.each([
        ['firstname lastname email', 'lastname'],
        ['first_name last_name display_name', 'display_name'],
        ['username title', 'title'],
        ['bio email', 'email'],
    ])('shows a reference with the columns %s by %s', (columns, label) => {
        const schema = buildSchema(`
            input Int_exp { _eq: Int } input exp { owner_id: Int_exp }
            type owners { id: Int! ${columns.replace(/\w+/g, '$&: String')} }
            type pets { owner_id: Int owner: owners }
            type Query { pets(where: exp): [pets!]! owners(where: exp): [owners!]! }`);
        expect(filtersFromSchema(schema, 'pets').owner_id.built.picker.optionText).toBe(label);
    });

    it('says so where the schema has not loaded yet', () => {
        expect(() => filtersFromSchema(undefined, 'posts')).toThrow('must be a GraphQLSchema');
    });

    it('takes a Date for a day, which on json-graphql-server is an instant', () => {
        const schema = buildSchema(`
            scalar Date input Date_exp { _eq: Date } input exp { born: Date_exp } type pets { born: Date }
            type Query { pets(where: exp): [pets!]! }`);
        const options = { schema, resource: 'pets', timeZone: 'Europe/Paris' };
        expect(toHasura({ born: '2024-03-10' }, options)).toEqual({ born: { _eq: '2024-03-10' } });
    });

    it('crosses relations to the given depth', () => {
        expect(pathsOf({})).toEqual(['id', 'password', 'full_name', 'posts']);
        expect(pathsOf({ depth: 1 })).toEqual([
            'id',
            'password',
            'full_name',
            'posts',
            ...Object.keys(config).map(path => `posts.${path}`),
        ]);
        expect(pathsOf({ depth: 2 })).toContain('posts.author.full_name');
    });

    it('offers what `include` names, in its order, less what `exclude` names', () => {
        const include = ['author.posts.title', 'author', 'title'];
        expect(pathsOf({ include, depth: 1, exclude: ['author.password', 'author.id'] }, 'posts')).toEqual([
            'author.posts.title',
            'author',
            'author.full_name',
            'author.posts',
            'title',
        ]);
        expect(pathsOf({ depth: 2, exclude: ['posts', 'password'] })).toEqual(['id', 'full_name']);
    });

    it('takes `exclude` as paths, and `*.name` as that name by every path', () => {
        const passwords = exclude => pathsOf({ depth: 2, exclude }).filter(path => path.endsWith('password'));
        expect(passwords(['password'])).toEqual(['posts.author.password', 'posts.userByEditor.password']);
        expect(passwords(['*.password'])).toEqual([]);
    });

    it('lays overrides over what it inferred', () => {
        const overrides = {
            views: { label: 'Hits' },
            title: textFilter({ operators: ['q'] }),
            own: textFilter(),
        };
        const { views, title, own } = filtersFromSchema(blog, 'posts', { overrides });
        expect([views.label, operatorsOf(views)]).toEqual(['Hits', operatorsOf(config.views)]);
        expect([title.nullable, operatorsOf(title), operatorsOf(own)]).toEqual([false, 'q', 'eq neq q']);
    });

    it.each([
        [{ exclude: ['pasword'] }, 'no field "pasword"'],
        [{ exclude: ['*.pasword'] }, 'no field "*.pasword"'],
        [{ include: ['posts.nope'] }, 'no field "posts.nope"'],
        [{ include: ['posts.remote'] }, 'no filter on "posts.remote"'],
        [{ overrides: { nope: { label: 'A' } } }, 'no field "nope"'],
        [{ depth: Infinity }, 'whole number'],
    ])('refuses %j', (options, message) => expect(() => pathsOf(options)).toThrow(message));

    it('refuses a resource that the schema lacks', () => {
        expect(() => filtersFromSchema(blog, 'nope')).toThrow('no list of "nope"');
    });
});

describe('on the schema of json-graphql-server', () => {
    const require = createRequire(import.meta.url);
    const schema = require('json-graphql-server/node').jsonSchemaBuilder({
        posts: [
            {
                id: 1,
                title: 'a',
                score: 1.5,
                on: true,
                at: '2024-03-10T00:00:00.000Z',
                user_id: 1,
                tag_ids: [1],
            },
        ],
        users: [{ id: 1, name: 'b' }],
        tags: [{ id: 1 }],
    });
    const config = filtersFromSchema(schema, 'Post', { depth: 1 });

    it('offers only what that server can answer', () => {
        expect(
            Object.entries(config).map(([path, each]) => `${path} ${each.type}: ${operatorsOf(each)}`),
        ).toEqual([
            'id id: eq neq eq_any',
            'title text: eq neq',
            'score number: eq neq lt lte gt gte between',
            'on boolean: eq',
            'at datetime: eq lt lte gt gte between within',
            'user_id id: eq neq',
            'tag_ids id: inc',
        ]);
        for (const filter of offeredKeys(config)) {
            const query = toSimpleGraphql(filter, { schema, resource: 'Post' });
            expect(() =>
                require('graphql').coerceInputValue(query, schema.getType('PostFilter')),
            ).not.toThrow();
        }
    });

    it('makes references of foreign keys', () => {
        expect([config.user_id, config.tag_ids].map(each => each.built.picker.reference)).toEqual([
            'User',
            'Tag',
        ]);
    });
});

describe.skipIf(!hasRealSchemas)('graphql-js accepts every offered key, with no null operand', () => {
    const depth = Number(process.env.SCHEMA_DEPTH ?? 0);

    // The tables, then the fields and the keys at depths 0 and 1.
    it.each([
        ['carnet-de-bord', 49, [414, 2292], [2402, 14137]],
        ['onlydust-marketplace', 43, [378, 1485], [2577, 10338]],
        ['worldcoin-developer-portal', 35, [362, 902], [2705, 6883]],
    ])('for every table of %s', { timeout: 300_000 }, (name, tableCount, fieldCounts, keyCounts) => {
        const schema = realSchema(name);
        const tables = tablesOf(schema);
        let [fields, keys] = [0, 0];
        for (const [resource, where] of tables) {
            const config = filtersFromSchema(schema, resource, { depth });
            // Nothing can be asked of JSON, or of bytes, that are never null.
            const isOpaque = key => /^(jsonb?|bytea)!$/.test(schema.getType(resource).getFields()[key].type);
            const filterable = Object.keys(where.getFields()).filter(
                key => !/^_(and|or|not)$|_aggregate$/.test(key) && !isOpaque(key),
            );
            expect(Object.keys(config)).toEqual(expect.arrayContaining(filterable));
            fields += Object.keys(config).length;
            for (const filter of offeredKeys(config)) {
                const variable = toHasura(filter, { schema, resource, fields: config });
                coerceInputValue(variable, where);
                // A null inside a JSON document is no operand.
                if (/[:[,]null/.test(JSON.stringify(variable).replace(/"_contained(_i|I)n":\[null\]/, '')))
                    expect.fail(`${JSON.stringify(filter)} gives a null`);
                keys++;
            }
        }
        expect([tables.size, fields, keys]).toEqual([tableCount, fieldCounts[depth], keyCounts[depth]]);
    });
});
