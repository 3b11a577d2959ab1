import type { TranslateOptions } from '../core/options.js';
import type { Translator } from '../translate/backend.js';
import { probeCapabilities } from './capabilities.js';
import { finishInMemory } from './clientFallback.js';
import { planRequest } from './planRequest.js';
import type {
    Adapter,
    FilteringProvider,
    ListParams,
    ListProvider,
    ListResult,
    PerResource,
    WrapperOptions,
} from './provider.js';

type ListMethod = 'getList' | 'getManyReference';
type Lists = Record<ListMethod, (resource: string, params: ListParams) => Promise<ListResult>>;

/**
 * Wraps a data provider so that `getList` and `getManyReference` understand the filter keys.
 * Everything else passes through.
 *
 * @example
 * const dataProvider = withFilters(myProvider, toMyQuery, resource => ({ fields: configs[resource] }));
 */
export function withFilters<Provider extends ListProvider, Query, Options extends TranslateOptions>(
    dataProvider: Provider,
    translator: Translator<Query, Options>,
    options?: PerResource<NoInfer<Options> & WrapperOptions>,
    adapter: Adapter<NoInfer<Query>, NoInfer<Options>> = {},
): FilteringProvider<Provider> {
    if (typeof dataProvider?.getList !== 'function') {
        throw new TypeError(
            'This is no data provider, since it has no getList. If it is a promise, await it.',
        );
    }

    async function optionsFor(resource: string): Promise<Options & WrapperOptions> {
        const given = typeof options === 'function' ? options(resource) : options;
        // Here `fields` describes and does not forbid: a permanent filter may use a field that no form offers.
        const all = { allowUnlisted: true, ...given } as Options & WrapperOptions;
        if (all.clientFallback && !(all.clientFallback.maxRows >= 1)) {
            throw new TypeError('clientFallback needs a positive maxRows, such as { maxRows: 5000 }.');
        }
        return adapter.prepare ? { ...all, ...(await adapter.prepare(resource, all)) } : all;
    }

    // Async, since react-admin loses the message of an error that is thrown synchronously.
    const list =
        (method: ListMethod) =>
        async (resource: string, asked: ListParams = {}) => {
            const resolved = await optionsFor(resource);
            const { params, remainder } = planRequest<Query, Options>(asked, translator, resolved, adapter);
            const fetch = (each: ListParams) =>
                (dataProvider as unknown as Lists)[method](
                    resource,
                    adapter.encode?.(each, resolved) ?? each,
                );
            return remainder
                ? finishInMemory(fetch, params, remainder, resolved.clientFallback!.maxRows, resolved)
                : fetch(params);
        };

    const own = {
        getList: list('getList'),
        getManyReference: list('getManyReference'),
        async getFilterCapabilities(resource: string) {
            const resolved = await optionsFor(resource);
            return probeCapabilities(
                (filter, given) => planRequest<Query, Options>({ filter }, translator, given, adapter),
                resolved,
            );
        },
    };
    return overlay(dataProvider, own);
}

/**
 * `own` in front of `base`. Copying `base` would lose the methods of a Proxy or a class, and the result must
 * itself survive being spread, which is what `withLifecycleCallbacks` does.
 */
function overlay<Base extends object, Own extends object>(base: Base, own: Own): Base & Own {
    const forward = (name: string | symbol): unknown => {
        const value: unknown = Reflect.get(base, name);
        if (typeof value !== 'function') return value;
        return (...args: unknown[]): unknown => Reflect.apply(value, base, args);
    };
    const names = [...METHODS, 'supportAbortSignal', ...Object.keys(base)];
    const copied = names.map(name => [name, forward(name)]).filter(([, value]) => value !== undefined);
    return new Proxy({ ...Object.fromEntries(copied), ...own } as Base & Own, {
        // A Proxy provider has even a `then`, with which it could not be returned from an async function.
        get: (target, name) =>
            Object.hasOwn(target, name) || name === 'then' ? Reflect.get(target, name) : forward(name),
        has: (target, name) => name in target || name in base,
    });
}

const METHODS = ['getOne', 'getMany', 'create', 'update', 'updateMany', 'delete', 'deleteMany'];
