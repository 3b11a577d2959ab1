import type { Filter } from '../../core/options.js';
import { keyOf, type Item } from './items.js';

type Entry = [key: string, value: unknown];

/** The entries that an item ANDs. A group that changes nothing, such as one of a single row, dissolves. */
function entriesOf(item: Item): Entry[] {
    if (item.kind === 'blank') return [];
    if (item.kind === 'flagged') return item.key === undefined ? [] : [[item.key, item.value]];
    if (item.kind === 'row') return item.origin ? Object.entries(item.origin) : [[keyOf(item), item.value]];
    const members = item.items.map(entriesOf).filter(entries => entries.length);
    const isAny = (item.match === 'any' || item.match === 'none') && members.length > 1;
    const entries: Entry[] = isAny ? [['_or', members.map(member => conjoin(member))]] : members.flat();
    const isNegated = item.match === 'none' || item.match === 'not_all';
    return isNegated && entries.length ? [['_not', conjoin(entries)]] : entries;
}

/** Flat keys up to the first one that is in use. From there on they go in a group, which keeps their order. */
function conjoin(entries: Entry[], taken: string[] = []): Filter {
    const used = new Set(taken);
    const clash = entries.findIndex(([key]) => used.has(key) || !used.add(key));
    if (clash < 0) return Object.fromEntries(entries);
    const flat = entries.slice(0, clash);
    const grouped = { _and: entries.slice(clash).map(entry => Object.fromEntries([entry])) };
    const isFree = (key: string) => !taken.includes(key) && !flat.some(([other]) => other === key);
    // Each of these says the same, under a key of its own.
    const [spelling] = [grouped, { _or: [grouped] }, { _not: { _not: grouped } }].filter(each =>
        isFree(Object.keys(each)[0]),
    );
    if (!spelling && clash)
        return conjoin([['_and', entries.map(entry => Object.fromEntries([entry]))]], taken);
    return { ...Object.fromEntries(flat), ...(spelling ?? grouped) };
}

/** Turns items into filter keys, around the keys that are `taken` by a permanent filter or another UI. */
export const writeFilter = (items: Item[], taken?: string[]): Filter =>
    conjoin(items.flatMap(entriesOf), taken);
