import { FilterError, quote, withTag } from '../core/errors.js';
import { isPlainObject, type Filter } from '../core/options.js';
import type { ListParams } from './types.js';

/** A query cannot go beside `key`, which the app has in the request already. */
export class KeyClash extends FilterError {
    readonly reason: string;

    constructor(key: string) {
        const reason = `the list is also filtered by ${quote(key)}, and the backend cannot take both. Remove one of them.`;
        super('unsupported', key, reason);
        this.reason = reason;
        withTag(this, 'combination', key);
    }
}

/** Whether two values of one key reach a server as the same text. */
export function saysTheSame(first: unknown, second: unknown): boolean {
    if (Array.isArray(first) && Array.isArray(second)) {
        return first.length === second.length && first.every((item, at) => saysTheSame(item, second[at]));
    }
    if (typeof first === 'object' || typeof second === 'object') return first === second;
    return String(first) === String(second);
}

/** Puts a query's keys beside those that the request has already. A key that both need is refused, not overwritten. */
export function mergeIntoFilter(params: ListParams & { filter: Filter }, query: unknown): ListParams {
    if (!isPlainObject(query)) {
        throw new TypeError(
            'This translator does not return an object, so withFilters needs a `send` adapter.',
        );
    }
    const { filter } = params;
    const clash = Object.keys(query).find(
        key =>
            Object.hasOwn(filter, key) && filter[key] !== undefined && !saysTheSame(filter[key], query[key]),
    );
    if (clash !== undefined) throw new KeyClash(clash);
    return { ...params, filter: { ...filter, ...query } };
}

/**
 * Many providers write the target of `getManyReference` over a key of the same name. This gives that key, if the
 * query has it and would lose a condition by that.
 */
export function keyLostToTarget({ target, id }: ListParams, query: Filter): string | undefined {
    if (typeof target !== 'string' || !Object.hasOwn(query, target)) return undefined;
    return saysTheSame(query[target], id) ? undefined : target;
}
