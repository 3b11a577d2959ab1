import { isUnsupported } from '../core/errors.js';
import type { TranslateOptions } from '../core/options.js';
import { parseFilter } from '../core/parseFilter.js';
import type { Entry } from '../core/syntax/entries.js';
import type { FilterTree } from '../core/tree.js';
import type { Translator } from '../translate/backend.js';
import { mergeIntoFilter } from './mergeIntoFilter.js';
import { filterOf, splitFilter } from './splitFilter.js';
import type { Adapter, ListParams, WrapperOptions } from './types.js';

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
    if (params.filter == null) return { params };
    const { translated, passthrough } = splitFilter(params.filter, options, isNative);

    function requestFor(entries: Entry[]): ListParams {
        const untranslated = { ...params, filter: passthrough };
        if (!entries.length) return untranslated;
        return send(untranslated, translator(filterOf(entries), options), options);
    }

    /** Undefined where the backend cannot answer these entries together. */
    function tryRequestFor(entries: Entry[]): ListParams | undefined {
        try {
            return requestFor(entries);
        } catch (error) {
            if (isUnsupported(error)) return undefined;
            throw error;
        }
    }

    const whole = options.clientFallback ? tryRequestFor(translated) : requestFor(translated);
    if (whole) return { params: whole };

    // A filter that has no meaning on any backend is refused here, with its own message.
    parseFilter(filterOf(translated), options);
    const forBackend: Entry[] = [];
    const forMemory: Entry[] = [];
    for (const entry of translated.flatMap(conjunctsOf)) {
        if (tryRequestFor([...forBackend, entry])) forBackend.push(entry);
        else forMemory.push(entry);
    }
    return { params: requestFor(forBackend), remainder: parseFilter(filterOf(forMemory), options) };
}

/** The smallest parts of an entry that are ANDed, each of which the backend may be able to answer. */
function conjunctsOf(entry: Entry): Entry[] {
    if (entry.kind !== 'group' || entry.key !== '_and') return [entry];
    return entry.members.flatMap(member => member ?? []).flatMap(conjunctsOf);
}
