import { filterError, type FilterError } from '../../src/core/errors.js';
import { isPlainObject, type Filter } from '../../src/core/options.js';
import { nameField } from '../../src/provider/defaultSearch.js';
import { overlay } from '../../src/provider/overlay.js';
import { resourceOptions } from '../../src/provider/resourceOptions.js';
import type {
    Adapter,
    FilteringProvider,
    ListMethod,
    ListParams,
    ListProvider,
    ListResult,
    Lists,
    WrapperOptions,
} from '../../src/provider/types.js';
import { wrapProvider } from '../../src/provider/withFilters.js';
import { besideAppKeys, isNative } from './besideAppKeys.js';
import { dialectOf, type ParamOptions } from './dialect.js';
import { learnFromRows, type Lessons } from './learnFromRows.js';
import { withSeen } from './seenColumns.js';
import type { WriteOptions } from './writeParams.js';

function explain(error: unknown, sent: ListParams, options: ParamOptions): FilterError | undefined {
    const { status, body } = Object(error) as { status?: unknown; body?: unknown };
    if (status === 414 || status === 431) {
        const reason = `${dialectOf(options).name} cannot take so long a query. Use fewer or shorter values.`;
        return filterError('too_large', '', reason, 'url');
    }
    // Django REST framework answers 400, with a list of messages under each parameter whose value it does not take.
    if (status !== 400 || !isPlainObject(body)) return undefined;
    const key = Object.keys(sent.filter ?? {}).find(each => Array.isArray(body[each]));
    if (key === undefined) return undefined;
    const [message] = body[key] as unknown[];
    const reason = `${dialectOf(options).name} does not take this value, and says "${message}" Pick another.`;
    return filterError('unsupported', key, reason, 'invalid_value');
}

const adapter: Adapter<Filter, WriteOptions> = {
    send: besideAppKeys,
    isNative,
    explain,
    defaultSearch: options => (dialectOf(options).lacksSearch ? nameField(options) : undefined),
    loosen: options => ({ ...options, allowsSuperset: true }),
};

/**
 * Teaches the filter keys to a provider whose server reads flat keys, as far as that server can answer them.
 *
 * @example
 * const dataProvider = withParamFilters(jsonServerProvider('/api'), { dialect: jsonServer, fields: config });
 */
export function withParamFilters<Provider extends ListProvider>(
    dataProvider: Provider,
    options:
        (ParamOptions & WrapperOptions) | ((resource: string) => (ParamOptions & WrapperOptions) | false),
): FilteringProvider<Provider> {
    if (typeof options !== 'function') dialectOf(options);
    const byResource = new Map<string, Lessons>();
    const described = resourceOptions(options);
    // Which keys say a filter depends on those that the app has taken, so `send` does the translating.
    const translating = wrapProvider<Provider, Filter, WriteOptions>(
        dataProvider,
        filter => filter,
        described,
        {
            ...adapter,
            prepare: async (resource, given) => ({
                ...withSeen(given, byResource.get(resource)?.seen),
                hasWholeSeconds: true,
            }),
        },
    );

    async function list(method: ListMethod, resource: string, params?: ListParams): Promise<ListResult> {
        const ask = (provider: object, each?: ListParams) => (provider as Lists)[method](resource, each);
        const given = await described.of(resource);
        if (!given) return ask(translating, params);
        if (!byResource.has(resource)) byResource.set(resource, { seen: new Map(), sampled: new Set() });
        const request = {
            params: params ?? {},
            // A dialect that is given uncalled is built here, and not again for each key.
            options: { ...given, dialect: dialectOf(given) },
            answer: () => ask(translating, params),
            fetchList: async (each: ListParams) => ask(dataProvider, each),
        };
        return learnFromRows(request, byResource.get(resource)!);
    }

    return overlay(translating, {
        getList: (resource: string, params?: ListParams) => list('getList', resource, params),
        getManyReference: (resource: string, params?: ListParams) =>
            list('getManyReference', resource, params),
    });
}
