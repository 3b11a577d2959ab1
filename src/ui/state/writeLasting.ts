import { isPlainObject, type Filter } from '../../core/options.js';
import { isGroupKey } from '../../core/syntax/entries.js';
import { splitKey } from '../../core/syntax/splitKey.js';
import type { Item } from './items.js';
import { writeFilter } from './writeFilter.js';

/** Whether list state would drop this value, or a part of it. It looks into objects, but not into lists. */
function wouldBeDropped(value: unknown): boolean {
    if (Array.isArray(value)) return value.length === 0;
    if (!isPlainObject(value)) return value === '' || value === null;
    const parts = Object.values(value);
    return parts.length === 0 || parts.some(wouldBeDropped);
}

/** Inside a group, an app's own suffix would no longer reach its provider. */
const isOurs = (key: string): boolean => isGroupKey(key) || !!splitKey(key, { isField: () => false }).suffix;

/** As `writeFilter`, but a stored condition such as `note_neq: ''` goes inside a list, where react-admin keeps it. */
export function writeLasting(items: Item[], taken: string[], canGroup: boolean): Filter {
    const filter = writeFilter(items, taken);
    const atRisk = Object.keys(filter).filter(key => isOurs(key) && wouldBeDropped(filter[key]));
    if (canGroup) return atRisk.length ? writeFilter(items, [...taken, ...atRisk]) : filter;

    // A provider that is not wrapped knows no `_and`, but it may know a list of one value.
    const entries = Object.entries(filter).map(([key, value]) => {
        const hasList = /_n?eq$/.test(key) && !Object.hasOwn(filter, `${key}_any`);
        return hasList && value === '' ? [`${key}_any`, [value]] : [key, value];
    });
    return Object.fromEntries(entries);
}
