import { entry } from '../../src/model/entry.js';
import { FilterError, quote } from '../../src/model/errors.js';
import { parseFilter } from '../../src/model/parseFilter.js';
import type { Backend, Translator } from '../core/backend.js';
import { translateTree } from '../core/defineTranslator.js';
import { likePattern, type TextCondition } from '../core/like.js';
import type { SerializedCondition } from '../core/serialize.js';
import { withSchema, type SchemaOptions } from '../schema/schemaFields.js';
import { membersAt, type Table } from '../schema/table.js';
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
        return offered && Object.keys(spelled).some(name => !offered[name])
            ? undefined
            : entry(field.column, spelled);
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

    const test = (operator: string, operand?: unknown) => (condition: SerializedCondition) =>
        column(condition, entry(operator, operand ?? condition.value));
    const texts = (operator: string) => {
        const like = (condition: TextCondition) => test(operator, likePattern(condition))(condition);
        return { q: like, starts_with: like, ends_with: like };
    };

    return {
        name: 'Hasura',
        and: allOf,
        or: anyOf,
        not: part => ({ _not: part }),
        related: ({ name, path }, part = {}) =>
            !table || inputAt(path)?._and ? { [name]: part } : undefined,
        nullIsUnknown: true,
        operators: {
            eq: test('_eq'),
            eq_any: test('_in'),
            range,
            ...texts('_ilike'),
            not_null: test('_is_null', false),
            inc: test('_contains'),
            // Hasura has no overlap operator, and `_has_keys_any` misses numbers.
            inc_any: null,
            not_empty: test('_neq', []),
        },
        // No `_nin`: v3's Postgres connector lacks it, while `_not` around `_in` works on v2 and v3.
        negated: {
            eq: test('_neq'),
            ...texts('_nilike'),
            not_null: test('_is_null'),
            not_empty: test('_eq', []),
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
