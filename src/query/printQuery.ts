import { isBareSearch, readKey } from '../core/conditionKeys.js';
import { FilterError } from '../core/errors.js';
import { vocabularyOf } from '../core/fields.js';
import { withNow, type Filter, type TranslateOptions } from '../core/options.js';
import { isUnset, type ConditionEntry, type Entry, type RelatedEntry } from '../core/syntax/entries.js';
import { parseKeys } from '../core/syntax/parseKeys.js';
import { combine, group, isConstant, not } from '../core/tree.js';
import { readText } from '../core/values.js';
import { isPhrase, termsOf } from '../core/words.js';
import { checkMeaning } from './checkMeaning.js';
import { subjectNamed } from './fieldLexicon.js';
import { parseQuery } from './parseQuery.js';
import { printCondition, term, type Printed } from './printCondition.js';
import { asName, asSearch } from './words.js';

/**
 * Writes a filter as a query that `parseQuery` reads as the same rows. It throws a `FilterError` where there is none.
 *
 * @example
 * printQuery({ status_eq: 'open', views_gt: 10 }, { fields }); // 'status:open views>10'
 */
export function printQuery(filter: Filter, given: TranslateOptions = {}): string {
    const options = withNow(given);
    checkMeaning(filter, options);
    const printed = printEntries(parseKeys(filter, vocabularyOf(options.fields)), options);
    if (printed && isConstant(printed) && printed.kind === 'or') {
        const reason =
            'an empty list or group selects no row, and a query has no way to say that. Remove it.';
        throw new FilterError('unsupported', '', reason);
    }
    const text = printed ? textOf(printed) : '';
    try {
        // The text has other groups than the filter had, and so may be past a limit that the filter kept.
        parseQuery(text, options);
    } catch (error) {
        if (error instanceof FilterError) delete error.position;
        throw error;
    }
    return text;
}

/** Undefined is "no condition", which does not widen an `_or`. */
function printEntries(all: Entry[], options: TranslateOptions): Printed | undefined {
    const { fields, words } = options;

    /** `row` is the prefix of the related row that the entries are about, or `''`. */
    const printAll = (entries: Entry[], row: string): Printed | undefined =>
        combine(
            'and',
            entries.map(entry => printEntry(entry, row)),
        );

    function printEntry(entry: Entry, row: string): Printed | undefined {
        if (isUnset(entry) || entry.kind === 'malformed') return undefined;
        if (entry.kind === 'nesting') return printAll(entry.entries, row);
        if (entry.kind === 'related') return printRelated(entry, row);
        if (entry.kind === 'condition') return printKey(entry, row);
        const members = entry.members.map(member => member && printAll(member, row));
        const combined = combine(entry.operator === '_or' ? 'or' : 'and', members);
        return combined && entry.operator === '_not' ? not(combined) : combined;
    }

    function printKey(entry: ConditionEntry, row: string): Printed {
        const { key, value } = entry;
        if (isBareSearch(key, row, fields)) {
            const text = readText(isPhrase(value) ? value.phrase : value, key);
            const terms = (words ? termsOf(text) : [text]).filter(each => each !== '');
            return group(
                'and',
                terms.map(each => term(asSearch(each))),
            );
        }
        const { name, operator } = readKey(entry, fields);
        const { field } = subjectNamed(name, options)!;
        return printCondition(operator, value, { name: asName(name.slice(row.length)), field, key });
    }

    function printRelated({ relation, quantifier, entries }: RelatedEntry, row: string): Printed | undefined {
        const inner = printAll(entries, `${relation}.`);
        if (!inner) return undefined;
        const name = asName(relation.slice(row.length));
        const isEvery = quantifier === 'every';
        const wanted = isEvery ? not(inner) : inner;
        const text = isEvery && !isConstant(inner) ? `NOT (${textOf(inner)})` : textOf(wanted);
        const some = isConstant(wanted) && wanted.kind === 'or' ? wanted : term(`${name}:(${text})`);
        return quantifier === 'some' ? some : not(some);
    }

    return printAll(all, '');
}

function textOf(printed: Printed): string {
    switch (printed.kind) {
        case 'term':
            return printed.text;
        case 'not': {
            const { child } = printed;
            return child.kind === 'term' ? (child.opposite ?? `-${child.text}`) : `NOT (${textOf(child)})`;
        }
        default: {
            // AND binds tighter, but brackets spare the reader from knowing that.
            const members = printed.children.map(child =>
                'children' in child ? `(${textOf(child)})` : textOf(child),
            );
            return members.join(printed.kind === 'and' ? ' ' : ' OR ');
        }
    }
}
