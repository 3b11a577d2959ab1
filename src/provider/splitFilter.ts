import { isWellFormed, listedField, vocabularyOf } from '../core/fields.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import { isUnset, prefixOf, type Entry } from '../core/syntax/entries.js';
import { extractEntries, type Verdict } from '../core/syntax/extractEntries.js';
import { parseKeys } from '../core/syntax/parseKeys.js';
import { printAlone, printKeys, printValue } from '../core/syntax/printKeys.js';
import { joinFilters } from '../translate/mergeParts.js';
import type { Adapter } from './types.js';

export interface SplitFilter {
    /** The suffixed keys and the groups. They are ANDed. */
    translated: Entry[];
    /** The other keys, in their original nesting. */
    passthrough: Filter;
}

/** Tells the keys that a wrapper translates from those that keep the wrapped provider's meaning. */
export function splitFilter(
    filter: unknown,
    { fields, search }: TranslateOptions,
    isNative?: Adapter<unknown>['isNative'],
): SplitFilter {
    // Any other name is in some provider's own syntax, as `title@_ilike` is.
    const isFieldName = (name: string) => !!listedField(fields, name) || isWellFormed(name);

    function isTranslated(entry: Entry): boolean {
        // An app that names where `q` looks is asking for it to be translated.
        if (entry.key === 'q') return !!search && !listedField(fields, 'q');
        switch (entry.kind) {
            case 'condition':
                return entry.suffix !== undefined && isFieldName(entry.field);
            case 'nesting':
                return false;
            case 'group':
            case 'malformed': {
                const relation = prefixOf(entry.key).slice(0, -1);
                return !entry.key.includes('.') || isFieldName(relation);
            }
        }
    }

    function decide(entry: Entry): Verdict {
        if (isNative?.(entry.key, printValue(entry))) return 'leave';
        return isTranslated(entry) ? 'take' : 'enter';
    }

    const { taken, left } = extractEntries(parseKeys(filter, vocabularyOf(fields)), decide);
    return { translated: taken.filter(entry => !isUnset(entry)), passthrough: printKeys(left) };
}

/** One filter that ANDs these entries, wherever each was nested. */
export const filterOf = (entries: Entry[]): Filter => joinFilters(entries.map(printAlone));
