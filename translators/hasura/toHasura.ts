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
    function column({ key, field }: SerializedCondition, tests: [string, unknown][]): BoolExp | undefined {
        const offered = inputAt(field.path);
        if (table && !offered && field.path !== 'id') {
            throw new FilterError(
                'unknown_field',
                key,
                `the schema has no column ${quote(field.path)}. Check the key.`,
            );
        }
        const spelled: BoolExp = {};
        for (const [operator, operand] of tests) {
            // The graphql-default naming convention respells only this one of those used here.
            const name = operator === 'is_null' && offered?._isNull ? '_isNull' : `_${operator}`;
            if (offered && !offered[name]) return undefined;
            spelled[name] = operand;
        }
        return { [field.column]: spelled };
    }

    const test = (operator: string, operand?: unknown) => (condition: SerializedCondition) =>
        column(condition, [[operator, operand ?? condition.value]]);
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
            eq: test('eq'),
            eq_any: test('in'),
            range: condition => column(condition, Object.entries(condition.value)),
            ...texts('ilike'),
            not_null: test('is_null', false),
            inc: test('contains'),
            // Hasura has no overlap operator, and `_has_keys_any` misses numbers.
            inc_any: null,
            not_empty: test('neq', []),
        },
        // No `_nin`: v3's Postgres connector lacks it, while `_not` around `_in` works on v2 and v3.
        negated: {
            eq: test('neq'),
            ...texts('nilike'),
            not_null: test('is_null'),
            not_empty: test('eq', []),
        },
    };
}

/**
 * Translates a filter to a Hasura `bool_exp`. Given `schema` and `resource`, it needs no `fields`.
 *
 * @example
 * toHasura({ views_gt: 10 }); // { views: { _gt: 10 } }
 */
export const toHasura: Translator<BoolExp, SchemaOptions> = (filter, options = {}) => {
    const [typed, table] = withSchema(options, 'where');
    return translateTree(parseFilter(filter, typed), hasura(table));
};
