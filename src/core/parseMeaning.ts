import { readBareSearch } from './bareSearch.js';
import { isBareSearch, readKey } from './conditionKeys.js';
import { countedField, resolveCount } from './counts.js';
import { listedField, resolveField, vocabularyOf } from './fields.js';
import { resolveRelation } from './relations.js';
import { filterSize } from './filterSize.js';
import { checkLength } from './limits.js';
import { meaningOf } from './meanings.js';
import { OPERATOR_TRAITS } from './operators.js';
import { withNow, type Filter, type TranslateOptions } from './options.js';
import { quantified } from './sameRow.js';
import {
    COUNT,
    isUnset,
    type ConditionEntry,
    type Entry,
    type GroupEntry,
    type NestingEntry,
    type RelatedEntry,
} from './syntax/entries.js';
import { parseKeys } from './syntax/parseKeys.js';
import { printValue } from './syntax/printKeys.js';
import { combine, conditionsOf, group, not, type MeaningTree } from './tree.js';

/** Undefined is "no condition". Unlike "every row", it does not widen an `_or`. */
type Meaning = MeaningTree | undefined;

/**
 * Checks a filter and reduces it to groups and primitives, with days, periods and types resolved.
 * Throws a `FilterError` for what has no meaning.
 */
export function parseMeaning(filter: Filter, given: TranslateOptions = {}): MeaningTree {
    const options = withNow(given);
    const { fields } = options;
    const size = filterSize();

    /** `row` is the prefix of the related row that these entries are about, or `''` for the record. */
    function readAll(entries: Entry[], row: string): Meaning {
        const meanings = entries.map(entry => readEntry(entry, row));
        return combine('and', meanings);
    }

    function readEntry(entry: Entry, row: string): Meaning {
        if (isUnset(entry)) return undefined;
        checkLength(entry.key, entry.key);
        switch (entry.kind) {
            case 'condition': {
                const isSearch = isBareSearch(entry.key, row, fields);
                const meaning = isSearch ? readSearch(entry) : readCondition(entry);
                size.addMeaning(meaning);
                return meaning;
            }
            case 'nesting':
                return readNesting(entry, row);
            case 'group':
                return readGroup(entry, row);
            case 'related':
                return readRelated(entry);
            case 'malformed':
                throw entry.error;
        }
    }

    /** A key has been counted as one condition, and this makes that `count`. */
    const recount = (key: string, count: number): void => size.addConditions(key, Math.max(count - 1, 0));

    function readSearch({ key, value }: ConditionEntry): MeaningTree {
        const search = readBareSearch(key, value, options);
        recount(key, conditionsOf(search).length);
        return search;
    }

    function readCondition(entry: ConditionEntry): MeaningTree {
        const { key, value } = entry;
        const { name, operator } = readKey(entry, fields);
        const { shape, family } = OPERATOR_TRAITS[operator];
        const listLength = Array.isArray(value) && shape !== 'range' ? value.length : 0;
        size.addListItems(key, listLength);

        const field = resolveCount(name, key, options) ?? resolveField(name, key, options);
        // A backend tests a count against one stretch of numbers at a time.
        if (field.counted) recount(key, listLength);
        const meaning = meaningOf(operator, value, { key, field, options });
        if (field.words && family === 'text') recount(key, conditionsOf(meaning).length);
        return meaning;
    }

    function readNesting(entry: NestingEntry, row: string): Meaning {
        const { name, key } = entry;
        const type = listedField(fields, key)?.type;
        const canNest = !type || type === 'relation' || type === 'json' || entry.entries.some(isCount);
        if (canNest && !countedField(fields, key)) return readAll(entry.entries, row);
        // A column has no fields of its own, so the object is a value for it, and is refused as one.
        return readCondition({ kind: 'condition', name, key, field: key, value: printValue(entry) });
    }

    const isCount = (entry: Entry): boolean => entry.kind === 'condition' && entry.field.endsWith(COUNT);

    function readGroup({ operator, members }: GroupEntry, row: string): Meaning {
        const meanings = members.map(member => member && readAll(member, row));
        const combined = combine(operator === '_or' ? 'or' : 'and', meanings);
        return operator === '_not' && combined ? not(combined) : combined;
    }

    function readRelated({ key, relation, quantifier, entries }: RelatedEntry): Meaning {
        const field = resolveRelation(relation, key, options);
        const inner = readAll(entries, `${relation}.`);
        return inner && quantified(quantifier, { key, field }, inner);
    }

    const entries = parseKeys(filter, vocabularyOf(fields), size.addConditions);
    return readAll(entries, '') ?? group('and', []);
}
