import type { Backend, Translator } from '../core/backend.js';
import { defineTranslator } from '../core/defineTranslator.js';
import { likePattern, type TextCondition } from '../core/like.js';
import type { SerializedCondition } from '../core/serialize.js';
import { allOf, anyOf, type BoolExp } from './boolExp.js';

const column = ({ field }: SerializedCondition, tests: BoolExp): BoolExp => ({ [field.column]: tests });

const like = (condition: TextCondition): BoolExp => column(condition, { _ilike: likePattern(condition) });
const unlike = (condition: TextCondition): BoolExp => column(condition, { _nilike: likePattern(condition) });

function range(condition: SerializedCondition<'range'>): BoolExp {
    const tests: BoolExp = {};
    for (const [bound, value] of Object.entries(condition.value)) tests[`_${bound}`] = value;
    return column(condition, tests);
}

const hasura: Backend<BoolExp> = {
    name: 'Hasura',
    and: allOf,
    or: anyOf,
    not: part => ({ _not: part }),
    related: ({ name }, part = {}) => ({ [name]: part }),
    nullIsUnknown: true,
    operators: {
        eq: condition => column(condition, { _eq: condition.value }),
        eq_any: condition => column(condition, { _in: condition.value }),
        range,
        q: like,
        starts_with: like,
        ends_with: like,
        not_null: condition => column(condition, { _is_null: false }),
        inc: condition => column(condition, { _contains: condition.value }),
        // Hasura has no overlap operator, and `_has_keys_any` misses numbers.
        inc_any: null,
        not_empty: condition => column(condition, { _neq: [] }),
    },
    // No `_nin`: v3's Postgres connector lacks it, while `_not` around `_in` works on v2 and v3.
    negated: {
        eq: condition => column(condition, { _neq: condition.value }),
        q: unlike,
        starts_with: unlike,
        ends_with: unlike,
        not_null: condition => column(condition, { _is_null: true }),
        not_empty: condition => column(condition, { _eq: [] }),
    },
};

/**
 * Translates a filter to a Hasura `bool_exp`.
 *
 * @example
 * toHasura({ views_gt: 10 }); // { views: { _gt: 10 } }
 */
export const toHasura: Translator<BoolExp> = /* @__PURE__ */ defineTranslator(hasura);
