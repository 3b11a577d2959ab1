import { buildSchema } from 'graphql';

const compare = (name: string, type: string, operators = '_eq _neq _gt _gte _lt _lte') =>
    `input ${name}_exp { ${operators.replace(/\w+/g, `$&: ${type}`)} _in: [${type}!] _is_null: Boolean }`;

const logic = (name: string) => `_and: [${name}_exp!] _or: [${name}_exp!] _not: ${name}_exp`;
const list = (name: string, more = '') =>
    `(where: ${name}_exp, order_by: [ordering!], limit: Int ${more}): [${name}!]!`;

/** A small schema of Hasura's shape. Its text has no `_nilike`, and `remote` cannot be filtered. */
export const blog = buildSchema(`
    scalar uuid scalar date scalar timestamptz scalar jsonb scalar numeric scalar currency
    enum status { draft live }
    enum order_by { asc desc }
    input ordering { id: order_by title: order_by views: order_by }
    ${compare('text', 'String', '_eq _neq _gt _gte _lt _lte _ilike')}
    ${compare('status', 'status', '_eq _neq')}
    ${compare('tags', '[String!]', '_eq _neq _contains')}
    ${compare('jsonb', 'jsonb', '_eq _neq _contains')}
    ${['Int', 'Boolean', 'uuid', 'date', 'timestamptz', 'numeric', 'currency'].map(type => compare(type, type))}
    type posts {
        id: Int! title: String! views: Int! views_lt: Int score: numeric published: Boolean! status: status
        day: date created_at: timestamptz tags: [String!] meta: jsonb paid_in: currency remote: String
        author_id: uuid author: users editor: uuid userByEditor: users
    }
    input posts_exp {
        ${logic('posts')}
        id: Int_exp title: text_exp views: Int_exp views_lt: Int_exp score: numeric_exp published: Boolean_exp
        status: status_exp day: date_exp created_at: timestamptz_exp tags: tags_exp meta: jsonb_exp
        paid_in: currency_exp author_id: uuid_exp author: users_exp editor: uuid_exp userByEditor: users_exp
    }
    type users { id: uuid! password: String full_name: String! posts${list('posts', 'logged_in: Boolean')} }
    input users_exp { ${logic('users')} id: uuid_exp password: text_exp full_name: text_exp posts: posts_exp }
    type Query { posts${list('posts')} people${list('users', 'sort_order: Int')} post(id: Int!): posts }
    type Subscription { posts${list('posts', 'logged_in: Boolean')} }
`);
