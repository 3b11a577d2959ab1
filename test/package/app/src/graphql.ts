import { buildSchema, validate, valueFromASTUntyped, visit, type DocumentNode } from 'graphql';
import { filtersFromSchema } from 'ra-stacked-filters/graphql';
import { toHasura } from 'ra-stacked-filters/hasura';
import { createHql } from 'ra-stacked-filters/hql';

const schema = buildSchema(`
    scalar timestamptz
    type posts { views: Int! at: timestamptz }
    input Int_comparison_exp { _eq: Int _gt: Int _lt: Int }
    input timestamptz_comparison_exp { _gte: timestamptz _lt: timestamptz }
    input posts_bool_exp { _and: [posts_bool_exp!] views: Int_comparison_exp at: timestamptz_comparison_exp }
    type query_root { posts(where: posts_bool_exp, sort_order: String): [posts!]! }
    type mutation_root { delete_posts(where: posts_bool_exp, keep_in: String): Int }
    schema { query: query_root mutation: mutation_root }
`);

function argumentsOf(document: DocumentNode): Record<string, unknown> {
    const found: Record<string, unknown> = {};
    visit(document, {
        Argument({ name, value }) {
            found[name.value] = valueFromASTUntyped(value);
        },
    });
    return found;
}

/** Only the schema says that `sort_order` and `keep_in` are real arguments, and that `at` is a timestamp. */
export function answers() {
    const hql = createHql({ schema });
    const query = hql`query ($and: posts_bool_exp) { posts(where: $and, views_gt: 10) { views } }`;
    const fields = Object.entries(filtersFromSchema(schema, 'posts'));
    return {
        invalid: validate(schema, query).map(String),
        arguments: argumentsOf(hql`{ posts(views_gt: 10, sort_order: "new") { views } }`),
        changed: argumentsOf(hql`mutation { delete_posts(views_lt: 1, keep_in: "trash") }`),
        types: Object.fromEntries(fields.map(([name, { type }]) => [name, type])),
        where: toHasura({ at_eq: '2024-03-10' }, { schema, resource: 'posts', timeZone: 'Europe/Berlin' }),
    };
}
