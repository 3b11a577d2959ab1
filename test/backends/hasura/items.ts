import { readFileSync } from 'node:fs';
import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import type { Field } from 'ra-stacked-filters/translators';
import type { Refusals } from '../../conformance/backend.js';
import type { ItemsBackend } from '../../conformance/columns/suite.js';
import { keysOf, type Key } from '../../conformance/keysOf.js';
import { selectThrough } from '../listIds.js';
import type { StandIn } from './standIn.js';

/** The empty tables `owners`, `items` and `lines`. */
export const COLUMN_TABLES = readFileSync(
    `${import.meta.dirname}/../../conformance/columns/data/schema.sql`,
    'utf8',
);

/** docs/backends/hasura.md: a key inside JSON takes equality, and null tests only at the top level. */
function isDocumentedRefusal({ field, operator, value }: Key): boolean {
    if (!field.startsWith('meta.')) return false;
    const isNullTest = operator.endsWith('null') || [value].flat().includes(null);
    if (!/^n?eq|null$/.test(operator)) return true;
    return isNullTest && field.split('.').length > 2;
}

/** docs/backends/hasura.md: nor can it count the items of an array, beyond telling whether there are any. */
export const questionRefusals: Refusals = {
    allows: (filter, options) =>
        keysOf(filter, options).some(
            key => isDocumentedRefusal(key) || /(tags|labels)\._count$/.test(key.field),
        ),
    cases: 2,
    share: 0.15,
};

const refusals: Refusals = {
    allows: (filter, options) => keysOf(filter, options).some(isDocumentedRefusal),
    cases: 4,
    share: 0.12,
};

/** Only what no schema can tell: a unit, the values of a native enum, and that JSON holds an array. */
function withoutStorage({ storage, nullable, ...field }: Field): Field {
    return storage?.startsWith('unix') ? { ...field, storage } : field;
}

/** The real ra-data-hasura on the stand-in: with `fields` alone, and with its schema supplying the storage. */
export function itemsBackends({ load }: StandIn, provider): [ItemsBackend, ItemsBackend] {
    const backend = (name: string, wrap: Parameters<typeof selectThrough>[0]): ItemsBackend => ({
        name,
        load,
        refusals,
        select: selectThrough(wrap, 'items'),
    });
    return [
        backend('Hasura with fields alone', options =>
            withHasuraFilters(provider, { ...options, schema: null }),
        ),
        backend('Hasura with its schema', options => {
            const fields = Object.entries(options.fields!).map(([name, field]) => [
                name,
                withoutStorage(field),
            ]);
            return withHasuraFilters(provider, { ...options, fields: Object.fromEntries(fields) });
        }),
    ];
}
