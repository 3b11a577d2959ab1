import { buildSchema, introspectionFromSchema } from 'graphql';
import { toHasura, withHasuraFilters } from 'ra-stacked-filters/hasura';
import { describeGraphql, tableOptions } from 'ra-stacked-filters/schema';
import { describe, expect, it } from 'vitest';
import { blog } from './blogSchema.js';
import { hasRealSchemas, realSchema } from './realSchemas.js';

const SCALARS = ['Int', 'String', 'bigint', 'uuid'];

/** A schema of Hasura's shape. The first member of each table is its key, and the lists stand under `root`. */
function hasura(tables: Record<string, string>, root = (lists: string) => `type Query { ${lists} }`) {
    const inputs = (members: string) => members.replace(/: \[?(\w+)[\]!]*/g, ': $1_exp');
    const entries = Object.entries(tables);
    const lists = entries.map(([name, members]) => {
        const [key] = /\w+: \w+/.exec(members)!;
        return `${name}(where: ${name}_exp): [${name}!]! ${name}_by_pk(${key}!): ${name}`;
    });
    return buildSchema(`
        scalar bigint scalar uuid enum kind { a b } input kind_exp { _eq: kind }
        ${SCALARS.map(type => `input ${type}_exp { _eq: ${type} _gte: ${type} }`)}
        ${entries.map(([name, members]) => `type ${name} { ${members} } input ${name}_exp { _and: [${name}_exp!] ${inputs(members)} }`)}
        ${root(lists.join(' '))}`);
}

const referencesIn = (catalog): string[] =>
    Object.entries(catalog).flatMap(([resource, { columns }]) =>
        Object.entries(columns).flatMap(([name, { reference }]) =>
            reference ? `${resource}.${name}>${reference}` : [],
        ),
    );

it('reads columns, relations and what has no filter, from either form of schema', () => {
    const catalog = describeGraphql(blog);
    expect(describeGraphql({ data: introspectionFromSchema(blog) })).toStrictEqual(
        JSON.parse(JSON.stringify(catalog)),
    );
    expect(catalog.posts).toMatchObject({
        key: ['id'],
        columns: { status: { values: ['draft', 'live'] }, tags: { array: true }, title: { nullable: false } },
        relations: { author: { resource: 'users', many: false } },
        skipped: { remote: 'the schema has no filter on it' },
    });
    expect(toHasura({ 'posts.views_gte': 1.5 }, tableOptions(catalog, 'users', { depth: 1 }))).toEqual({
        posts: { views: { _gte: 2 } },
    });
});

describe('a foreign key', () => {
    const others = {
        users: 'id: bigint!',
        countries: 'code: String!',
        profiles: 'id: Int! post_id: Int post: posts',
        blogs: 'id: Int! posts: [posts!]!',
        kinds: 'name: String!',
    };

    it.each([
        ['author_id: Int author: users', 'author_id>users'],
        ['editor: Int userByEditor: users', 'editor>users'],
        ['userId: Int owner: users', 'userId>users'],
        ['country_code: String origin: countries', 'country_code>countries'],
        ['first_user_id: Int user: users', 'first_user_id>users'],
        [
            'created_by: Int creator: users updated_by: Int updater: users',
            'created_by>users updated_by>users',
        ],
        ['sender_id: Int user: users payee: Int userByPayee: users', 'sender_id>users payee>users'],
        ['external_user_id: Int ship_via: Int user: users', 'ship_via>users'],
        ['first_id: Int user: users blog: blogs', ''],
        ['fkUser: Int user: users', 'fkUser>users'],
        ['blog_id: Int', 'blog_id>blogs'],
        ['user_id: Int', ''],
        ['author_id: uuid author: users old_user_id: Int', ''],
        ['first_user_id: Int last_user_id: Int user: users', ''],
        ['stripe_profile_id: Int profile: profiles', ''],
        ['name: String sort: kind sortKind: kinds', ''],
    ])('among %s is %j', (members, expected) => {
        const found = referencesIn(describeGraphql(hasura({ posts: `id: Int! ${members}`, ...others })));
        expect(found.flatMap(each => /^posts\.(.*)/.exec(each)?.[1] ?? []).join(' ')).toBe(expected);
    });

    it("is not a table's own key, though that is named after the table", () => {
        const Employee = 'EmployeeId: Int! ReportsTo: Int Employee: Employee Employees: [Employee!]!';
        expect(referencesIn(describeGraphql(hasura({ Employee })))).toEqual(['Employee.ReportsTo>Employee']);
    });

    it('is found where two tables point to each other', () => {
        const store = 'id: Int! manager_staff_id: Int staff: staff staffs: [staff!]!';
        const found = referencesIn(
            describeGraphql(hasura({ store, staff: 'id: Int! store_id: Int store: store' })),
        );
        expect(found).toEqual(['store.manager_staff_id>staff', 'staff.store_id>store']);
    });

    // A schema does not say which are right. That these are is model-labelled, from the schemas' own names and types.
    it.skipIf(!hasRealSchemas).each([
        ['carnet-de-bord', 54, 'notebook_situation.deletedBy>account'],
        ['onlydust-marketplace', 49, 'PaymentRequests.recipientId>GithubUsers'],
        ['worldcoin-developer-portal', 19, 'action_v4.rp_id>rp_registration'],
    ])('is found in %s %i times', (name, count, hard) => {
        const found = referencesIn(describeGraphql(realSchema(name)));
        expect(found).toHaveLength(count);
        expect(found).toContain(hard);
    });
});

describe('a table under a namespace field', () => {
    const schema = hasura(
        { trips: 'id: Int! route_id: Int route: routes', routes: 'id: bigint!' },
        lists =>
            `type inner { ${lists} } type outer { timetables: inner again: outer } type Query { city: outer }`,
    );

    it('is in the catalog, with its keys', () => {
        expect(referencesIn(describeGraphql(schema))).toEqual(['trips.route_id>routes']);
    });

    it('is translated by its types, and described to the form', async () => {
        const provider = withHasuraFilters({ getList: async (_name, params) => params }, { schema });
        const { customFilters } = await provider.getList('trips', { filter: { 'route.id_gte': '1.5' } });
        expect(customFilters).toEqual([{ route: { id: { _gte: 2 } } }]);
        expect(Object.keys((await provider.getFilterCapabilities('trips')).fields!)).toEqual([
            'id',
            'route_id',
        ]);
    });
});
