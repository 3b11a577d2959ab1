import { findOperator, shapeOf, takesValue } from '../config/operators.js';
import type { FilterDefinition, FiltersConfig } from '../config/types.js';
import { isGroupKey, splitKey } from '../../core/keys.js';
import { readNumber } from '../../core/numbers.js';
import { isPlainObject, type Filter } from '../../core/options.js';
import { groupOf, leavesOf, newId, type Flagged, type Item, type Row } from './items.js';
import { isEmpty, valueProblem } from './values.js';

/** List state, sorted by what a form may do with each key. */
export interface StoredFilter {
    /** The form's own conditions, which are ANDed. */
    items: Item[];
    /**
     * Keys that look like conditions but are not the form's. A removed field cannot be told from a key that
     * scopes the list, so they are shown, and go only when removed one by one.
     */
    others: Flagged[];
    /** The keys of other filter UIs, such as `q`, which are carried over unseen. */
    foreign: Filter;
}

// The model refuses more, and the bound keeps a deep URL from exhausting the stack.
const MAX_DEPTH = 32;

const OPPOSITES = { all: 'not_all', not_all: 'all', any: 'none', none: 'any' } as const;

const flag = (key: string | undefined, value: unknown, reason: 'unknown' | 'unreadable'): Flagged => ({
    kind: 'flagged',
    id: newId(),
    key,
    value,
    problem: { text: `errors.${reason}` },
});

const isUnknown = (item: Item): boolean =>
    leavesOf(item).every(leaf => leaf.kind === 'flagged' && leaf.problem.text === 'errors.unknown');

/** Turns list state into items. It takes anything that a URL or the store can hold, and loses none of it. */
export function readFilter(filter: unknown, config: FiltersConfig, permanent: Filter = {}): StoredFilter {
    if (!isPlainObject(filter))
        return { items: [flag(undefined, filter, 'unreadable')], others: [], foreign: {} };
    const isField = (name: string) => Object.hasOwn(config, name);
    /** The fields that a key could be a suffixed form of, shortest first, which gives the longest suffix. */
    const fieldsOf = (key: string) =>
        isField(key) ? [] : [...key.matchAll(/_/g)].map(({ index }) => key.slice(0, index)).filter(isField);
    const isCondition = (key: string) => !!fieldsOf(key).length || !!splitKey(key, isField).operator;

    function readCondition(key: string, value: unknown, inGroup: boolean): Item {
        // In a group no other UI can own a bare field, and it means equality.
        const full = inGroup && isField(key) ? `${key}_${Array.isArray(value) ? 'eq_any' : 'eq'}` : key;
        for (const field of fieldsOf(full)) {
            const item = readRow(field, config[field], full.slice(field.length + 1), key, value);
            if (item) return item;
        }
        return flag(key, value, 'unknown');
    }

    /** The items that an entry ANDs. */
    function readEntry(key: string, value: unknown, depth: number): Item[] {
        if (value === undefined) return [];
        const start = key.lastIndexOf('.') + 1;
        const last = key.slice(start);
        if (!isGroupKey(last) && !(isPlainObject(value) && !isCondition(key))) {
            return [readCondition(key, value, depth > 0)];
        }
        const members = last === '_and' || last === '_or' ? value : [value];
        const prefix = isGroupKey(last) ? key.slice(0, start) : `${key}.`;
        const lists = (Array.isArray(members) && depth < MAX_DEPTH ? members : []).map(member =>
            isPlainObject(member)
                ? Object.entries(member).flatMap(([name, part]) => readEntry(prefix + name, part, depth + 1))
                : [],
        );
        // An empty group or member means every row or none, which no rows can say.
        if (!lists.length || lists.some(list => !list.length)) return [flag(key, value, 'unreadable')];
        if (last === '_or') {
            const items = lists.map(list => (list.length === 1 ? list[0] : groupOf('all', list)));
            return items.length === 1 ? lists[0] : [groupOf('any', items)];
        }
        if (last !== '_not') return lists.flat();
        const [items] = lists;
        const [first] = items;
        if (items.length > 1) return [groupOf('not_all', items)];
        if (first.kind !== 'group') return [groupOf('none', items)];
        const match = OPPOSITES[first.match];
        return match === 'all' || (match === 'any' && first.items.length === 1)
            ? first.items
            : [{ ...first, match }];
    }

    const items: Item[] = [];
    const others: Flagged[] = [];

    /** Takes our keys out of an object, nested ones too, and returns the rest. */
    function sort(object: Filter, prefix: string, top?: string): Filter {
        const rest = Object.entries(object).flatMap(([name, value]): [string, unknown][] => {
            const key = prefix + name;
            if (!isGroupKey(key.split('.').pop()!) && !isCondition(key)) {
                // ra-data-hasura's raw queries nest keys that only look like ours.
                const isPrefix =
                    isPlainObject(value) && !('format' in value) && key.split('.').length < MAX_DEPTH;
                if (!isPrefix || isEmpty(value)) return [[name, value]];
                const nested = sort(value, `${key}.`, top ?? name);
                return Object.keys(nested).length ? [[name, nested]] : [];
            }
            const read = readEntry(key, value, 0);
            if (read.length && read.every(isUnknown)) others.push(flag(key, value, 'unknown'));
            else items.push(...read);
            // <List> lets its permanent filter replace a key of the same name.
            if (
                Object.hasOwn(permanent, top ?? name) &&
                JSON.stringify(permanent[top ?? name]) !== JSON.stringify(value)
            ) {
                for (const leaf of read.flatMap(leavesOf)) {
                    if (leaf.kind === 'row') leaf.problem = { text: 'errors.permanent' };
                }
            }
            return [];
        });
        return Object.fromEntries(rest);
    }

    return { foreign: sort(filter, ''), items, others };
}

function readRow(
    field: string,
    definition: FilterDefinition,
    suffix: string,
    key: string,
    stored: unknown,
): Row | Flagged | undefined {
    let operator = findOperator(definition, suffix);
    if (!operator) return undefined;
    let value = stored;
    const shape = shapeOf(suffix);
    const isNullEquality = stored === null && (suffix === 'eq' || suffix === 'neq');
    if (isNullEquality || (!takesValue(operator) && String(stored) === 'false')) {
        operator = findOperator(
            definition,
            suffix === 'eq' || suffix === 'not_null' ? 'is_null' : 'not_null',
        );
        value = true;
    } else if (definition.built && !operator.input) {
        if (shape === 'multiple' && !Array.isArray(value)) value = [value];
        // As text, its decimal point could be taken for the locale's digit grouping.
        const asNumber = (item: unknown) => readNumber(item) ?? item;
        if (definition.type === 'number' && !definition.built.picker) {
            value = Array.isArray(value) ? value.map(asNumber) : asNumber(value);
        }
    }
    // List state would drop a null on the next Apply, so that one is written as the null test.
    const origin = isNullEquality ? undefined : { [key]: stored };
    const row =
        operator &&
        ({ kind: 'row', id: newId(), slot: newId(), field, definition, operator, value, origin } as Row);
    const hasHole = shape === 'multiple' && Array.isArray(value) && value.some(isEmpty);
    return !row || isEmpty(value) || hasHole || valueProblem(row) ? flag(key, stored, 'unreadable') : row;
}
