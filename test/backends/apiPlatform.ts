import { hydraDataProvider } from '@api-platform/admin';
import { apiPlatform } from 'ra-stacked-filters/params';
import { vi } from 'vitest';
import { nest } from '../conformance/backend.js';
import { listen } from './listen.js';
import { isRange, isSearch, itemsOf, operatorOf, type IsDocumented } from './params.js';

/** The filters that each property has on the stand-in. A property has at most one search strategy. */
const FILTERS = {
    id: ['exact', 'range'],
    title: ['ipartial'],
    note: ['exact', 'exists', 'ne'],
    views: ['numeric', 'range', 'ne'],
    score: ['numeric', 'range', 'exists'],
    published: ['boolean', 'exists'],
    status: ['exact', 'exists'],
    released_on: ['date_with_nulls', 'exists'],
    created_at: ['date', 'exists'],
    tag_ids: ['exact', 'exists'],
    author_id: ['exact', 'range', 'exists'],
    stock_qty: ['numeric', 'range'],
    delta_q: ['numeric', 'range'],
    author: ['exists'],
    'author.name': ['istart', 'exists'],
    'author.country': ['end', 'exists'],
};

/** Those of the items. */
const ITEM_FILTERS = {
    ...Object.fromEntries(
        'id qty pages big cents epoch millis ratio fee'
            .split(' ')
            .map(name => [name, ['numeric', 'range', 'exists']]),
    ),
    ...Object.fromEntries('at naive day opens'.split(' ').map(name => [name, ['date', 'exists']])),
    ...Object.fromEntries(
        'note ref stage email owner.last_name'.split(' ').map(name => [name, ['exact', 'exists']]),
    ),
    name: ['ipartial'],
    code: ['iend', 'exists'],
    owner: ['exists'],
    'owner.first_name': ['istart', 'exists'],
};

const ALL_FILTERS = { ...ITEM_FILTERS, ...FILTERS };

/** Doctrine takes a time with no zone for UTC, and gives one of day a date. */
const instantOf = (text: string): number =>
    Date.parse(text.replace(/^\d\d:/, '1970-01-01T$&').replace(/T[^Z+]*$/, '$&Z'));

/** A value as its column's type in PostgreSQL compares it. */
function comparable(path: string, value: unknown) {
    if (path === 'email') return String(value).toLowerCase();
    if (path === 'big') return BigInt(value as string);
    return path === 'ratio' ? Math.fround(Number(value)) : value;
}

const ORDERS = { gt: (a, b) => a > b, gte: (a, b) => a >= b, lt: (a, b) => a < b, lte: (a, b) => a <= b };
const DATE_ORDERS = { strictly_after: 'gt', after: 'gte', strictly_before: 'lt', before: 'lte' };
const STRATEGIES = { partial: '%*%', start: '*%', end: '%*' };

/** SQL's LIKE, with its wildcards live. */
function isLike(stored: string, pattern: string): boolean {
    const wildcards = { '%': '[^]*', _: '[^]' };
    const source = pattern.replace(
        /\\?[^]/gu,
        token => wildcards[token] ?? `\\u{${[...token].at(-1)!.codePointAt(0)!.toString(16)}}`,
    );
    return new RegExp(`^${source}$`, 'u').test(stored);
}

/** The test for one parameter, or undefined where the server would skip it. */
function testOf(path: string, modifier: string | undefined, values: string[]) {
    const filters: string[] = ALL_FILTERS[path] ?? [];
    const [value] = values;
    const has = (name: string) => filters.includes(name);
    const ofValue = test => stored => stored != null && test(stored);
    if (value === '') return undefined;

    if (modifier === 'exists') {
        return has('exists') ? stored => [stored ?? []].flat().length > 0 === (value === 'true') : undefined;
    }
    if (modifier === 'ne') return has('ne') ? ofValue(stored => String(stored) !== value) : undefined;
    if (modifier && modifier in ORDERS) {
        return has('range') && !Number.isNaN(+value)
            ? ofValue(stored =>
                  ORDERS[modifier](
                      comparable(path, stored),
                      comparable(path, path === 'big' ? value : +value),
                  ),
              )
            : undefined;
    }
    if (modifier) {
        // Doctrine drops the fraction of a second.
        const limit = Math.floor(instantOf(value) / 1000) * 1000;
        const holds = ofValue(stored => ORDERS[DATE_ORDERS[modifier]](instantOf(stored), limit));
        if (has('date_with_nulls')) return stored => stored === null || holds(stored);
        return has('date') ? holds : undefined;
    }
    if (has('exact') || has('numeric') || has('boolean')) {
        const wanted = values.map(each => String(comparable(path, each)));
        return ofValue(stored =>
            [stored].flat().some(item => wanted.includes(String(comparable(path, item)))),
        );
    }
    const strategy = filters.find(name => name.replace(/^i/, '') in STRATEGIES);
    if (!strategy) return undefined;
    const fold = text => (strategy.startsWith('i') ? text.toLowerCase() : text);
    const pattern = STRATEGIES[strategy.replace(/^i/, '')].replace('*', () => value);
    return ofValue(stored => isLike(fold(path === 'code' ? stored.trimEnd() : stored), fold(pattern)));
}

function select(posts: object[], query: URLSearchParams): object[] {
    const byName = new Map<string, string[]>();
    for (const [key, value] of query) {
        const name = key.replace(/\[\d+\]$/, '').replace(/^exists\[(.*)\]$/, '$1[exists]');
        byName.set(name, [...(byName.get(name) ?? []), value]);
    }
    return [...byName].reduce((rows, [name, values]) => {
        const [path, modifier] = name.split(/[[\]]/);
        const test = testOf(path, modifier, values);
        return test
            ? rows.filter(row => test(path.split('.').reduce((owner, step) => owner?.[step], row)))
            : rows;
    }, posts);
}

/**
 * The real Hydra provider, over HTTP, on a stand-in for API Platform, which has never run these queries. Like the
 * server, it skips what it has no filter for, and sends at most 30 rows.
 */
export async function startApiPlatform() {
    let posts: { id: number }[] = [];
    const { url, close } = await listen((request, response) => {
        const query = new URL(request.url!, url).searchParams;
        const rows = select(posts, query) as typeof posts;
        const size = Math.min(Number(query.get('itemsPerPage')), 30);
        const start = (Number(query.get('page')) - 1) * size;
        const member = rows.slice(start, start + size).map(row => ({ ...row, '@id': `/posts/${row.id}` }));
        response.setHeader('content-type', 'application/ld+json');
        response.end(
            JSON.stringify({ '@id': '/posts', 'hydra:member': member, 'hydra:totalItems': rows.length }),
        );
    });
    // It resolves URLs against the page's.
    vi.stubGlobal('window', { location: { href: url } });
    const provider = hydraDataProvider({
        entrypoint: url,
        mercure: false,
        apiDocumentationParser: async () => ({
            api: { resources: ['posts', 'items'].map(name => ({ name, url: `${url}/${name}` })) },
        }),
    });
    await provider.introspect();
    return {
        name: 'The API Platform stand-in',
        dialect: apiPlatform({ filters: ALL_FILTERS }),
        load: data => (posts = nest(data)),
        store: (_resource: string, rows) => (posts = rows),
        provider,
        close,
    };
}

const SEARCHES = {
    title: 'q',
    name: 'q',
    code: 'ends_with',
    'author.name': 'starts_with',
    'owner.first_name': 'starts_with',
};

/** The table of docs/backends/api-platform.md, for the filters above. */
export const isOnApiPlatform: IsDocumented = (key, { type, array, path = key.field, blank, storage }) => {
    const operator = operatorOf(key);
    const has = (...names: string[]) => names.some(name => ALL_FILTERS[path]?.includes(name));
    // It takes an empty text to tell a blank.
    if (blank && operator !== 'eq' && operator !== 'eq_any') return false;
    if (storage?.startsWith('unix') && operator === 'eq_any') return false;
    const items = itemsOf(key);
    if (operator.endsWith('null')) return has('exists');
    if (items.some(item => item === null || item === '' || /\.\d*[1-9]\d*Z$/.test(String(item))))
        return false;
    if (isSearch(operator)) return SEARCHES[key.field] === operator && !/[%_\\]/.test(String(key.value));
    if (isRange(operator)) return has('range', 'date', 'date_with_nulls');
    if (operator === 'eq') return has('exact', 'numeric', 'boolean', 'date', 'date_with_nulls');
    return /^(eq_any|inc_any)$/.test(operator) && has('exact', 'numeric') && (!array || type === 'id');
};
