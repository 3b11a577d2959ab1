import type { TranslateOptions } from '../core/options.js';
import type { Translator } from '../translate/backend.js';
import { probeCapabilities } from './capabilities.js';
import { finishInMemory } from './clientFallback.js';
import { overlay } from './overlay.js';
import { planRequest } from './planRequest.js';
import type {
    Adapter,
    FilteringProvider,
    ListParams,
    ListProvider,
    ListResult,
    PerResource,
    WrapperOptions,
} from './types.js';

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
            const fetchList = (each: ListParams) =>
                (dataProvider as unknown as Lists)[method](
                    resource,
                    adapter.encode?.(each, resolved) ?? each,
                );
            return remainder
                ? finishInMemory(fetchList, params, remainder, resolved.clientFallback!.maxRows, resolved)
                : fetchList(params);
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
