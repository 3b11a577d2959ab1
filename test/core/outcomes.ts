import { toCriteria } from 'ra-stacked-filters/rest';
import { FilterError } from 'ra-stacked-filters/translators';

/** What a filter comes down to, as `[field, operator, value]` for each condition and as they are for groups. */
export const said = (filter, options?) =>
    toCriteria(filter, options).map(({ field, operator, value }) =>
        field === undefined ? { [operator]: value } : [field, operator, value],
    );

export const NO_ROW = [{ or: [] }];

export function errorOf(run: () => unknown): FilterError | undefined {
    try {
        run();
    } catch (error) {
        if (error instanceof FilterError) return error;
        throw error;
    }
}

export const codeOf = (filter, options?) => errorOf(() => toCriteria(filter, options))?.code;

/** Options with one field, `f`. */
export const typed = (type, more = {}) => ({ fields: { f: { type, ...more } } });
