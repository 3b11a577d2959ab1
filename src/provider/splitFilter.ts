import { countedField } from '../core/counts.js';
import { filterError, type FilterError } from '../core/errors.js';
import { isWellFormed, listedField, vocabularyOf } from '../core/fields.js';
import { isOperator } from '../core/operators.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import { conjunctsOf, isUnset, ownerOf, type Entry } from '../core/syntax/entries.js';
import { extractEntries, type Verdict } from '../core/syntax/extractEntries.js';
import { parseKeys } from '../core/syntax/parseKeys.js';
import { printAlone, printKeys, printValue } from '../core/syntax/printKeys.js';
import { splitKey } from '../core/syntax/splitKey.js';
import { joinFilters } from '../translate/mergeParts.js';
import type { Adapter, WrapperOptions } from './types.js';
import { isPassthrough } from './wrapperOptions.js';

export interface SplitFilter {
    /** The suffixed keys and the groups. They are ANDed. */
    translated: Entry[];
    /** The other keys, in their original nesting. */
    passthrough: Filter;
}

/** Tells the keys that a wrapper translates from those that keep the wrapped provider's meaning. */
export function splitFilter<Options extends WrapperOptions>(
    filter: unknown,
    options: Options,
    isNative?: Adapter<unknown, Options>['isNative'],
): SplitFilter {
    const { fields, search, words } = options;

    // Any other name is in some provider's own syntax, as `title@_ilike` is.
    const isFieldName = (name: string) => !!listedField(fields, name) || isWellFormed(name);

    const isForServer = (entry: Entry): boolean =>
        isPassthrough(options, entry.key, printValue(entry)) || hasOwnSuffix(entry.key, fields);

    function isTranslated(entry: Entry): boolean {
        // An app that says where or how `q` looks is asking for it to be translated.
        if (entry.key === 'q') return !!(search || words) && !listedField(fields, 'q');
        switch (entry.kind) {
            case 'condition':
                return (
                    (entry.suffix !== undefined && isFieldName(entry.field)) ||
                    !!countedField(fields, entry.field)
                );
            case 'nesting':
                return !!countedField(fields, entry.key);
            case 'group':
            case 'related':
            case 'malformed': {
                const relation = ownerOf(entry.key);
                return !entry.key.includes('.') || isFieldName(relation);
            }
        }
    }

    function decide(entry: Entry): Verdict {
        if (isForServer(entry) || isNative?.(entry.key, printValue(entry), options)) return 'leave';
        return isTranslated(entry) ? 'take' : 'enter';
    }

    const serverKeysIn = (entry: Entry): Entry[] =>
        isForServer(entry) && !isUnset(entry) ? [entry] : innerEntries(entry).flatMap(serverKeysIn);

    const { taken, left } = extractEntries(parseKeys(filter, vocabularyOf(fields)), decide);
    const passed = printKeys(left);
    const translated: Entry[] = [];
    for (const entry of taken.filter(each => !isUnset(each))) {
        if (!serverKeysIn(entry).length) {
            translated.push(entry);
            continue;
        }
        // A key for the server can be lifted out of an `_and`, but of no other group.
        for (const part of conjunctsOf(entry)) {
            const [forServer] = serverKeysIn(part);
            const canBeLifted = forServer === part && !Object.hasOwn(passed, part.key);
            if (!forServer) translated.push(part);
            else if (canBeLifted) passed[part.key] = printValue(part);
            else throw cannotBeGrouped(forServer.key);
        }
    }
    return { translated, passthrough: passed };
}

/** One filter that ANDs these entries, wherever each was nested. */
export const filterOf = (entries: Entry[]): Filter => joinFilters(entries.map(printAlone));

function innerEntries(entry: Entry): Entry[] {
    if (entry.kind === 'nesting' || entry.kind === 'related') return entry.entries;
    return entry.kind === 'group' ? entry.members.flatMap(member => member ?? []) : [];
}

const cannotBeGrouped = (key: string): FilterError =>
    filterError(
        'unsupported',
        key,
        'only the server knows this key. Use it once, outside any group.',
        'ungroupable',
    );

/** A form's config can give a field a suffix of the app's own that ends in one of ours, as in `views_not_eq`. */
function hasOwnSuffix(key: string, fields: TranslateOptions['fields']): boolean {
    function hasSuffix(field: string, suffix: string): boolean {
        const { operators } = listedField(fields, field) as { operators?: { value?: unknown }[] };
        return Array.isArray(operators) && operators.some(operator => operator?.value === suffix);
    }
    const { suffix } = splitKey(key, { ...vocabularyOf(fields), hasSuffix });
    return suffix !== undefined && !isOperator(suffix);
}
