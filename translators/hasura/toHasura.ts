import { FilterError, quote } from '../../src/core/errors.js';
import { parseFilter } from '../../src/core/parseFilter.js';
import type { Backend, Translator } from '../../src/translate/backend.js';
import { translateTree } from '../../src/translate/defineTranslator.js';
import { likePattern, type TextCondition } from '../../src/translate/like.js';
import type { SerializedCondition } from '../../src/core/serialize.js';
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
        // V8 builds `{ [name]: … }` several times slower once it has seen many names.
        const part: BoolExp = {};
        part[field.column] = spelled;
        return part;
    }

    function range(condition: SerializedCondition<'range'>): BoolExp | undefined {
        const { gt, gte, lt, lte } = condition.value;
        const tests: BoolExp = {};
        if (gt !== undefined) tests._gt = gt;
        if (gte !== undefined) tests._gte = gte;
        if (lt !== undefined) tests._lt = lt;
        if (lte !== undefined) tests._lte = lte;
        return column(condition, tests);
    }

    const like = (leaf: TextCondition) => column(leaf, { _ilike: likePattern(leaf) });
    const unlike = (leaf: TextCondition) => column(leaf, { _nilike: likePattern(leaf) });

    return {
        name: 'Hasura',
        and: allOf,
        or: anyOf,
        not: part => ({ _not: part }),
        related: ({ name, path }, part = {}) =>
            !table || inputAt(path)?._and ? { [name]: part } : undefined,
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

const schemaless = /* @__PURE__ */ hasura();

/**
 * Translates a filter to a Hasura `bool_exp`. Given `schema` and `resource`, it needs no `fields`.
 *
 * @example
 * toHasura({ views_gt: 10 }); // { views: { _gt: 10 } }
 */
export const toHasura: Translator<BoolExp, SchemaOptions> = (filter, options = {}) => {
    const [typed, table] = withSchema(options, 'where');
    return translateTree(parseFilter(filter, typed), table ? hasura(table) : schemaless);
};
