import { buildSchema } from 'graphql';

const comparison = (type: string, more = '') => `input ${type}_comparison_exp {
    ${`_eq _neq _gt _gte _lt _lte ${more}`.replace(/\w+/g, `$&: ${type}`)} _in: [${type}!] _is_null: Boolean
}`;

/** What Hasura would derive from two of the playground's tables, as far as filters go. */
export const hasuraSchema = buildSchema(`
    scalar date
    enum baseline_enum { high low limited }
    ${comparison('String', '_ilike _nilike')}
    ${['Int', 'Boolean', 'date', 'baseline_enum'].map(type => comparison(type)).join('\n')}

    type features {
        name: String!
        baseline: baseline_enum!
        baseline_low_date: date
        chrome_version: Int
        discouraged: Boolean!
        first_browser_id: String
        first_browser: browsers
    }
    input features_bool_exp {
        _and: [features_bool_exp!] _or: [features_bool_exp!] _not: features_bool_exp
        name: String_comparison_exp
        baseline: baseline_enum_comparison_exp
        baseline_low_date: date_comparison_exp
        chrome_version: Int_comparison_exp
        discouraged: Boolean_comparison_exp
        first_browser_id: String_comparison_exp
    }

    type browsers { id: String! name: String! }
    input browsers_bool_exp { id: String_comparison_exp name: String_comparison_exp }

    type Query {
        features(where: features_bool_exp): [features!]!
        browsers(where: browsers_bool_exp): [browsers!]!
    }
`);
