import { boundsOf } from '../../src/core/bounds.js';
import { FilterError, quote } from '../../src/core/errors.js';
import { parseFilter } from '../../src/core/parseFilter.js';
import type { Backend, Translator } from '../../src/translate/backend.js';
import { translateTree } from '../../src/translate/translateTree.js';
import { likePattern, type TextCondition } from '../../src/translate/like.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { withSchema, type SchemaOptions } from '../../src/schema/graphql/schemaFields.js';
import { membersAt, type Table } from '../../src/schema/graphql/table.js';
import { allOf, anyOf, type BoolExp } from './boolExp.js';

function hasura(table?: Table): Backend<BoolExp> {
    const inputAt = (path: string) => table && membersAt(table.types, table.input, path.split('.'));

    /** Undefined where the schema lacks one of the operators on this column. */
    function column({ key, field }: SerializedCondition, tests: BoolExp): BoolExp | undefined {
        const offered = inputAt(field.path);
        if (table && !offered && field.path !== 'id') {
            throw new FilterError(
                'unknown_field',
                key,
                `the schema has no column ${quote(field.path)}. Check the key.`,
            );
        }
        // The graphql-default naming convention respells only this one of those used here.
        const spelled = offered?._isNull && '_is_null' in tests ? { _isNull: tests._is_null } : tests;
        if (offered && Object.keys(spelled).some(name => !offered[name])) return undefined;
        return { [field.column]: spelled };
    }

    function range(condition: SerializedCondition<'range'>): BoolExp | undefined {
        const tests = boundsOf(condition.value).map(([bound, limit]) => [`_${bound}`, limit]);
        return column(condition, Object.fromEntries(tests));
    }

    const like = (leaf: TextCondition) => column(leaf, { _ilike: likePattern(leaf) });
    const unlike = (leaf: TextCondition) => column(leaf, { _nilike: likePattern(leaf) });

    return {
        name: 'Hasura',
        and: allOf,
        or: anyOf,
        not: part => ({ _not: part }),
        related({ name, path }, part = {}) {
            // The input of a relation is a bool_exp, while that of a column has no `_and`.
            const isRelation = !table || inputAt(path)?._and;
            return isRelation ? { [name]: part } : undefined;
        },
        nullIsUnknown: true,
        operators: {
            eq: leaf => column(leaf, { _eq: leaf.value }),
            eq_any: leaf => column(leaf, { _in: leaf.value }),
            range,
            q: like,
            starts_with: like,
            ends_with: like,
            not_null: leaf => column(leaf, { _is_null: false }),
            inc: leaf => column(leaf, { _contains: leaf.value }),
            // Hasura has no overlap operator, and `_has_keys_any` misses numbers.
            inc_any: null,
            not_empty: leaf => column(leaf, { _neq: [] }),
        },
        // No `_nin`: v3's Postgres connector lacks it, while `_not` around `_in` works on v2 and v3.
        negated: {
            eq: leaf => column(leaf, { _neq: leaf.value }),
            q: unlike,
            starts_with: unlike,
            ends_with: unlike,
            not_null: leaf => column(leaf, { _is_null: true }),
            not_empty: leaf => column(leaf, { _eq: [] }),
        },
    };
}

/**
 * Translates a filter to a Hasura `bool_exp`. Given `schema` and `resource`, it needs no `fields`.
 *
 * @example
 * toHasura({ views_gt: 10 }); // { views: { _gt: 10 } }
 */
export const toHasura: Translator<BoolExp, SchemaOptions> = (filter, given = {}) => {
    const options = withSchema(given, 'where');
    return translateTree(parseFilter(filter, options), hasura(options.schemaTable), options);
};
