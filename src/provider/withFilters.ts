import { withNow, type TranslateOptions } from '../core/options.js';
import { describedFields, type WithCatalog } from '../schema/withCatalog.js';
import type { Translator } from '../translate/backend.js';
import { probeCapabilities, UNKNOWN_CAPABILITIES } from './capabilities.js';
import { finishInMemory } from './clientFallback.js';
import { defaultSearchFor, missingSearchField } from './defaultSearch.js';
import { keepRows } from './keptRows.js';
import { overlay } from './overlay.js';
import { planRequest } from './planRequest.js';
import { resourceOptions, type ResourceOptions } from './resourceOptions.js';
import type {
    Adapter,
    FilterCapabilities,
    FilteringProvider,
    ListMethod,
    ListParams,
    ListProvider,
    ListResult,
    Lists,
    PerResource,
    ForComponents,
    WrapperOptions,
} from './types.js';
import { checkProvider, isPassthrough } from './wrapperOptions.js';

/** Any other method, an app's own included, may change rows. */
const READS = new Set<unknown>(['getOne', 'getMany', 'getIntrospection']);

/** Every zone's midnight is at one of these. */
const startOfQuarterHour = (moment: Date): Date => new Date(moment.getTime() - (moment.getTime() % 900_000));

/**
 * Wraps a data provider so that `getList` and `getManyReference` understand the filter keys.
 * Everything else passes through.
 *
 * @example
 * const dataProvider = withFilters(myProvider, toMyQuery, resource => resource === 'posts' && { fields });
 */
export function withFilters<Provider extends ListProvider, Query, Options extends TranslateOptions>(
    dataProvider: Provider,
    translator: Translator<Query, Options>,
    options?: PerResource<NoInfer<Options> & WrapperOptions>,
    adapter: Adapter<NoInfer<Query>, NoInfer<Options>> = {},
): FilteringProvider<Provider> {
    return wrapProvider(dataProvider, translator, resourceOptions(options), adapter);
}

/** The same, for a wrapper that needs each resource's options itself. */
export function wrapProvider<Provider extends ListProvider, Query, Options extends TranslateOptions>(
    dataProvider: Provider,
    translator: Translator<Query, Options>,
    options: ResourceOptions<Options & WrapperOptions>,
    adapter: Adapter<Query, Options>,
): FilteringProvider<Provider> {
    checkProvider(dataProvider);
    const wrapped = dataProvider as unknown as Lists & Partial<FilteringProvider<object>>;
    const keptRows = keepRows();

    async function optionsFor(resource: string): Promise<WithCatalog<Options & WrapperOptions> | false> {
        const all = await options.of(resource);
        return all && adapter.prepare ? { ...all, ...(await adapter.prepare(resource, all)) } : all;
    }

    // Async, since react-admin loses the message of an error that is thrown synchronously.
    async function list(method: ListMethod, resource: string, asked?: ListParams): Promise<ListResult> {
        const given = await optionsFor(resource);
        if (!given) return wrapped[method](resource, asked);

        const resolved = withNow(given);
        const planAt = (now?: Date) =>
            planRequest<Query, Options>(asked ?? {}, translator, { ...given, now }, adapter);
        const plan = planAt(resolved.now);
        const { params, remainder } = plan;
        if (!params) return { data: [], total: 0 };
        const fetchList = (each: ListParams) =>
            wrapped[method](resource, adapter.encode?.(each, resolved) ?? each);
        try {
            if (!remainder) return await fetchList(params);
            const steady = given.now === undefined ? planAt(startOfQuarterHour(resolved.now!)) : plan;
            return await finishInMemory(
                { resource, fetchList, params, remainder, options: resolved, steady },
                keptRows,
            );
        } catch (error) {
            const searched = defaultSearchFor(asked?.filter, resolved, adapter);
            throw adapter.explain?.(error, params, resolved) ?? missingSearchField(error, searched) ?? error;
        }
    }

    async function getFilterCapabilities(resource: string): Promise<FilterCapabilities & ForComponents> {
        const resolved = await optionsFor(resource);
        if (!resolved) {
            // Another wrapper inside this one may serve the resource. A Proxy seems to have every method, except to `in`.
            const isServed = 'getFilterCapabilities' in wrapped;
            return isServed ? wrapped.getFilterCapabilities!(resource) : UNKNOWN_CAPABILITIES;
        }
        const capabilities = probeCapabilities(
            (filter, given) => planRequest<Query, Options>({ filter }, translator, given, adapter),
            resolved,
        );
        return {
            ...capabilities,
            fields: describedFields(resolved),
            declared: resolved.fields,
            guessed: (resolved as ForComponents).guessed,
            timeZone: resolved.timeZone,
            weekStartsOn: resolved.weekStartsOn,
            now: resolved.now,
            search: resolved.search,
            words: resolved.words,
            assume: fields => options.assume(resource, fields),
            keptRows,
            isPassthrough: (key, value) => isPassthrough(resolved, key, value),
        };
    }

    /** Rows that are read while a write is under way may be from before it, so they go at its end too. */
    function dropRowsOnWrite(name: string | symbol, result: unknown): void {
        if (READS.has(name)) return;
        const dropAll = () => keptRows.drop();
        dropAll();
        if (result instanceof Promise) result.then(dropAll, dropAll);
    }

    const own = {
        getList: (resource: string, params?: ListParams) => list('getList', resource, params),
        getManyReference: (resource: string, params?: ListParams) =>
            list('getManyReference', resource, params),
        getFilterCapabilities,
    };
    return overlay(dataProvider, own, dropRowsOnWrite);
}
