import type { Filter, TranslateOptions } from '../core/options.js';
import type { Translator } from '../translate/backend.js';
import { overlay } from './overlay.js';
import type {
    Adapter,
    FilteringProvider,
    ListMethod,
    ListParams,
    ListProvider,
    ListResult,
    Lists,
    PerResource,
    WrapperOptions,
} from './types.js';
import { withFilters } from './withFilters.js';
import { checkProvider } from './wrapperOptions.js';

/** A request with translated keys that the wrapped provider has rejected. */
export interface Failure<Query, Options> {
    error: unknown;
    query: Query;
    options: Options;
    /** Asks for one row, with this query or none in place of ours. It resolves to the error of that request, if any. */
    errorOf: (query?: Query) => Promise<unknown>;
}

export interface RecoveringAdapter<Query, Options> extends Pick<
    Adapter<Query, Options>,
    'isNative' | 'defaultSearch'
> {
    send: NonNullable<Adapter<Query, Options>['send']>;
    /** Resolves to options that know more than the last, with which to try again, or throws. */
    recover: (failure: Failure<Query, Options>) => Promise<Options>;
}

interface Translation<Query, Options> {
    filter: Filter;
    query: Query;
    options: Options;
    untranslated: ListParams & { filter: Filter };
}

// A symbol survives the copies that the client fallback makes of the params, and is no part of their signature.
const TRANSLATION = /* @__PURE__ */ Symbol();

/** `withFilters`, for a backend whose errors take further requests to trace to a key. */
export function withRecovery<Provider extends ListProvider, Query, Options extends TranslateOptions>(
    dataProvider: Provider,
    translator: Translator<Query, Options>,
    options: PerResource<NoInfer<Options> & WrapperOptions> | undefined,
    { send, recover, ...adapter }: RecoveringAdapter<Query, Options>,
): FilteringProvider<Provider> {
    checkProvider(dataProvider);
    type Request = ListParams & { [TRANSLATION]?: Translation<Query, Options> };

    async function list(method: ListMethod, resource: string, request?: Request): Promise<ListResult> {
        const ask = async (params?: ListParams | null): Promise<ListResult> =>
            params === null
                ? { data: [], total: 0 }
                : (dataProvider as unknown as Lists)[method](resource, params);
        const { [TRANSLATION]: translation, ...first } = request ?? {};
        if (!translation) return ask(request);

        const { filter, untranslated } = translation;
        let { query, options: known } = translation;
        let params: ListParams | null = first;

        function errorOf(probe?: Query): Promise<unknown> {
            const oneRow = { ...untranslated, pagination: { page: 1, perPage: 1 } };
            return ask(probe ? send(oneRow, probe, known) : oneRow).then(
                () => undefined,
                (error: unknown) => error,
            );
        }

        for (;;) {
            try {
                return await ask(params);
            } catch (error) {
                known = await recover({ error, query, options: known, errorOf });
                query = translator(filter, known);
                params = send({ ...untranslated, pagination: first.pagination }, query, known);
            }
        }
    }

    const recovering = overlay(dataProvider, {
        getList: (resource: string, request?: Request) => list('getList', resource, request),
        getManyReference: (resource: string, request?: Request) =>
            list('getManyReference', resource, request),
    });
    const translate = (filter: Filter, given?: Options) => ({ filter, query: translator(filter, given) });
    return withFilters<Provider, ReturnType<typeof translate>, Options>(recovering, translate, options, {
        ...adapter,
        send(untranslated, { filter, query }, given): Request | null {
            const params = send(untranslated, query, given);
            return params && { ...params, [TRANSLATION]: { filter, query, options: given, untranslated } };
        },
    });
}
