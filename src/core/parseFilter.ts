import { FilterError, invalidValue } from './errors.js';
import { lastDot, listedField, resolveField, searchFields } from './fields.js';
import { isGroupKey, splitKey, type GroupKey } from './keys.js';
import { checkLength, checkLimit } from './limits.js';
import { meaningOf } from './meanings.js';
import { isPlainObject, type Filter, type TranslateOptions } from './options.js';
import { group, not, type FilterTree } from './tree.js';

/** Undefined is "no condition", which unlike "every row" does not widen an `_or`. */
type Parsed = FilterTree | undefined;

/**
 * Checks a filter and reduces it to groups and primitives, with days, periods and types resolved.
 * Throws a `FilterError` for what has no meaning.
 *
 * @example
 * parseFilter({ views_gt: '10' }, { fields: { views: { type: 'number' } } });
 * // { kind: 'condition', key: 'views_gt', field: {…}, operator: 'range', value: { gt: 10 } }
 */
export function parseFilter(filter: Filter, options: TranslateOptions = {}): FilterTree {
    const listed = (name: string) => listedField(options.fields, name);
    let conditions = 0;
    let items = 0;

    function parseObject(object: unknown, prefix: string, depth: number, key: string): Parsed {
        if (!isPlainObject(object)) throw invalidValue(key, object, 'an object of conditions');
        const names = Object.keys(object);
        // An empty member counts, or a list of them would be unbounded work.
        if (!names.length) checkLimit('conditions', ++conditions, key);
        return combine(
            'and',
            names.map(name => parseEntry(prefix + name, object[name], depth)),
        );
    }

    /** `depth` counts the groups around the key. */
    function parseEntry(key: string, value: unknown, depth: number): Parsed {
        if (value === undefined) return undefined;
        checkLength(key, key);
        const start = lastDot(key) + 1;
        checkLimit('levels', depth + (start ? key.split('.').length : 1), key);
        const prefix = key.slice(0, start);
        const last = key.slice(start);
        if (isGroupKey(last)) return parseGroup(last, value, prefix, depth + 1);

        const { name, operator } = splitKey(key, listed);
        if (!operator && isPlainObject(value) && (listed(key)?.type ?? 'relation') === 'relation') {
            return parseObject(value, `${key}.`, depth, key);
        }
        checkLimit('conditions', ++conditions, key);
        const isList = Array.isArray(value);
        if (isList && !operator?.endsWith('between') && operator !== 'gte_lt') {
            checkLimit('list items', (items += value.length), key);
        }
        if (key === 'q' && !listed(key)) return parseSearch(value);
        const isIds = last === 'ids' && !listed(key);
        const field = resolveField(isIds ? `${prefix}id` : name, key, options);
        return meaningOf(operator ?? (isList || isIds ? 'eq_any' : 'eq'), value, { key, field, options });
    }

    function parseGroup(kind: GroupKey, value: unknown, prefix: string, depth: number): Parsed {
        const key = prefix + kind;
        if (kind === '_not') {
            const child = parseObject(value, prefix, depth, key);
            return child && not(child);
        }
        if (!Array.isArray(value)) throw invalidValue(key, value, 'a list of filters');
        if (!value.length) checkLimit('conditions', ++conditions, key);
        // Not `map`, which would allocate for the whole of a list that is about to be refused.
        const members: Parsed[] = [];
        for (const member of value)
            members.push(member === undefined ? member : parseObject(member, prefix, depth, key));
        return combine(kind === '_or' ? 'or' : 'and', members);
    }

    function parseSearch(text: unknown): FilterTree {
        if (text === '') return group('and', []);
        const names = searchFields(options);
        if (!names.length) {
            throw new FilterError('unsupported', 'q', 'there is no field to look in. Name some in `search`.');
        }
        const trusting = { ...options, allowUnlisted: true };
        return group(
            'or',
            names.map(name =>
                meaningOf('q', text, { key: 'q', field: resolveField(name, 'q', trusting), options }),
            ),
        );
    }

    return parseObject(filter, '', 0, '') ?? group('and', []);
}

function combine(kind: 'and' | 'or', members: Parsed[]): Parsed {
    const present = members.filter(member => member !== undefined);
    return members.length && !present.length ? undefined : group(kind, present);
}
