import { printJson } from '../../src/core/printJson.js';
import { nameField } from '../../src/provider/defaultSearch.js';
import { mergeIntoFilter } from '../../src/provider/mergeIntoFilter.js';
import type {
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withRecovery, type RecoveringAdapter } from '../../src/provider/withRecovery.js';
import { givenFor } from '../../src/provider/wrapperOptions.js';
import type { Catalog } from '../../src/schema/catalog.js';
import { describePostgrest } from '../../src/schema/describePostgrest.js';
import type { Clause, Pair } from './clause.js';
import type { ClauseOptions, UrlOptions } from './options.js';
import { recover } from './recover.js';
import { NO_ROW, toClause } from './toClause.js';
import { checkUrlLength } from './urlLength.js';

/** About as long as what the provider makes of one of its own keys. */
const sketchOf = (value: unknown): string => (typeof value === 'string' ? value : (printJson(value) ?? ''));

const adapter: RecoveringAdapter<Clause, ClauseOptions> = {
    send(params, clause, options) {
        if (clause === NO_ROW) return null;
        const { member, embeds, embedded } = clause;
        if (!member) return params;
        // The provider cannot send a name twice, so where the app has an `and` of its own, ours is negated twice.
        const isTaken = Object.keys(params.filter).some(key => /^and@|@and$/.test(key));
        const tree: Pair = isTaken ? ['not.and', `(not.and(${member}))`] : ['and', `(${member})`];
        const meta = params.meta as { columns?: string | string[] } | undefined;
        const columns = [meta?.columns?.length ? meta.columns : '*', embeds].flat();

        const theirs = Object.entries(params.filter).map(([name, value]): Pair => [name, sketchOf(value)]);
        checkUrlLength([...theirs, ['select', columns.join()], tree, ...embedded], clause, options);

        // With nothing after its `@`, a key's value is sent untouched.
        const raw = [tree, ...embedded].map(([name, value]) => [`${name}@`, value]);
        const request = mergeIntoFilter(params, Object.fromEntries(raw));
        return embeds.length ? { ...request, meta: { ...meta, columns } } : request;
    },
    recover,
    isNative: key => key.includes('@'),
    // The provider would take `q` for a column.
    defaultSearch: nameField,
};

interface Options extends UrlOptions, Omit<WrapperOptions, 'catalog'> {
    /** As in any wrapper, or the URL of PostgREST's root, whose OpenAPI document is then fetched once. */
    catalog?: WrapperOptions['catalog'] | string;
}

async function fetchCatalog(url: string): Promise<Catalog> {
    const response = await fetch(url, { headers: { accept: 'application/openapi+json' } });
    if (!response.ok) {
        const fix =
            'If that needs headers, or is switched off, pass a function or a saved catalog as `catalog`.';
        throw new Error(`PostgREST answered ${response.status} when asked for its OpenAPI document. ${fix}`);
    }
    return describePostgrest(await response.json());
}

/**
 * Teaches `@raphiniert/ra-data-postgrest` the filter keys.
 *
 * @example
 * const dataProvider = withPostgrestFilters(postgrestRestProvider(settings), { catalog: settings.apiUrl });
 */
export function withPostgrestFilters<Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<Options>,
): FilteringProvider<Provider> {
    // One function for each URL, so that all resources share its one call.
    const fetchers = new Map<string, () => Promise<Catalog>>();

    function optionsFor(resource: string): (UrlOptions & WrapperOptions) | false {
        const given = givenFor(options, resource);
        if (given === false) return false;
        const { catalog, ...others } = given ?? {};
        if (typeof catalog !== 'string') return { ...others, catalog };
        if (!fetchers.has(catalog)) fetchers.set(catalog, () => fetchCatalog(catalog));
        return { ...others, catalog: fetchers.get(catalog) };
    }

    return withRecovery(dataProvider, toClause, optionsFor, adapter);
}
