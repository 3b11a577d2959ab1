import { FilterError, filterError, isUnsupported } from '../core/errors.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import { parseMeaning } from '../core/parseMeaning.js';
import { printTree } from '../core/printTree.js';
import { conjunctsOf, type Entry } from '../core/syntax/entries.js';
import { printAlone } from '../core/syntax/printKeys.js';
import { conditionsOf, group, isConstant, type MeaningTree } from '../core/tree.js';
import type { Translator } from '../translate/backend.js';
import { joinFilters } from '../translate/mergeParts.js';
import { defaultSearchFor } from './defaultSearch.js';
import { KeyClash, mergeIntoFilter } from './mergeIntoFilter.js';
import { filterOf, splitFilter } from './splitFilter.js';
import { supersetOf } from './superset.js';
import type { Adapter, ListParams, WrapperOptions } from './types.js';

export const FALLBACK_HINT = ' With `clientFallback`, the app would apply it in the browser.';

export interface Plan {
    /** What the wrapped provider is asked. Null where no row can match, so that nothing need be asked. */
    params: ListParams | null;
    /** What is left to do in memory, under `clientFallback`. */
    remainder?: MeaningTree;
}

/** The request that ANDs these filters with the keys that are not translated. It throws if the backend cannot. */
type RequestFor = (parts: Filter[]) => ListParams | null;

/** Works out how a list request is answered, or throws the `FilterError` that says why it cannot be. */
export function planRequest<Query, Options extends TranslateOptions>(
    params: ListParams,
    translator: Translator<Query, Options>,
    given: Options & WrapperOptions,
    adapter: Adapter<Query, Options>,
): Plan {
    if (params.filter == null) return { params };
    const { send = mergeIntoFilter, isNative, loosen } = adapter;
    const search = defaultSearchFor(params.filter, given, adapter);
    const options = search ? { ...given, search } : given;
    const { translated, passthrough } = splitFilter(params.filter, options, isNative);

    const requestUnder =
        (settings: Options): RequestFor =>
        parts => {
            const untranslated = { ...params, filter: passthrough };
            if (!parts.length) return untranslated;
            return send(untranslated, translator(joinFilters(parts), settings), settings);
        };
    const exactRequest = requestUnder(options);

    try {
        return { params: exactRequest(translated.map(printAlone)) };
    } catch (error) {
        if (!isUnsupported(error)) throw error;
        // A filter that has no meaning on any backend is refused here, with its own message.
        parseMeaning(filterOf(translated), options);
        const conjuncts = translated.flatMap(conjunctsOf);
        if (options.clientFallback) {
            return planFallback(conjuncts, exactRequest, requestUnder(loosen?.(options) ?? options), options);
        }
        const refusal = error instanceof KeyClash ? blameEntry(error, conjuncts, exactRequest) : error;
        if (!refusal.message.endsWith(FALLBACK_HINT)) refusal.message += FALLBACK_HINT;
        throw refusal;
    }
}

function canAnswer(requestFor: RequestFor, parts: Filter[]): boolean {
    try {
        requestFor(parts);
        return true;
    } catch (error) {
        if (error instanceof FilterError) return false;
        throw error;
    }
}

/** The form shows a refusal on the row that has its key, and the key of a clash is the backend's. */
function blameEntry({ reason, key }: KeyClash, entries: Entry[], requestFor: RequestFor): FilterError {
    const parts = entries.map(printAlone);
    const culprit = entries.find((_, index) => !canAnswer(requestFor, parts.slice(0, index + 1)));
    return filterError('unsupported', culprit?.key ?? key, reason, 'combination', key);
}

/** Sends each condition that the backend can answer beside those before it, and a superset of each other one. */
function planFallback(
    entries: Entry[],
    exactRequest: RequestFor,
    looseRequest: RequestFor,
    options: TranslateOptions,
): Plan {
    const sent: Filter[] = [];
    const left: Filter[] = [];
    for (const part of entries.map(printAlone)) {
        if (canAnswer(exactRequest, [...sent, part])) sent.push(part);
        else left.push(part);
    }
    const remainder = parseMeaning(joinFilters(left), options);
    // What selects every row, as an empty search does, or none needs no reading.
    if (isConstant(remainder)) return { params: remainder.kind === 'and' ? exactRequest(sent) : null };

    function fits(tree: MeaningTree): boolean {
        const part = printTree(tree, options);
        return !!part && canAnswer(looseRequest, [...sent, part]);
    }

    const exact = sent.map(part => parseMeaning(part, options));
    const tested = new Set(exact.flatMap(fieldsIn));
    const widened = new Set<string>();
    for (const tree of supersetOf(remainder, fits)) {
        // Most conditions on a field say already that it has a value.
        const addsLittle =
            tree.kind === 'condition' && tree.operator === 'not_null' && tested.has(tree.field.path);
        if (addsLittle || !fits(tree)) continue;
        sent.push(printTree(tree, options)!);
        for (const name of fieldsIn(tree)) {
            tested.add(name);
            widened.add(name);
        }
    }
    // Merged with a superset on its field, an exact condition may have become one too.
    const toRecheck = exact.filter(tree => fieldsIn(tree).some(name => widened.has(name)));
    return { params: looseRequest(sent), remainder: group('and', [remainder, ...toRecheck]) };
}

const fieldsIn = (tree: MeaningTree): string[] => conditionsOf(tree).map(({ field }) => field.path);
