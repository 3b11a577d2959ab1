import type { FilterError } from '../core/errors.js';
import type { Field } from '../core/fields.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import type { Catalog } from '../schema/catalog.js';

// Written out instead of imported, so that a server without react-admin can use the translators' types.

/** The `params` of `getList` and `getManyReference`. */
export interface ListParams {
    filter?: Filter;
    pagination?: { page: number; perPage: number };
    signal?: AbortSignal;
    [other: string]: unknown;
}

/** Marks the params of a request that only counts rows. A symbol survives a spread, and stays out of JSON. */
export const COUNTING = /* @__PURE__ */ Symbol.for('ra-stacked-filters.counting');

export type Row = Record<string, unknown>;

export interface ListResult {
    data: Row[];
    total?: number;
    pageInfo?: { hasNextPage?: boolean; hasPreviousPage?: boolean };
}

export type ListMethod = 'getList' | 'getManyReference';

export type Lists = Record<ListMethod, (resource: string, params?: ListParams) => Promise<ListResult>>;

/** The part of a react-admin data provider that a wrapper needs. */
export interface ListProvider {
    getList: (resource: string, params: never) => Promise<unknown>;
}

/**
 * What a backend can answer for one resource.
 *
 * @example
 * const { groups, supports }: FilterCapabilities = await dataProvider.getFilterCapabilities('posts');
 */
export interface FilterCapabilities {
    /** Whether `_and`, `_or` and `_not` work. */
    groups: boolean;
    /** Whether the key `<field>_<operator>` works. */
    supports: (field: string, operator: string) => boolean;
    /** Whether `_some`, or another quantifier, works on a relation. For a count, ask `supports('lines._count', 'gte')`. */
    related?: (relation: string, quantifier?: 'some' | 'none' | 'every') => boolean;
    /** Why a whole filter would be refused, if it would. Some keys work alone but not together. */
    check?: (filter: Filter) => FilterError | undefined;
    /** The resource's columns, where the backend has described them. A form with no `config` offers these. */
    fields?: Record<string, Field>;
}

/** What a wrapper's capabilities also carry, for the filter components alone. */
export interface ForComponents extends Pick<
    TranslateOptions,
    'timeZone' | 'weekStartsOn' | 'now' | 'search' | 'words'
> {
    /** Whether the app has named a key in `passthrough`. */
    isPassthrough?: (key: string, value: unknown) => boolean;
    /** The `fields` by which keys are read. */
    declared?: Record<string, Field>;
    /** The fields that are typed only by a form's guess. The first request after a reload knows nothing of them. */
    guessed?: string[];
    /** Has keys read by the fields that a form has guessed. True where the list's last answer may be wrong for it. */
    assume?: (fields: Record<string, Field>) => boolean;
    /** On a list that filters by itself, the rows that a filter would leave. Undefined where it cannot tell. */
    count?: (filter: Filter) => number | undefined;
    keptRows?: {
        /** Says that a request which comes at once for this page is a page turn, though it looks like a refresh. */
        announceTurn: (resource: string, page: number) => void;
        /** Forgets the rows of one resource, or of all. */
        drop: (resource?: string) => void;
    };
}

export type FilteringProvider<Provider> = Provider & {
    getFilterCapabilities: (resource: string) => Promise<FilterCapabilities>;
};

/**
 * What every wrapper takes beside the provider.
 *
 * @example
 * const options: WrapperOptions = { fields: config, clientFallback: { maxRows: 5000 } };
 */
export interface WrapperOptions extends TranslateOptions {
    /** Fills in what `fields` leaves unsaid. A function is called once, at the first request, and again if it fails. */
    catalog?: Catalog | Promise<Catalog> | (() => Catalog | Promise<Catalog>);
    /** Finishes in memory what the backend cannot answer. Off by default. */
    clientFallback?: {
        /** The most rows to read for one filter. */
        maxRows: number;
        /** The most rows to ask for in one request. Default: 500. */
        pageSize?: number;
        /** How long the rows are kept for page turns, in milliseconds. 0 keeps none. Default: a minute. */
        keepFor?: number;
        /** How many empty pages in a row end a reading, though the provider says that there are more. Default: 5. */
        maxEmptyPages?: number;
    };
    /** The keys that only the server knows, such as `distance_lte`, or a test for them. They pass untouched. */
    passthrough?: readonly string[] | ((key: string, value: unknown) => boolean);
}

/** Options, or a function from the resource's name to them. With `false`, the resource's requests pass untouched. */
export type PerResource<Options> = Options | ((resource: string) => Options | false | undefined);

/**
 * How a translated filter reaches one kind of provider.
 *
 * @example
 * const adapter: Adapter<object> = { send: (params, where) => ({ ...params, meta: { where } }) };
 */
export interface Adapter<Query, Options = TranslateOptions> {
    /**
     * The params for the wrapped provider. `params.filter` holds the keys that were not translated.
     * Default: the query's keys join those. `null` says that no row can match, and then nothing is asked.
     */
    send?: (params: ListParams & { filter: Filter }, query: Query, options: Options) => ListParams | null;
    /** Whether an entry is in the provider's own syntax, and so is left alone even if it looks like ours. */
    isNative?: (key: string, value: unknown, options: Options) => boolean;
    /** Where a bare `q` looks if the app gave no `search`. An empty list refuses it. Default: it is left alone. */
    defaultSearch?: (options: Options) => string[] | undefined;
    /** Options under which the translator may select more rows than it should, since the fallback will check them. */
    loosen?: (options: Options) => Options;
    /** The refusal that an error of the wrapped provider stands for, if any. */
    explain?: (error: unknown, params: ListParams, options: Options) => FilterError | undefined;
    /** A last step on the params of every list request, translated or not. */
    encode?: (params: ListParams, options: Options) => ListParams;
    /** Options that take a request to learn, such as a schema. Awaited before each translation. */
    prepare?: (resource: string, options: Options) => Promise<Options>;
}
