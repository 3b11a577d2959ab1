import { bareName, storageOf, storageTraitsOf } from '../core/storages.js';
import type { CatalogColumn } from './catalog.js';

/** What a column of one of PostgreSQL's types holds, by any of its names. Undefined where filters cannot compare it. */
export function postgresColumn(type: string): CatalogColumn | undefined {
    const name = bareName(type);
    if (name === 'bool' || name === 'boolean') return { type: 'boolean' };
    if (name === 'name') return { type: 'text', storage: 'text' };
    const storage = storageOf({ storage: name });
    if (!storage) return undefined;
    // PostgREST can do more with `jsonb` than with `json`.
    if (storage === 'json') return { type: 'json', storage: name };
    return { type: storageTraitsOf({ storage }).type, storage };
}

/** The column of an array of these. Undefined for an array of documents. */
export const arrayOf = (item: CatalogColumn | undefined): CatalogColumn | undefined =>
    item && item.type !== 'json' && !item.array ? { ...item, array: true } : undefined;
