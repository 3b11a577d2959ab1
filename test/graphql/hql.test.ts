import { createRequire } from 'node:module';
import { introspectionFromSchema, parse, print, validate } from 'graphql';
import byDefault, { createHql, hql } from 'ra-stacked-filters/hql';
import { describe, expect, it } from 'vitest';
import { blog } from './blogSchema.js';
import { hasRealSchemas, realSchema } from './realSchemas.js';

const { gql } = createRequire(import.meta.url)('@apollo/client');

const expectSame = (document, text: string) => expect(print(document)).toBe(print(parse(text)));

describe('hql', () => {
    it('is the default export too', () => expect(byDefault).toBe(hql));

    it.each([
        [
            'limit: 10, id_eq: $id, type_id_gte: 22, type_id_in: [72], category_ord: asc',
            'limit: 10, where: { id: { _eq: $id }, type_id: { _gte: 22, _in: [72] } }, order_by: [{ category: asc }]',
        ],
        ['b_order: desc, a_ord: $dir', 'order_by: [{ b: desc }, { a: $dir }]'],
        ['a_in: [$x, 2], b_like: "c_eq: 1, %"', 'where: { a: { _in: [$x, 2] }, b: { _like: "c_eq: 1, %" } }'],
        ['logged_in_eq: true, _in: 1, login: 2', 'where: { logged_in: { _eq: true } }, _in: 1, login: 2'],
        ['args: { a_eq: 1 }, where: $w', 'args: { a_eq: 1 }, where: $w'],
        ['where: { b: { _eq: 2 } }, a_eq: 1', 'where: { b: { _eq: 2 }, a: { _eq: 1 } }'],
        ['a_eq: 1, where: { a: { _eq: 2 } }', 'where: { _and: [{ a: { _eq: 2 } }, { a: { _eq: 1 } }] }'],
        [
            'a_eq: 1, where: null, order_by: null, a_ord: asc',
            'where: { a: { _eq: 1 } }, order_by: [{ a: asc }]',
        ],
        ['a_ord: asc, order_by: { b: asc }, c_ord: desc', 'order_by: [{ a: asc }, { b: asc }, { c: desc }]'],
        ['orderBy: [{ b: ASC }], c_ord: DESC', 'orderBy: [{ b: ASC }, { c: DESC }]'],
    ])('rewrites (%s)', (flat, nested) =>
        expectSame(hql(`{ t(${flat}) { id } }`), `{ t(${nested}) { id } }`),
    );

    it.each('eq neq gt gte lt lte in nin like nlike ilike nilike similar nsimilar'.split(' '))(
        'knows %s',
        suffix => {
            expectSame(hql`{ t(a_b_${suffix}: $v) }`, `{ t(where: { a_b: { _${suffix}: $v } }) }`);
        },
    );

    it.each(['query', 'mutation', 'subscription'])(
        'rewrites each field of a %s by itself, and no directive',
        operation => {
            expectSame(
                hql`${operation} { x: t(a_eq: 1) @live(b_in: 1) { ... on t { u(b_ord: asc) } } y: t(c_lt: 2) z: t }`,
                `${operation} {
                x: t(where: { a: { _eq: 1 } }) @live(b_in: 1) { ... on t { u(order_by: [{ b: asc }]) } }
                y: t(where: { c: { _lt: 2 } }) z: t
            }`,
            );
        },
    );

    it('gives one document for one source, and tells strings apart that differ only in spaces', () => {
        expect(hql`{ t(a_eq: "a b") }`).toBe(hql('{ t(a_eq: "a b") }'));
        expect(print(hql`{ t(a_eq: "a,  b") }`)).toContain('"a,  b"');
    });

    it.each(['a_eq: null', 'a_nin: [1, null]'])('refuses the null operand of %s', flat => {
        expect(() => hql(`mutation { delete_t(${flat}) { id } }`)).toThrow('{ a: { _is_null: true } }');
    });

    it('refuses an argument that is given twice', () => {
        expect(() => hql`{ x: t(a_eq: 1, a_eq: 2) }`).toThrow('on "x", "a_eq" is given twice');
    });
});

describe('a fragment', () => {
    const flat = 'fragment F on users { posts(id_eq: 1) { id } }';
    const nested = 'fragment F on users { posts(where: { id: { _eq: 1 } }) { id } }';

    it.each([
        ['hql', hql(flat)],
        ['gql', gql(flat)],
        ['generated code', parse(flat, { noLocation: true })],
        ['a string', flat],
    ])('from %s is rewritten, kept once and left unchanged', (_origin, fragment) => {
        const before = JSON.stringify(fragment);
        expectSame(hql`{ people { ...F } } ${fragment} ${fragment}`, `{ people { ...F } } ${nested}`);
        expect(JSON.stringify(fragment)).toBe(before);
    });

    it('from hql arrives rewritten in gql', () => {
        const document = gql`
            ${hql`fragment G on users { posts(id_eq: 1) { id } }`}
        `;
        expectSame(document, nested.replace('F', 'G'));
    });
});

describe('a variable as `where` or `order_by`', () => {
    it.each([
        ['posts_exp!', 'posts_exp!'],
        ['posts_exp', 'posts_exp = {}'],
        ['posts_exp = null', 'posts_exp = {}'],
        ['posts_exp = { id: { _eq: 2 } }', 'posts_exp = { id: { _eq: 2 } }'],
    ])('of type %s is ANDed', (given, settled) => {
        const document = hql`query ($w: ${given}) { posts(where: $w, id_gt: 1) { id } }`;
        expectSame(
            document,
            `query ($w: ${settled}) { posts(where: { _and: [$w, { id: { _gt: 1 } }] }) { id } }`,
        );
        expect(validate(blog, document)).toEqual([]);
    });

    it('is followed into fragments, for the operations that use them', () => {
        const fragment = hql`fragment P on users { posts(where: $w, id_gt: 1) { id } }`;
        const document = hql`
            query A($w: posts_exp) { people { ...P } }
            query B($w: posts_exp) { posts(where: { _not: $w }) { id } }
            ${fragment}`;
        expect(print(document).match(/query .*\)/g)).toEqual([
            'query A($w: posts_exp = {})',
            'query B($w: posts_exp)',
        ]);
        expect(validate(blog, document)).toEqual([]);
    });

    it('joins the order if it is one required object', () => {
        const document = hql`query ($o: ordering!) { posts(order_by: $o, id_ord: asc) { id } }`;
        expect(print(document)).toContain('order_by: [$o, {id: asc}]');
        expect(validate(blog, document)).toEqual([]);
    });

    it.each([
        ['query ($o: [ordering!]!) { posts(order_by: $o, id_ord: asc) { id } }', /\$o .* cannot join lists/],
        ['query ($o: ordering) { posts(order_by: $o, id_ord: asc) { id } }', /\$o .* Make it required/],
        [
            'query ($w: posts_exp) { a: posts(where: $w, id_eq: 1) { id } posts(where: { _not: $w }) { id } }',
            /\$w .* Make it required/,
        ],
    ])('is refused in %s', (text, message) => expect(() => hql(text)).toThrow(message));
});

describe('createHql', () => {
    const text = `
        { people(sort_order: 1, id_neq: 1) { ... on users { posts(logged_in: true, id_in: [1]) { id } } ...L } }
        subscription { posts(logged_in: true) { id } }
        fragment L on users { posts(logged_in: true) { id } }`;
    const expected = text
        .replace('id_neq: 1', 'where: { id: { _neq: 1 } }')
        .replace('id_in: [1]', 'where: { id: { _in: [1] } }');

    it.each([
        ['a schema', { schema: blog }],
        ['an introspection result', { schema: introspectionFromSchema(blog) }],
        ['exceptions', { except: ['sort_order', 'posts.logged_in'] }],
    ])('leaves real arguments alone, given %s', (_what, options) => {
        expectSame(createHql(options)(text), expected);
        expect(print(hql(text))).toContain('logged: {_in: true}');
    });

    it('keeps an exception to its field', () => {
        expectSame(createHql({ except: ['u.a_in'] })`{ t(a_in: 1) }`, '{ t(where: { a: { _in: 1 } }) }');
    });

    it('refuses a flat argument on a field that has no `where`', () => {
        expect(() => createHql({ schema: blog })`{ post(id_eq: 1) { id } }`).toThrow('"id_eq" needs `where`');
    });
});

describe.skipIf(!hasRealSchemas)('on a real schema', () => {
    it.each([
        [
            'carnet-de-bord',
            `query ($w: notebook_bool_exp, $id: uuid, $dir: order_by) {
                notebook(where: $w, id_neq: $id, createdAt_ord: $dir) { members(active_eq: true, id_ord: asc) { id } }
                n: beneficiary_aggregate(lastname_ilike: "a%", firstname_nsimilar: "b") { aggregate { count } }
            }`,
        ],
        [
            'worldcoin-developer-portal',
            'mutation { delete_app(id_in: ["a"], name_nlike: "b") { affected_rows } }',
        ],
        [
            'worldcoin-developer-portal',
            'subscription { app(created_at_gte: "2024-01-01", name_order: desc) { id } }',
        ],
        [
            'onlydust-marketplace',
            '{ githubUsers(login_ilike: "a%", id_gt: 1, login_ord: asc, id_ord: DESC) { id } }',
        ],
    ])('the output validates against %s', (name, text) => {
        const schema = realSchema(name);
        expect(validate(schema, parse(text))).not.toEqual([]);
        expect(validate(schema, createHql({ schema })(text))).toEqual([]);
    });
});
