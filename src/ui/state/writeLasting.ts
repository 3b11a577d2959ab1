import { isPlainObject, type Filter } from '../../core/options.js';
import { conjoin } from '../../core/syntax/conjoin.js';
import { endsInQuantifier, isGroupKey, type Entry } from '../../core/syntax/entries.js';
import { extractEntries } from '../../core/syntax/extractEntries.js';
import { parseKeys } from '../../core/syntax/parseKeys.js';
import { printAlone, printKeys, printValue } from '../../core/syntax/printKeys.js';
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

const NO_FIELDS = { isField: () => false };

const isRelatedKey = (key: string): boolean => key.includes('.') && endsInQuantifier(key);

/** Inside a group, an app's own suffix would no longer reach its provider. */
const isOurs = (key: string): boolean => isGroupKey(key) || !!splitKey(key, NO_FIELDS).suffix;

/** As `writeFilter`, but a stored condition such as `note_neq: ''` goes inside a list, where react-admin keeps it. */
export function writeLasting(items: Item[], taken: string[], canGroup: boolean): Filter {
    const flat = writeFilter(items, taken);
    // A server that knows `_some` or `_not` knows `_and` too.
    const canMove = (key: string): boolean =>
        isRelatedKey(key) || key === '_not' || (canGroup && isOurs(key));
    const atRisk = Object.keys(flat).filter(key => canMove(key) && wouldBeDropped(flat[key]));
    const filter = atRisk.length ? writeFilter(items, [...taken, ...atRisk]) : flat;
    if (canGroup) return filter;

    // A provider that is not wrapped knows no `_and`, but it may know a list of one value.
    const entries = Object.entries(filter).map(([key, value]) => {
        const hasList = /_n?eq$/.test(key) && !Object.hasOwn(filter, `${key}_any`);
        return hasList && value === '' ? [`${key}_any`, [value]] : [key, value];
    });
    return Object.fromEntries(entries);
}

function holdsRelated(entry: Entry): boolean {
    if (entry.kind === 'group') return entry.members.some(member => member?.some(holdsRelated));
    return entry.kind === 'related' || (entry.kind === 'nesting' && entry.entries.some(holdsRelated));
}

/** A filter that the form did not write, with keys such as `'lines._none': {}` moved to where list state keeps them. */
export function withRelatedKept(filter: Filter, permanent: unknown): Filter {
    if (!isPlainObject(filter)) return filter;
    const isAtRisk = (entry: Entry): boolean =>
        entry.kind !== 'nesting' && holdsRelated(entry) && wouldBeDropped(printValue(entry));
    const entries = parseKeys(filter, NO_FIELDS);
    const { taken, left } = extractEntries(entries, entry => (isAtRisk(entry) ? 'take' : 'enter'));
    if (!taken.length) return filter;

    const kept = printKeys(left);
    const moved = taken.flatMap(entry => Object.entries(printAlone(entry)));
    const inUse = [...Object.keys({ ...kept, ...(permanent as Filter) }), ...taken.map(({ key }) => key)];
    const grouped = conjoin(moved, inUse);
    // With no group key free, the two filters' lists share `_and`.
    return '_and' in grouped && '_and' in kept
        ? { ...kept, _and: [{ _and: kept._and }, grouped] }
        : { ...kept, ...grouped };
}
