import type { Filter } from '../../src/core/options.js';
import { NO_ROW } from '../../src/translate/flat/constraints.js';
import { NO_EMPTY_CHOICE, refuse } from '../../src/translate/refuse.js';
import { dialectOf, type ParamOptions } from './dialect.js';
import { writeParams, type Param } from './writeParams.js';

export const asFilter = (params: Param[]): Filter =>
    Object.fromEntries(params.map(({ key, value }) => [key, value]));

/**
 * Translates a filter to the flat keys that a dialect's server reads, as its data provider takes them in `filter`.
 * What that server cannot answer exactly is `unsupported`.
 *
 * @example
 * toParams({ views_gt: 10 }, { dialect: jsonServer }); // { views_gte: 10, views_ne: 10 }
 */
export function toParams(filter: Filter, options: ParamOptions): Filter {
    const params = writeParams(filter, options);
    if (params !== NO_ROW) return asFilter(params);
    const { name, noRow } = dialectOf(options);
    return noRow ? structuredClone(noRow) : refuse(name, '', ...NO_EMPTY_CHOICE);
}
