import { useEffect, useState } from 'react';
import { useEvent, type AutocompleteInputProps, type ChoicesContextValue, type RaRecord } from 'react-admin';
import { isSameName } from '../i18n/typedCharacters.js';
import { findWhere, nameFieldOf, type RecordSource } from '../paste/findRecords.js';
import { rankByName } from '../paste/names.js';
import type { ChoiceNames } from './useChoiceNames.js';

/** Text in a picker that is not yet a value. */
export interface Typed {
    text: string;
    /** The reference's search at that keystroke. The answer to the text comes after it has changed. */
    search: unknown;
}

export interface Matches {
    /** The best first. */
    matches: RaRecord[];
    /** Whether they still answer an earlier text. */
    isSearching: boolean;
}

interface MatchSources {
    context: ChoicesContextValue;
    names: ChoiceNames;
    records: RecordSource | undefined;
    matchSuggestion: AutocompleteInputProps['matchSuggestion'];
}

/** The choices or records that typed text may mean. */
export function useMatches(
    typed: Typed | undefined,
    { context, names, records, matchSuggestion }: MatchSources,
): Matches {
    const available: RaRecord[] = context.availableChoices ?? [];
    const text = typed?.text ?? '';
    const isAnswered = !!typed && !!records && !context.isFetching && typed.search !== context.filterValues;
    const lacksExact = () => !available.some(each => isSameName(names.nameOf(each), text));
    const mayLieFurther = isAnswered && !!context.hasNextPage && lacksExact();
    const exact = useExactMatches(mayLieFurther ? text.trim() : undefined, records, available);
    if (!typed) return { matches: available, isSearching: false };

    // A server, or the app's own test, may have matched something other than the name.
    const isChosen = (choice: RaRecord): boolean =>
        !!records || (matchSuggestion ? matchSuggestion(text, choice) : names.keyOf(choice) === text.trim());
    const candidates =
        matchSuggestion && !records ? available.filter(isChosen) : [...(exact ?? []), ...available];
    const matches = new Set([...rankByName(candidates, text, names.nameOf), ...candidates.filter(isChosen)]);
    return { matches: [...matches], isSearching: !!records && (!isAnswered || !exact) };
}

/** The records of this very name, which a search with many results may have left for a later page. */
function useExactMatches(
    name: string | undefined,
    records: RecordSource | undefined,
    listed: RaRecord[],
): RaRecord[] | undefined {
    const [answer, setAnswer] = useState<{ name: string; found: RaRecord[] }>();
    const find = useEvent(async (text: string): Promise<RaRecord[]> => {
        const field = records && nameFieldOf(records, listed);
        if (!field) return [];
        const capitalised = text.replace(/(?<=^|\s)\p{L}/gu, letter => letter.toUpperCase());
        const spellings = new Set([
            text,
            text[0].toUpperCase() + text.slice(1),
            capitalised,
            text.toUpperCase(),
        ]);
        const found = await findWhere(records, field, [...spellings]);
        return found.filter(record => isSameName(records.nameOf(record), text));
    });

    useEffect(() => {
        if (!name) return;
        let isCurrent = true;
        // The search itself has worked, so its results stand if this fails.
        void find(name)
            .catch(() => [])
            .then(found => isCurrent && setAnswer({ name, found }));
        return () => {
            isCurrent = false;
        };
    }, [find, name]);

    if (!name) return [];
    return answer?.name === name ? answer.found : undefined;
}
