import { parseSyntax } from '../../query/parseSyntax.js';
import type { Span } from '../../query/problems.js';
import { readClauses } from '../../query/readClauses.js';
import type { Conditions } from '../conditions/additions.js';
import { enteredItems, keysOfClause } from '../conditions/keysOfClause.js';
import { keyOf, leavesOf } from '../state/items.js';
import { barLexicon, type Records } from './barLexicon.js';
import { EntryError, faultOf, type Fault } from './faults.js';
import { placeSearches, type Searching } from './searches.js';
import { whyUnsound } from './typedValues.js';
import type { Setting } from './useSetting.js';

/** What the bar's text says as a query, or what is wrong with it. */
export type Reading =
    | { conditions: Conditions; placeOf: (key: string | undefined) => Span; fault?: undefined }
    | { fault: Fault; conditions?: undefined };

export function readQuery(text: string, setting: Setting, searching: Searching, records: Records): Reading {
    try {
        const { formText } = setting;
        const syntax = parseSyntax(text, {
            [formText('chips.and')]: 'AND',
            [formText('chips.or')]: 'OR',
            [formText('chips.not')]: 'NOT',
        });
        const clauses = syntax ? readClauses(syntax, barLexicon(setting, records)) : undefined;
        const placed = clauses && placeSearches(clauses, setting, searching);
        const written = placed && keysOfClause(placed.clause, setting.scope);
        const placeOf = (key = ''): Span => written?.places.get(key)?.at(-1) ?? [0, text.length];

        const items = enteredItems(written?.filter ?? {}, setting.scope);
        for (const leaf of items.flatMap(leavesOf)) {
            if (leaf.kind === 'flagged')
                throw new EntryError(whyFlagged(leaf.value, setting), placeOf(leaf.key));
            const reason = leaf.kind === 'row' && !leaf.where && whyUnsound(leaf, setting);
            if (reason) throw new EntryError(reason, placeOf(keyOf(leaf)));
        }
        return { conditions: { items, search: placed?.search }, placeOf };
    } catch (error) {
        return { fault: faultOf(error, text, setting) };
    }
}

const whyFlagged = (value: unknown, { formText }: Setting): string =>
    formText(/_(minutes|hours)$/.test(String(value)) ? 'entry.needs_time' : 'errors.invalid');
