import { isPlainObject, type Filter } from '../../core/options.js';
import { isUnset, type Entry } from '../../core/syntax/entries.js';
import { extractEntries, type Verdict } from '../../core/syntax/extractEntries.js';
import { parseKeys } from '../../core/syntax/parseKeys.js';
import { printKeys, printValue } from '../../core/syntax/printKeys.js';
import { isHasuraRawQuery } from '../../core/syntax/rawQuery.js';
import type { FiltersConfig } from '../config/types.js';
import { holdsCondition, verdictOn, vocabularyWithSuffixes } from './readFilter.js';

/**
 * A field with no suffix, such as the `status` that a tab sets. What it means is up to the data provider, so it can be
 * shown and removed, but never edited.
 */
export interface BareKey {
    /** Its path, whether it is written flat or nested. */
    field: string;
    value: unknown;
    /** List state as it is, but for this key. */
    stateWithout: () => Filter;
}

export interface BareKeyRules {
    /** The app's config, with the fields that access control hides. */
    declared: FiltersConfig;
    /** The config that the rows are read by. A key that they show is not shown twice. */
    allowed: FiltersConfig;
    /** The filter that the app gave the list. Its keys are not the user's to remove. */
    fixed: Filter;
}

/** The bare keys in list state that name a field of the form. */
export function readBareKeys(filter: unknown, { declared, allowed, fixed }: BareKeyRules): BareKey[] {
    if (!isPlainObject(filter)) return [];
    const entries = parseKeys(filter, vocabularyWithSuffixes(allowed));

    function decide(entry: Entry): Verdict {
        if (isUnset(entry) || verdictOn(entry, allowed) === 'take') return 'leave';
        if (entry.kind === 'nesting' && !isOneValue(entry, declared)) return 'enter';
        return isOffered(entry.key, declared) ? 'take' : 'leave';
    }

    const removable = entries.filter(entry => !Object.hasOwn(fixed, entry.name));
    return extractEntries(removable, decide).taken.map(entry => ({
        field: entry.key,
        value: printValue(entry),
        stateWithout: () => printKeys(without(entries, entry)),
    }));
}

/** A field with no operators is in the config only to describe it to translators. */
const isOffered = (field: string, config: FiltersConfig): boolean =>
    Object.hasOwn(config, field) && !!config[field].operators?.length;

/** Whether an object is a value in the provider's own syntax, as in `views: { gt: 10 }`, and not more fields. */
function isOneValue(nesting: Entry, config: FiltersConfig): boolean {
    if (isHasuraRawQuery(printValue(nesting))) return true;
    const hasSubfields = Object.keys(config).some(field => field.startsWith(`${nesting.key}.`));
    return !hasSubfields && !holdsCondition(nesting);
}

const without = (entries: Entry[], removed: Entry): Entry[] =>
    extractEntries(entries, entry => (entry === removed ? 'take' : 'enter')).left;
