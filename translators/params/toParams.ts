import { boundsOf } from '../../src/core/bounds.js';
import type { Storing } from '../../src/core/columns/storedTree.js';
import { isUnsupported } from '../../src/core/errors.js';
import { withNow, type Filter } from '../../src/core/options.js';
import { NO_ROW } from '../../src/translate/flat/constraints.js';
import { NO_EMPTY_CHOICE, refuse, refuseOperator } from '../../src/translate/refuse.js';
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
export function toParams(filter: Filter, given: ParamOptions): Filter {
    const options = withNow({ ...given, hasWholeSeconds: true });
    const params = forDaysAndInstants(filter, options) ?? writeParams(filter, options);
    if (params !== NO_ROW) return asFilter(params);
    const { name, noRow } = dialectOf(options);
    return noRow ? structuredClone(noRow) : refuse(name, '', 'no_rows', ...NO_EMPTY_CHOICE);
}

/** Keys that are also right where a `date` field is on a column of timestamps. Undefined where there are none. */
function forDaysAndInstants(
    filter: Filter,
    options: ParamOptions,
): ReturnType<typeof writeParams> | undefined {
    const { name, startOfDay } = dialectOf(options);
    if (!startOfDay) return undefined;
    const days: Storing['days'] = (range, timeZone) => {
        const bounds = boundsOf(range.value).map(([bound, day]) => [
            bound,
            startOfDay(day, timeZone) ?? refuseOperator(name, range.key),
        ]);
        // As a `datetime`, "before a day" is not reworded as "up to the day before".
        return { ...range, field: { ...range.field, type: 'datetime' }, value: Object.fromEntries(bounds) };
    };
    try {
        return writeParams(filter, { ...options, days });
    } catch (error) {
        if (isUnsupported(error)) return undefined;
        throw error;
    }
}
