import { FilterError } from '../core/errors.js';
import { isPlainObject, type Filter } from '../core/options.js';
import type { ListParams } from './types.js';

/** Puts a query's keys beside those that the request has already. A key that both need is refused, not overwritten. */
export function mergeIntoFilter(params: ListParams & { filter: Filter }, query: unknown): ListParams {
    if (!isPlainObject(query)) {
        throw new TypeError(
            'This translator does not return an object, so withFilters needs a `send` adapter.',
        );
    }
    const isTaken = (key: string) => Object.hasOwn(params.filter, key) && params.filter[key] !== undefined;
    const clash = Object.keys(query).find(isTaken);
    if (clash !== undefined) {
        const reason = 'another condition needs this same key. Remove one of them.';
        throw new FilterError('unsupported', clash, reason);
    }
    return { ...params, filter: { ...params.filter, ...query } };
}

/**
 * Many providers write the target of `getManyReference` over a key of the same name. This gives that key, if the
 * query has it and would lose a condition by that.
 */
export function keyLostToTarget({ target, id }: ListParams, query: Filter): string | undefined {
    if (typeof target !== 'string' || !Object.hasOwn(query, target)) return undefined;
    const saysTheSame = query[target] !== null && String(query[target]) === String(id);
    return saysTheSame ? undefined : target;
}
