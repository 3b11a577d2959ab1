import { FilterError } from '../../src/core/errors.js';
import { listedField, vocabularyOf } from '../../src/core/fields.js';
import { isPlainObject, type Filter } from '../../src/core/options.js';
import { splitKey } from '../../src/core/syntax/splitKey.js';
import { nameField } from '../../src/provider/defaultSearch.js';
import type {
    Adapter,
    FilteringProvider,
    ListParams,
    ListProvider,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import { besideAppKeys } from './besideAppKeys.js';
import { dialectOf, type ParamOptions } from './dialect.js';
import type { WriteOptions } from './writeParams.js';

/** A key that `fields` lacks, and that the server reads as it stands, is one that the app was already sending. */
function isNative(key: string, _value: unknown, options: ParamOptions): boolean {
    const dialect = dialectOf(options);
    const { field, suffix } = splitKey(key, vocabularyOf(options.fields));
    if (suffix === undefined || listedField(options.fields, field)) return false;
    return !!dialect.isNative?.(key) || (!!options.allowUnlisted && !!dialect.understands?.(field, suffix));
}

function explain(error: unknown, sent: ListParams, options: ParamOptions): FilterError | undefined {
    const { status, body } = Object(error) as { status?: unknown; body?: unknown };
    if (status === 414 || status === 431) {
        const reason = `${dialectOf(options).name} cannot take so long a query. Use fewer or shorter values.`;
        return new FilterError('too_large', '', reason);
    }
    // Django REST framework answers 400, with a list of messages under each parameter whose value it does not take.
    if (status !== 400 || !isPlainObject(body)) return undefined;
    const key = Object.keys(sent.filter ?? {}).find(each => Array.isArray(body[each]));
    if (key === undefined) return undefined;
    const [message] = body[key] as unknown[];
    const reason = `${dialectOf(options).name} does not take this value, and says "${message}" Pick another.`;
    return new FilterError('unsupported', key, reason);
}

const adapter: Adapter<Filter, WriteOptions> = {
    // A dialect that is given uncalled is built here, and not again for each key and each attempt.
    prepare: async (_resource, options) =>
        typeof options.dialect === 'function' ? { ...options, dialect: options.dialect() } : options,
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
    // Which keys say a filter depends on those that the app has taken, so `send` does the translating.
    return withFilters<Provider, Filter, WriteOptions>(dataProvider, filter => filter, options, adapter);
}
