import type { Operator } from '../../src/core/operators.js';
import type { TranslateOptions } from '../../src/core/options.js';

/**
 * A condition, or with no `field` a group whose `value` is its list of criteria.
 *
 * @example
 * const criterion: Criterion = { field: 'views', operator: 'gt', value: 10 };
 */
export interface Criterion {
    field?: string;
    operator: string;
    value: unknown;
}

export type CriteriaOperator = Operator | 'and' | 'or' | 'not';

/**
 * What `toCriteria` and `fromCriteria` take beside their input.
 *
 * @example
 * const options: CriteriaOptions = { operators: { q: 'contains' } };
 */
export interface CriteriaOptions extends TranslateOptions {
    /** The API's own names for operators and groups, such as `{ q: 'contains' }`. */
    operators?: Partial<Record<CriteriaOperator, string>>;
}
