import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { isNested, readKey } from '../conformance/keysOf.js';

export const everything = { pagination: { page: 1, perPage: 100 }, sort: { field: 'id', order: 'ASC' } };

/** The Hydra provider puts a record's IRI in `id`, and its own id in `originId`. */
const idOf = (row): number => Number(row.originId ?? row.id);

export const idsFrom = async (provider, filter, resource = 'posts'): Promise<number[]> =>
    (await provider.getList(resource, { ...everything, filter })).data.map(idOf);

/**
 * A backend's `select` through a wrapper. A wrapper leaves bare keys and unlisted fields to its provider, while
 * the suite gives every key our meaning, so those go in a group and `fields` is made an allow-list.
 */
export const selectThrough =
    (wrap: (options: TranslateOptions) => object, resource?: string) =>
    (filter: Filter, options: TranslateOptions): Promise<number[]> => {
        const isOurs = ([key, value]: [string, unknown]) =>
            /^_(and|or|not)$/.test(key) || key === readKey(key, value, options).join('_');
        const asked = isNested(filter) && !Object.entries(filter).every(isOurs) ? { _and: [filter] } : filter;
        return idsFrom(wrap({ ...options, allowUnlisted: false }), asked, resource);
    };
