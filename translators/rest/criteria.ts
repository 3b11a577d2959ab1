import type { Operator } from '../../src/core/operators.js';
import type { TranslateOptions } from '../../src/core/options.js';
import type { Quantifier } from '../../src/core/syntax/entries.js';

/**
 * A condition, or with no `field` a group whose `value` is its list of criteria. The `value` of `some`, `none` and
 * `every` is a list of criteria too, about one row of the relation `field`.
 *
 * @example
 * const criterion: Criterion = { field: 'views', operator: 'gt', value: 10 };
 */
export interface Criterion {
    field?: string;
    operator: string;
    value: unknown;
    /** On `q`, the text is one phrase, though its field has `words`. */
    phrase?: true;
    /** On a search, it ignores accents. */
    ignoreAccents?: true;
}

export type CriteriaOperator = Operator | Quantifier | 'and' | 'or' | 'not';

/**
 * What `toCriteria` and `fromCriteria` take beside their input.
 *
 * @example
 * const options: CriteriaOptions = { operators: { q: 'contains' } };
 */
export interface CriteriaOptions extends TranslateOptions {
    /** The API's own names for operators and groups, such as `{ q: 'contains' }`. */
    operators?: Partial<Record<CriteriaOperator, string>>;
    /** What the server reads beyond plain conditions and groups. The rest is refused, so that it is never misread. */
    serverKnows?: readonly ('sameRow' | 'count' | 'ignoreAccents')[];
}
