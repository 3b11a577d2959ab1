import type { Filter } from '../options.js';
import type { Entry } from './entries.js';

/** The filter that `parseKeys` read these entries from, with its keys in their order and nesting. */
export const printKeys = (entries: readonly Entry[]): Filter =>
    Object.fromEntries(entries.map(entry => [entry.name, printValue(entry)]));

/** An entry as a filter of its own. The names that it was nested under join its key. */
export const printAlone = (entry: Entry): Filter => ({ [entry.key]: printValue(entry) });

/** What stood under an entry's key. */
export function printValue(entry: Entry): unknown {
    switch (entry.kind) {
        case 'condition':
        case 'malformed':
            return entry.value;
        case 'nesting':
        case 'related':
            return printKeys(entry.entries);
        case 'group': {
            const members = entry.members.map(member => member && printKeys(member));
            return entry.operator === '_not' ? members[0] : members;
        }
    }
}
