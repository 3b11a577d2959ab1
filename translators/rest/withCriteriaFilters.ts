import { mergeIntoFilter } from '../../src/provider/mergeIntoFilter.js';
import type {
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import type { CriteriaOptions } from './criteria.js';
import { toCriteria } from './toCriteria.js';

interface CriteriaWrapperOptions extends CriteriaOptions, WrapperOptions {
    /** The key of `filter` that carries the criteria. Default: `'criteria'`. */
    key?: string;
}

/**
 * Hands a REST provider `filter: { criteria: [...], ...otherKeys }`. The server must read `criteria`: one that does
 * not answers with the wrong rows and no error. For a server that you cannot change, use `withMemoryFilters`.
 *
 * @example
 * const dataProvider = withCriteriaFilters(simpleRestProvider('/api'), { fields: config });
 */
export const withCriteriaFilters = <Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<CriteriaWrapperOptions>,
): FilteringProvider<Provider> =>
    withFilters<Provider, unknown[], CriteriaWrapperOptions>(dataProvider, toCriteria, options, {
        send(params, criteria, { key = 'criteria' }) {
            const { [key]: given, ...filter } = params.filter;
            // Criteria that the app wrote itself are ANDed with ours.
            return Array.isArray(given)
                ? mergeIntoFilter({ ...params, filter }, { [key]: [...given, ...criteria] })
                : mergeIntoFilter(params, { [key]: criteria });
        },
    });
