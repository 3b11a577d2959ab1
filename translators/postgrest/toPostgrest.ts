import { boundsOf } from '../../src/core/bounds.js';
import type { TranslateOptions } from '../../src/core/options.js';
import type { Backend, Spellings, Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import type { TextCondition } from '../../src/translate/like.js';
import { checkSeconds } from '../../src/translate/precision.js';
import { regexPattern } from '../../src/translate/regex.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { embed, group, quote, test, text, type Clause } from './clause.js';

/**
 * What `toPostgrest` takes beside the filter.
 *
 * @example
 * const options: PostgrestOptions = { select: 'id,title' };
 */
export interface PostgrestOptions extends TranslateOptions {
    /** The request's columns. Give them here, since a filter on a relation adds to `select`. Default: `*`. */
    select?: string;
}

/** The same spellings serve for negation, with `not.` in front of the operator. */
function spellings(not: '' | 'not.'): Spellings<Clause> {
    const operand = (condition: SerializedCondition, value: unknown) => {
        checkSeconds(condition, value, 6);
        return text(value);
    };
    const list = (condition: SerializedCondition, values: unknown[]) =>
        values.map(value => quote(operand(condition, value))).join();
    const compare = (condition: SerializedCondition, operator: string, value: unknown) =>
        test(condition.field.column, not + operator, operand(condition, value));
    // `ilike` has no way to look for a `*`.
    const search = (condition: TextCondition) => compare(condition, 'imatch', regexPattern(condition));
    const array = (operator: string) => (condition: SerializedCondition<'inc' | 'inc_any'>) =>
        test(condition.field.column, not + operator, `{${list(condition, condition.value)}}`);
    return {
        eq: condition => compare(condition, 'eq', condition.value),
        eq_any(condition) {
            // `in.("")` is read as an empty list.
            if (condition.value.length === 1) return compare(condition, 'eq', condition.value[0]);
            const items = `(${list(condition, condition.value)})`;
            return test(condition.field.column, `${not}in`, items, items);
        },
        range(condition) {
            const ends = boundsOf(condition.value).map(([bound, end]) => compare(condition, bound, end));
            return ends.length > 1 ? group(not ? 'or' : 'and', ends) : ends[0];
        },
        q: search,
        starts_with: search,
        ends_with: search,
        not_null: ({ field }) => test(field.column, not ? 'is' : 'not.is', 'null', 'null'),
        inc: array('cs'),
        inc_any: array('ov'),
        not_empty: ({ field }) => test(field.column, not ? 'eq' : 'neq', '{}'),
    };
}

function postgrest({ fields }: TranslateOptions = {}): Backend<Clause> {
    let embeds = 0;
    return {
        name: 'PostgREST',
        and: parts => group('and', parts),
        // A group cannot be empty, but a list can.
        or: parts => (parts.length ? group('or', parts) : test(fields?.id?.path ?? 'id', 'in', '()', '()')),
        not: part => group('not.and', [part]),
        // Each condition finds its own related row, so each has its own alias.
        related({ name }, part) {
            embeds += 1;
            return embed(`_f${embeds}`, name, part);
        },
        nullIsUnknown: true,
        operators: spellings(''),
        negated: spellings('not.'),
    };
}

export const toClause: Translator<Clause> = /* @__PURE__ */ defineTranslator(postgrest);

/**
 * Translates a filter to the query parameters of a PostgREST request. A name can occur more than once.
 *
 * @example
 * new URLSearchParams(toPostgrest({ views_gt: 10 })).toString(); // 'views=gt.10'
 */
export const toPostgrest: Translator<[name: string, value: string][], PostgrestOptions> = (
    filter,
    options = {},
) => {
    const { pairs, embeds, embedded } = toClause(filter, options);
    const { select } = options;
    const all = [...pairs, ...embedded];
    return select || embeds.length ? [['select', [select || '*', ...embeds].join()], ...all] : all;
};
