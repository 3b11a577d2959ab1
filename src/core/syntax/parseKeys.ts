import { invalidValue, type FilterError } from '../errors.js';
import { LIMITS, tooLarge } from '../limits.js';
import { isPlainObject, type Filter } from '../options.js';
import {
    isGroupKey,
    lastSegmentOf,
    prefixOf,
    quantifierOf,
    type Entry,
    type GroupEntry,
    type GroupKey,
    type MalformedEntry,
    type Quantifier,
} from './entries.js';
import { splitKey, type Vocabulary } from './splitKey.js';

/** Where in the filter an object stands. */
interface Place {
    /** What goes in front of its keys. */
    prefix: string;
    /** The groups around it. */
    groups: number;
    /** The objects around it. */
    ancestors: readonly Filter[];
}

const AN_OBJECT = 'an object of conditions';

/**
 * Reads a filter's keys into its syntax tree. Translators, wrappers and the form all start from this, so they cannot
 * disagree on what a key says. Only a filter that is no object is an error: any other fault is kept in the tree.
 *
 * `onLeaf` is called at the end of each branch, be it a condition or an empty group. By throwing, it can stop the
 * reading of a filter that is too large.
 */
export function parseKeys(filter: unknown, vocabulary: Vocabulary, onLeaf?: (key: string) => void): Entry[] {
    function parseObject(object: Filter, key: string, place: Place): Entry[] {
        const names = Object.keys(object);
        if (!names.length) onLeaf?.(key);
        const inside = { ...place, ancestors: [...place.ancestors, object] };
        return names.map(name => parseEntry(name, object[name], inside));
    }

    function parseEntry(name: string, value: unknown, place: Place): Entry {
        const key = place.prefix + name;
        if (isTooDeep(key, place)) return malformed(name, key, value, tooLarge('levels', key));
        const last = lastSegmentOf(key);
        if (isGroupKey(last)) return parseGroup(name, last, value, place);
        const quantifier = last !== key && quantifierOf(last);
        if (quantifier && !vocabulary.isField(key)) return parseRelated(name, quantifier, value, place);

        const { field, suffix } = splitKey(key, vocabulary);
        if (suffix === undefined && isPlainObject(value)) {
            const entries = parseObject(value, key, { ...place, prefix: `${key}.` });
            return { kind: 'nesting', name, key, entries };
        }
        if (value !== undefined) onLeaf?.(key);
        return { kind: 'condition', name, key, field, suffix, value };
    }

    function parseGroup(name: string, operator: GroupKey, value: unknown, place: Place): Entry {
        const key = place.prefix + name;
        const list = operator === '_not' && value !== undefined ? [value] : value;
        if (!Array.isArray(list)) {
            return malformed(name, key, value, invalidValue(key, value, 'a list of filters', 'malformed'));
        }
        if (!list.length) onLeaf?.(key);

        const inside = { ...place, prefix: prefixOf(key), groups: place.groups + 1 };
        const members: GroupEntry['members'] = [];
        for (const member of list) {
            if (member === undefined) members.push(undefined);
            else if (isPlainObject(member)) members.push(parseObject(member, key, inside));
            else return malformed(name, key, value, invalidValue(key, member, AN_OBJECT, 'malformed'));
        }
        return { kind: 'group', name, key, operator, members };
    }

    function parseRelated(name: string, quantifier: Quantifier, value: unknown, place: Place): Entry {
        const key = place.prefix + name;
        if (!isPlainObject(value))
            return malformed(name, key, value, invalidValue(key, value, AN_OBJECT, 'malformed'));
        const prefix = prefixOf(key);
        const entries = parseObject(value, key, { ...place, prefix, groups: place.groups + 1 });
        return { kind: 'related', name, key, relation: prefix.slice(0, -1), quantifier, entries };
    }

    function malformed(name: string, key: string, value: unknown, error: FilterError): MalformedEntry {
        if (value !== undefined) onLeaf?.(key);
        return { kind: 'malformed', name, key, value, error };
    }

    if (!isPlainObject(filter)) throw invalidValue('', filter, AN_OBJECT, 'malformed');
    return parseObject(filter, '', { prefix: '', groups: 0, ancestors: [] });
}

function isTooDeep(key: string, { groups, ancestors }: Place): boolean {
    // An object that holds itself goes on for ever.
    const isEndless = ancestors.indexOf(ancestors.at(-1)!) < ancestors.length - 1;
    const segments = key.includes('.') ? key.split('.').length : 1;
    return isEndless || groups + segments > LIMITS.levels;
}
