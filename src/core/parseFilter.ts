import { FilterError } from './errors.js';
import { listedField, resolveField, searchFields, vocabularyOf } from './fields.js';
import { checkLength, counter } from './limits.js';
import { meaningOf } from './meanings.js';
import { OPERATOR_TRAITS, type Operator } from './operators.js';
import type { Filter, TranslateOptions } from './options.js';
import {
    impliedOperator,
    isUnset,
    lastSegmentOf,
    prefixOf,
    type ConditionEntry,
    type Entry,
    type GroupEntry,
    type NestingEntry,
} from './syntax/entries.js';
import { parseKeys } from './syntax/parseKeys.js';
import { printValue } from './syntax/printKeys.js';
import { conditionsOf, group, not, valuesOf, type FilterTree } from './tree.js';

/** Undefined is "no condition". Unlike "every row", it does not widen an `_or`. */
type Meaning = FilterTree | undefined;

/**
 * Checks a filter and reduces it to groups and primitives, with days, periods and types resolved.
 * Throws a `FilterError` for what has no meaning.
 *
 * @example
 * parseFilter({ views_gt: '10' }, { fields: { views: { type: 'number' } } });
 * // { kind: 'condition', key: 'views_gt', field: {…}, operator: 'range', value: { gt: 10 } }
 */
export function parseFilter(filter: Filter, options: TranslateOptions = {}): FilterTree {
    const { fields } = options;
    const countConditions = counter('conditions');
    const countListItems = counter('list items');
    const countCharacters = counter('characters of names and values');

    const readAll = (entries: Entry[]): Meaning => combine('and', entries.map(readEntry));

    function readEntry(entry: Entry): Meaning {
        if (isUnset(entry)) return undefined;
        checkLength(entry.key, entry.key);
        switch (entry.kind) {
            case 'condition':
                return measured(readCondition(entry));
            case 'nesting':
                return readNesting(entry);
            case 'group':
                return readGroup(entry);
            case 'malformed':
                throw entry.error;
        }
    }

    /** A short key can mean a long query: `1e998` has 999 digits, and some backends repeat a name for each value. */
    function measured(meaning: FilterTree): FilterTree {
        for (const leaf of conditionsOf(meaning)) {
            for (const value of valuesOf(leaf)) {
                countCharacters(leaf.key, leaf.field.path.length + String(value).length);
            }
        }
        return meaning;
    }

    function readCondition({ key, field: name, suffix, value }: ConditionEntry): FilterTree {
        const isListed = !!listedField(fields, key);
        const isIds = lastSegmentOf(key) === 'ids' && !isListed;
        const implied = isIds ? 'eq_any' : impliedOperator(value);
        // This vocabulary has none of the app's own suffixes, so any suffix is an operator.
        const operator = (suffix as Operator | undefined) ?? implied;
        if (Array.isArray(value) && OPERATOR_TRAITS[operator].shape !== 'range') {
            countListItems(key, value.length);
        }
        if (key === 'q' && !isListed) {
            const search = readSearch(value, options);
            // It has been counted as one, and is a condition for each field.
            countConditions(key, Math.max(conditionsOf(search).length - 1, 0));
            return search;
        }
        const field = resolveField(isIds ? `${prefixOf(key)}id` : name, key, options);
        return meaningOf(operator, value, { key, field, options });
    }

    function readNesting(entry: NestingEntry): Meaning {
        const { name, key } = entry;
        const type = listedField(fields, key)?.type;
        if (!type || type === 'relation' || type === 'json') return readAll(entry.entries);
        // A column has no fields of its own, so the object is a value for it, and is refused as one.
        return readCondition({ kind: 'condition', name, key, field: key, value: printValue(entry) });
    }

    function readGroup({ operator, members }: GroupEntry): Meaning {
        const meanings = members.map(member => member && readAll(member));
        const combined = combine(operator === '_or' ? 'or' : 'and', meanings);
        return operator === '_not' && combined ? not(combined) : combined;
    }

    const entries = parseKeys(filter, vocabularyOf(fields), countConditions);
    return readAll(entries) ?? group('and', []);
}

/** A bare `q` finds its text in any of the search fields. */
function readSearch(text: unknown, options: TranslateOptions): FilterTree {
    if (text === '') return group('and', []);
    const names = searchFields(options);
    if (!names.length && options.search?.length) {
        throw new FilterError(
            'unknown_field',
            'q',
            '`fields` lists none of the names in `search`. Add them.',
        );
    }
    if (!names.length) {
        const reason =
            'there is no field to look in. Name some in the `search` option, or list `q` in `passthrough` if the server knows it.';
        throw new FilterError('unsupported', 'q', reason);
    }
    // The app chose these names itself, so they need not be in `fields`.
    const fields = names.map(name => resolveField(name, 'q', { ...options, allowUnlisted: true }));
    const searches = fields.map(field => meaningOf('q', text, { key: 'q', field, options }));
    return group('or', searches);
}

/** A group whose members are all "no condition" is no condition itself. One with no members at all is a constant. */
function combine(kind: 'and' | 'or', members: Meaning[]): Meaning {
    const present = members.filter(member => member !== undefined);
    return members.length > 0 && present.length === 0 ? undefined : group(kind, present);
}
