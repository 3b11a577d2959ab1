import type { FilterError } from '../errors.js';

// The syntax tree of a filter. It says how each key reads and keeps all that was written, so it prints back as the
// same filter. It checks neither fields nor values: `parseMeaning` does that, when it works out the meaning.

export type GroupKey = '_and' | '_or' | '_not';

export const isGroupKey = (key: string): key is GroupKey => key === '_and' || key === '_or' || key === '_not';

export type Quantifier = 'some' | 'none' | 'every';

export const QUANTIFIERS: readonly Quantifier[] = ['some', 'none', 'every'];

/** `some` for the segment `_some`. */
export const quantifierOf = (segment: string): Quantifier | undefined =>
    QUANTIFIERS.find(quantifier => segment === `_${quantifier}`);

/** What follows a to-many relation or an array to make the field of its size. */
export const COUNT = '._count';

/** For a message about a name that was taken for an ordinary one. Empty unless it looks like a count. */
export const howToCount = (name: string): string =>
    name.endsWith(COUNT)
        ? ' To count, declare a relation with `many: true`, or a column with `array: true`.'
        : '';

interface Named {
    /** The key as it is written in its own object: `name_q` in `{ author: { name_q: 'zo' } }`. */
    name: string;
    /** The key with the names that it is nested under: `author.name_q`. */
    key: string;
}

/** `views_gt: 10`, or the bare `status: 'live'`. */
export interface ConditionEntry extends Named {
    kind: 'condition';
    /** The key without its suffix. */
    field: string;
    /** An operator, or one of the app's own. Undefined for a bare field. */
    suffix?: string;
    value: unknown;
}

/** `author: { … }`, which puts `author.` in front of each key inside it. */
export interface NestingEntry extends Named {
    kind: 'nesting';
    entries: Entry[];
}

/** `_and: [ … ]`, `_or: [ … ]`, or `_not: { … }`, which has one member. */
export interface GroupEntry extends Named {
    kind: 'group';
    operator: GroupKey;
    /** The entries of each member. Undefined stands for a member that is itself undefined. */
    members: (Entry[] | undefined)[];
}

/** `'lines._some': { … }`, `_none` or `_every`. Like a nesting, it puts `lines.` in front of each key inside it. */
export interface RelatedEntry extends Named {
    kind: 'related';
    relation: string;
    quantifier: Quantifier;
    entries: Entry[];
}

/** A group whose value is not made of filters, or an entry that lies too deep to read. */
export interface MalformedEntry extends Named {
    kind: 'malformed';
    value: unknown;
    error: FilterError;
}

/** One key of a filter, with its value. The entries of one object are ANDed. */
export type Entry = ConditionEntry | NestingEntry | GroupEntry | RelatedEntry | MalformedEntry;

/** A key whose value is undefined is no condition, whatever the key. */
export const isUnset = (entry: Entry): boolean => 'value' in entry && entry.value === undefined;

/** The operator that a bare field stands for. */
export const impliedOperator = (value: unknown): 'eq' | 'eq_any' => (Array.isArray(value) ? 'eq_any' : 'eq');

/** The part of a dotted key up to and including its last dot: `author.` in `author.name_q`. */
export const prefixOf = (key: string): string => key.slice(0, key.lastIndexOf('.') + 1);

/** The same without the dot: `author`. Empty for a key that has no dot. */
export const ownerOf = (key: string): string => prefixOf(key).slice(0, -1);

export const lastSegmentOf = (key: string): string => key.slice(key.lastIndexOf('.') + 1);

/** Tells a key such as `lines._some` from a search, whose words are kept to one related row too. */
export const endsInQuantifier = (key: string): boolean => !!quantifierOf(lastSegmentOf(key));

/** The smallest parts of an entry that are ANDed. */
export function conjunctsOf(entry: Entry): Entry[] {
    if (entry.kind !== 'group' || entry.key !== '_and') return [entry];
    return entry.members.flatMap(member => member ?? []).flatMap(conjunctsOf);
}
