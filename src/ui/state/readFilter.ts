import { listedField } from '../../core/fields.js';
import { isPlainObject, type Filter } from '../../core/options.js';
import {
    COUNT,
    impliedOperator,
    isUnset,
    type ConditionEntry,
    type Entry,
    type GroupEntry,
    type RelatedEntry,
} from '../../core/syntax/entries.js';
import { extractEntries, type Verdict } from '../../core/syntax/extractEntries.js';
import { parseKeys } from '../../core/syntax/parseKeys.js';
import { printAlone, printKeys, printValue } from '../../core/syntax/printKeys.js';
import { isHasuraRawQuery } from '../../core/syntax/rawQuery.js';
import { readingsOf, type Vocabulary } from '../../core/syntax/splitKey.js';
import { findOperator } from '../config/operators.js';
import { hasCount, hasRelation, quantifierOperator } from '../config/relations.js';
import type { FiltersConfig } from '../config/types.js';
import { asGroup, groupOf, leavesOf, MATCHES, NO_ID, type Flagged, type Item } from './items.js';
import { readRow } from './readRow.js';
import { isSame } from './values.js';

/** List state, sorted by what a form may do with each key. */
export interface StoredFilter {
    /** The form's own conditions, which are ANDed. */
    items: Item[];
    /**
     * Keys that look like conditions, but that the form does not offer. A removed field cannot be told from a key
     * that scopes the list, so they are shown, and go only when removed one by one.
     */
    unoffered: Flagged[];
    /** The keys of other filter UIs, such as `q` or a bare `status`, which are carried over as they are. */
    passthrough: Filter;
}

/** Turns list state into items. It takes anything that a URL or the store can hold, and loses none of it. */
export function readFilter(filter: unknown, config: FiltersConfig, permanent: Filter = {}): StoredFilter {
    if (!isPlainObject(filter)) {
        return { items: [flag(undefined, filter, 'unreadable')], unoffered: [], passthrough: {} };
    }
    const items: Item[] = [];
    const unoffered: Flagged[] = [];
    const passthrough: Entry[] = [];

    for (const topEntry of parseKeys(filter, vocabularyWithSuffixes(config))) {
        const { taken, left } = extractEntries([topEntry], entry => verdictOn(entry, config));
        passthrough.push(...left);
        // <List> lets its permanent filter replace a key of the same name.
        const { name } = topEntry;
        const isOverridden = Object.hasOwn(permanent, name) && !isSame(permanent[name], filter[name]);

        for (const entry of taken.filter(each => !isUnset(each))) {
            const read = readEntry(entry, config);
            if (read.every(isUnknown)) unoffered.push(flagEntry(entry, 'unknown'));
            else items.push(...(isOverridden ? read.map(shadow) : read));
        }
    }
    return { items, unoffered, passthrough: printKeys(passthrough) };
}

export const vocabularyWithSuffixes = (config: FiltersConfig): Vocabulary => ({
    // What the form adds to a config must not claim keys of the app's, such as `lines_total` beside `lines`.
    isField: name => !!listedField(config, name) && !config[name].isImplied,
    hasSuffix: (field, suffix) => !!findOperator(config[field], suffix),
});

/** Outside a group, a bare field belongs to another filter UI. A bare count does not, as wrappers translate it. */
export function verdictOn(entry: Entry, config: FiltersConfig): Verdict {
    if ((entry.kind !== 'condition' && entry.kind !== 'nesting') || hasUnknownSuffix(entry, config))
        return 'take';
    if (entry.kind === 'condition')
        return entry.suffix !== undefined || hasCount(config, entry.field) ? 'take' : 'leave';
    return isHasuraRawQuery(printValue(entry)) ? 'leave' : 'enter';
}

/** Whether a key such as `views_near` is a field of the config, followed by something that is no operator. */
function hasUnknownSuffix(entry: Entry, config: FiltersConfig): boolean {
    const { isField } = vocabularyWithSuffixes(config);
    return !holdsCondition(entry) && !isField(entry.key) && readingsOf(entry.key, isField).length > 0;
}

export function holdsCondition(entry: Entry): boolean {
    if (entry.kind === 'nesting') return entry.entries.some(holdsCondition);
    return entry.kind !== 'condition' || entry.suffix !== undefined || entry.field.endsWith(COUNT);
}

/** The items that an entry ANDs. There is always at least one. */
function readEntry(entry: Entry, config: FiltersConfig): Item[] {
    switch (entry.kind) {
        case 'condition':
            return [readCondition(entry, config)];
        case 'nesting': {
            if (hasUnknownSuffix(entry, config)) return [flagEntry(entry, 'unknown')];
            const items = readEntries(entry.entries, config);
            return items.length ? items : [flagEntry(entry, 'unreadable')];
        }
        case 'group':
            return readGroup(entry, config);
        case 'related':
            return [readRelated(entry, config)];
        case 'malformed':
            return [flagEntry(entry, 'unreadable')];
    }
}

const readEntries = (entries: Entry[], config: FiltersConfig): Item[] =>
    entries.filter(entry => !isUnset(entry)).flatMap(entry => readEntry(entry, config));

function readCondition(entry: ConditionEntry, config: FiltersConfig): Item {
    const { field, value } = entry;
    // A bare field means equality. It gets here only where no other UI can own it, as in a group.
    const suffix = entry.suffix ?? impliedOperator(value);
    const operator = Object.hasOwn(config, field) && findOperator(config[field], suffix);
    if (!operator) return flagEntry(entry, 'unknown');
    const row = readRow({ field, definition: config[field], operator, value, origin: printAlone(entry) });
    return row ?? flagEntry(entry, 'unreadable');
}

function readRelated(entry: RelatedEntry, config: FiltersConfig): Item {
    const { relation: field, quantifier } = entry;
    if (!hasRelation(config, field)) return flagEntry(entry, 'unknown');
    const items = readEntries(entry.entries, config);
    // `_every: {}` is every row, and a filter of unset keys is no condition. No row can say either.
    const asksForAny = !entry.entries.length && quantifier !== 'every';
    if (!items.length && !asksForAny) return flagEntry(entry, 'unreadable');
    return {
        kind: 'row',
        id: NO_ID,
        slot: NO_ID,
        field,
        definition: config[field],
        operator: quantifierOperator(quantifier),
        value: true,
        where: asGroup(items),
        origin: printAlone(entry),
    };
}

function readGroup(entry: GroupEntry, config: FiltersConfig): Item[] {
    const members = entry.members.map(member => readEntries(member ?? [], config));
    // An empty group or member means every row or none, which no rows can say.
    if (!members.length || members.some(member => !member.length)) return [flagEntry(entry, 'unreadable')];
    switch (entry.operator) {
        case '_and':
            return members.flat();
        case '_or':
            return members.length === 1 ? members[0] : [groupOf('any', members.map(asOneItem))];
        case '_not':
            return negate(members[0]);
    }
}

const asOneItem = (items: Item[]): Item => (items.length === 1 ? items[0] : groupOf('all', items));

function negate(items: Item[]): Item[] {
    const item = asOneItem(items);
    if (item.kind !== 'group') return [groupOf('none', [item])];
    const match = MATCHES[item.match].opposite;
    const changesNothing = match === 'all' || (match === 'any' && item.items.length === 1);
    return changesNothing ? item.items : [groupOf(match, item.items)];
}

type Reason = 'unknown' | 'unreadable';

const flag = (key: string | undefined, value: unknown, reason: Reason): Flagged => ({
    kind: 'flagged',
    id: NO_ID,
    key,
    value,
    problem: { text: `errors.${reason}` },
});

const flagEntry = (entry: Entry, reason: Reason): Flagged => flag(entry.key, printValue(entry), reason);

const isUnknown = (item: Item): boolean =>
    leavesOf(item).every(leaf => leaf.kind === 'flagged' && leaf.problem.text === 'errors.unknown');

/** A relation's row stands for those that it holds. */
function shadow(item: Item): Item {
    if (item.kind === 'group') return { ...item, items: item.items.map(shadow) };
    return item.kind === 'row' ? { ...item, problem: { text: 'errors.permanent' } } : item;
}
