import { isTemporal } from '../../../src/core/fieldTypes.js';
import type { Filter } from '../../../src/core/options.js';
import { noOperator, type Reason } from '../../../src/translate/refuse.js';
import type { Demand, Dialect, Spelling } from '../dialect.js';
import { readListing, type Listing } from './listing.js';
import { hasCase } from './patterns.js';

/** The strategies of the search filter. They share a key, so a property has at most one. */
const SEARCH_FILTERS = [
    'exact',
    'iexact',
    'partial',
    'ipartial',
    'start',
    'istart',
    'end',
    'iend',
    'word_start',
    'iword_start',
] as const;

const FILTERS = [
    ...SEARCH_FILTERS,
    'numeric',
    'boolean',
    'range',
    'ne',
    'date',
    'date_with_nulls',
    'exists',
] as const;

type ServerFilter = (typeof FILTERS)[number];

/** A filter that the property must have, and the keys for it. */
type Way = [filter: ServerFilter, params: Filter];

const STRATEGIES = { q: 'partial', starts_with: 'start', ends_with: 'end' } as const;

const DATE_BOUNDS = { gt: 'strictly_after', gte: 'after', lt: 'strictly_before', lte: 'before' };

/** The framework has these parameters already. */
const RESERVED = ['page', 'itemsPerPage', 'pagination', 'partial', 'order', 'exists', 'properties', 'groups'];

/**
 * API Platform, behind the Hydra provider of @api-platform/admin. The server skips a property that has no filter,
 * so `filters` must name those of each one.
 *
 * @example
 * const dialect = apiPlatform({ filters: { title: 'ipartial', views: ['numeric', 'range'] } });
 */
export function apiPlatform({ filters = [] }: { filters?: Listing<ServerFilter> } = {}): Dialect {
    const has = readListing('filters', filters, FILTERS);
    for (const name of Array.isArray(filters) ? ['*'] : Object.keys(filters)) {
        if (SEARCH_FILTERS.filter(filter => has({ name, path: name }, filter)).length > 1) {
            throw new TypeError(`In \`filters\`, "${name}" can have only one search strategy.`);
        }
    }

    function spell(demand: Demand): Spelling[] {
        const { field, operator } = demand;
        if (faultOf(demand)) return [];
        return waysOf(demand)
            .filter(([filter]) => has(field, filter))
            .map(([filter, params]) => ({
                params,
                keepsNull: filter === 'date_with_nulls' ? undefined : operator === 'is_null',
                isSuperset: filter === 'iexact' && field.storage !== 'citext' && demand.values.some(hasCase),
            }));
    }

    return {
        name: 'API Platform',
        spell,
        whyNot(demand) {
            const [filter] = waysOf(demand)[0] ?? [];
            const wayOut = `Give the property the filter "${filter}", on the server and in \`filters\`.`;
            return faultOf(demand) ?? (filter && noOperator(wayOut));
        },
        storages: ['citext', 'char'],
        // On a column of instants, that is midnight in the zone in which the server stores them.
        startOfDay: day => day,
        lacksSearch: true,
        takesSameRow: true,
        // Apache and nginx take 8 kB, which the index that the provider gives each item of a list also uses up.
        limits: { characters: 5000, parameters: 250 },
    };
}

const takesDateFilter = (field: Demand['field']): boolean => isTemporal(field) || field.type === 'time';

/** Why the server would skip or misread a demand, if it would. */
function faultOf({ field, operator, values }: Demand): Reason | undefined {
    const texts = values.filter(value => typeof value === 'string');
    if (RESERVED.includes(field.path))
        return ["read this field's name", 'Rename the property on the server.'];
    if (texts.includes('')) return ['look for an empty text', 'Change the text.'];
    if (operator in STRATEGIES && /[%_\\]/.test(texts[0])) return ['look for %, _ or \\', 'Remove them.'];
    // Doctrine writes a time without them.
    const hasFraction = takesDateFilter(field) && texts.some(text => /\.\d*[1-9]/.test(text));
    return hasFraction ? ['compare fractions of a second', 'Use whole seconds.'] : undefined;
}

function waysOf(demand: Demand): Way[] {
    const { field, operator, values } = demand;
    const { path } = field;
    const [value] = values;
    switch (operator) {
        case 'eq':
        case 'eq_any':
            return equalityFilters(demand).map(filter => [
                filter,
                { [path]: operator === 'eq' ? value : values },
            ]);
        case 'inc_any':
            // An array of ids is a to-many relation, whose IRIs the search filter takes.
            return field.type === 'id' ? [['exact', { [path]: values }]] : [];
        case 'neq':
            return takesDateFilter(field) ? [] : [['ne', { [`${path}[ne]`]: value }]];
        case 'gt':
        case 'gte':
        case 'lt':
        case 'lte': {
            if (!takesDateFilter(field))
                return isNumber(value) ? [['range', { [`${path}[${operator}]`]: value }]] : [];
            const params = { [`${path}[${DATE_BOUNDS[operator]}]`]: value };
            return [
                ['date', params],
                ['date_with_nulls', params],
            ];
        }
        case 'q':
        case 'starts_with':
        case 'ends_with': {
            const strategy = STRATEGIES[operator];
            const caseless: Way = [`i${strategy}`, { [path]: value }];
            // LIKE sees the padding of a char column, unless LOWER has made text of it.
            return hasCase(value) || field.storage === 'char'
                ? [caseless]
                : [caseless, [strategy, { [path]: value }]];
        }
        case 'is_null':
        case 'not_null':
            if (field.array && field.type !== 'id') return [];
            return [['exists', { [`exists[${path}]`]: operator === 'not_null' }]];
        default:
            return [];
    }
}

/** The range and numeric filters skip any other value. */
const isNumber = (value: unknown): boolean => /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(String(value));

function equalityFilters({ field, operator, values }: Demand): ServerFilter[] {
    if (takesDateFilter(field)) return [];
    if (typeof values[0] === 'boolean') return operator === 'eq' ? ['boolean'] : [];
    return values.every(isNumber) ? ['exact', 'numeric', 'iexact'] : ['exact', 'iexact'];
}
