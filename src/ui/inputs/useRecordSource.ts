import { useContext } from 'react';
import { DataProviderContext, type AutocompleteInputProps } from 'react-admin';
import { cleanText } from '../i18n/typedCharacters.js';
import type { RecordSource } from '../paste/findRecords.js';
import type { ChoiceNames } from './useChoiceNames.js';

/** What a reference builder knows of the request for its records. */
export type ReferenceQuery = Pick<RecordSource, 'reference' | 'filter' | 'sort' | 'meta'>;

/** Undefined for a picker that was given its choices. */
export function useRecordSource(
    query: ReferenceQuery | undefined,
    { optionText, filterToQuery }: Pick<AutocompleteInputProps, 'optionText' | 'filterToQuery'>,
    { nameOf }: ChoiceNames,
): RecordSource | undefined {
    // Not useDataProvider: it hands a failure to checkError, and a lookup that fails must not log the user out.
    const dataProvider = useContext(DataProviderContext);
    if (!query || !dataProvider) return undefined;
    return {
        ...query,
        dataProvider,
        nameField: typeof optionText === 'string' ? optionText : undefined,
        nameOf,
        // A phone's keyboard ends each word with a space, which a search would look for.
        toQuery: text => (filterToQuery ? filterToQuery(cleanText(text)) : { q: cleanText(text) }),
    };
}
