import { FilterError } from '../../src/core/errors.js';
import type {
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import { givenFor, MAX_ROWS_IN_MEMORY } from '../../src/provider/wrapperOptions.js';

interface MemoryOptions extends Omit<WrapperOptions, 'clientFallback'> {
    /** As in any wrapper, but always on, and `maxRows` is 100,000 by default. */
    clientFallback?: Partial<NonNullable<WrapperOptions['clientFallback']>>;
}

/** A backend that can answer nothing leaves everything to the client fallback. */
function refuseAll(): never {
    throw new FilterError('unsupported', '', 'this provider does not filter.');
}

/**
 * Teaches any data provider the filter keys, by reading all of a resource's rows and filtering them in memory.
 * It reads at most 100,000 unless `clientFallback.maxRows` says otherwise.
 *
 * @example
 * const dataProvider = withMemoryFilters(fakeRestProvider(data), name => name === 'posts' && { fields: config });
 */
export const withMemoryFilters = <Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<MemoryOptions>,
): FilteringProvider<Provider> =>
    withFilters(dataProvider, refuseAll, resource => {
        const given = givenFor(options, resource);
        if (given === false) return false;
        return { ...given, clientFallback: { maxRows: MAX_ROWS_IN_MEMORY, ...given?.clientFallback } };
    });
