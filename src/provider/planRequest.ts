import { FilterError, isUnsupported } from '../core/errors.js';
import { isPlainObject, type Filter, type TranslateOptions } from '../core/options.js';
import { parseFilter } from '../core/parseFilter.js';
import type { FilterTree } from '../core/tree.js';
import type { Translator } from '../translate/backend.js';
import type { Adapter, ListParams, WrapperOptions } from './provider.js';
import { joinFilters, splitFilter } from './splitFilter.js';

export interface Plan {
    /** What the wrapped provider is asked. */
    params: ListParams;
    /** What is left to do in memory, under `clientFallback`. */
    remainder?: FilterTree;
}

/** Works out how a list request is answered, or throws the `FilterError` that says why it cannot be. */
export function planRequest<Query, Options extends TranslateOptions>(
    params: ListParams,
    translator: Translator<Query, Options>,
    options: Options & WrapperOptions,
    { send = mergeIntoFilter, isNative }: Adapter<Query, Options>,
): Plan {
    const { ours, theirs } = splitFilter(params.filter ?? {}, options, isNative);
    const untranslated = { ...params, filter: theirs };
    const request = (parts: Filter[]): ListParams =>
        parts.length ? send(untranslated, translator(joinFilters(parts), options), options) : untranslated;
    try {
        return { params: params.filter ? request(ours) : params };
    } catch (error) {
        if (!options.clientFallback || !isUnsupported(error)) throw error;
    }
    // What has no meaning on any backend is refused here, with its own message.
    parseFilter(joinFilters(ours), options);
    const sent: Filter[] = [];
    const left: Filter[] = [];
    for (const part of ours.flatMap(conjuncts)) {
        try {
            request([...sent, part]);
            sent.push(part);
        } catch (error) {
            if (!isUnsupported(error)) throw error;
            left.push(part);
        }
    }
    return { params: request(sent), remainder: parseFilter(joinFilters(left), options) };
}

/** The smallest filters whose AND is this one. */
const conjuncts = (filter: Filter = {}): Filter[] =>
    Object.entries(filter).flatMap(([key, value]) =>
        key === '_and' && value
            ? (value as Filter[]).flatMap(member => conjuncts(member))
            : [{ [key]: value }],
    );

export function mergeIntoFilter(params: ListParams & { filter: Filter }, query: unknown): ListParams {
    if (!isPlainObject(query)) {
        throw new TypeError(
            'This translator does not return an object, so withFilters needs a `send` adapter.',
        );
    }
    const clash = Object.keys(query).find(
        key => Object.hasOwn(params.filter, key) && params.filter[key] !== undefined,
    );
    if (clash !== undefined) {
        throw new FilterError(
            'unsupported',
            clash,
            'another condition needs this same key. Remove one of them.',
        );
    }
    return { ...params, filter: { ...params.filter, ...query } };
}
