import { isSearch } from '../../src/core/tree.js';
import { likePattern, type TextCondition } from '../../src/translate/like.js';
import { paddedRegexPattern, regexPattern } from '../../src/translate/regex.js';
import type { Clause } from './clause.js';
import type { ClauseOptions } from './options.js';

// PostgreSQL keeps 32 compiled expressions, and with more it compiles each again for every row.
const MAX_EXPRESSIONS = 32;

export function hasManySearches({ sources }: Clause): boolean {
    const patterns = sources.flatMap(({ condition }) =>
        condition && isSearch(condition) ? regexPattern(condition as TextCondition) : [],
    );
    return new Set(patterns).size > MAX_EXPRESSIONS;
}

/** The operator and the operand of a search. `ilike` has no way to look for a `*`, or past accents or padding. */
export function searchOf(condition: TextCondition, { prefersLike }: ClauseOptions): [string, string] {
    const { field, value, pattern } = condition;
    if (field.storage === 'char') return ['imatch', paddedRegexPattern(condition)];
    const usesLike = prefersLike && pattern === undefined && !value.includes('*');
    return usesLike ? ['ilike', likePattern(condition)] : ['imatch', regexPattern(condition)];
}
