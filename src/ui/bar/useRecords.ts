import { useContext } from 'react';
import { DataProviderContext, type DataProvider, type RaRecord, type SortPayload } from 'react-admin';
import type { Filter } from '../../core/options.js';
import { findRecords, type RecordSource } from '../paste/findRecords.js';
import { choicesAmong, nameOf, pickerOf, type Choice } from './choices.js';
import type { OfferedField } from './fieldIndex.js';
import type { Unknown } from './readText.js';
import type { Sources } from './suggestion.js';
import { useAnswers } from './useAnswers.js';
import type { Setting } from './useSetting.js';

/** The options of a reference builder that say how its records are asked for. */
interface ReferenceOptions {
    filter?: Filter;
    sort?: SortPayload;
    filterToQuery?: (text: string) => Filter;
    enableGetChoices?: (filter: Filter) => boolean;
}

/** One more than a field's list shows, which tells that there are more. */
const PER_SEARCH = 31;

export interface RecordFinder {
    recordsFor: Sources['recordsFor'];
    isSearching: () => boolean;
    /** Records among which are all that have these names or ids. */
    lookUp: (unknown: Unknown) => Promise<Choice[]>;
}

/** As react-admin does, it hands a signal only to a provider that says that it takes one. */
export const signalFor = (dataProvider: DataProvider, signal: AbortSignal): AbortSignal | undefined =>
    dataProvider.supportAbortSignal === true ? signal : undefined;

/** Finds the records of reference fields, as their inputs in the form would. */
export function useRecords({ naming }: Setting): RecordFinder {
    // Not useDataProvider: it hands a failure to checkError, and a suggestion that fails must not log the user out.
    const dataProvider = useContext(DataProviderContext)!;
    const answers = useAnswers<Choice[]>();

    const optionsOf = ({ definition }: OfferedField): ReferenceOptions => definition.built!.inputProps;
    const among = (records: RaRecord[], field: OfferedField): Choice[] =>
        choicesAmong(records, field.name, field.definition, naming);

    function sourceOf(field: OfferedField): RecordSource {
        const picker = pickerOf(field.definition)!;
        const { filter, sort, filterToQuery } = optionsOf(field);
        return {
            dataProvider,
            reference: picker.reference!,
            filter,
            sort,
            meta: picker.queryOptions?.meta,
            nameField: typeof picker.optionText === 'string' ? picker.optionText : undefined,
            nameOf: record => nameOf(record, picker, naming),
            toQuery: text => filterToQuery?.(text) ?? { q: text },
        };
    }

    function recordsFor(field: OfferedField, text: string): Choice[] {
        const { reference, filter, sort = { field: 'id', order: 'ASC' }, meta, toQuery } = sourceOf(field);
        const search = text ? toQuery(text) : {};
        if (optionsOf(field).enableGetChoices?.(text ? search : { q: '' }) === false) return [];
        const params = {
            filter: { ...search, ...filter },
            sort,
            meta,
            pagination: { page: 1, perPage: PER_SEARCH },
        };
        async function ask(signal: AbortSignal): Promise<Choice[]> {
            const { data } = await dataProvider.getList(reference, {
                ...params,
                signal: signalFor(dataProvider, signal),
            });
            return among(data, field);
        }
        return answers.get({ key: JSON.stringify([field.name, params.filter]), ask }) ?? [];
    }

    async function lookUp(unknown: Unknown): Promise<Choice[]> {
        const found = await Promise.all(
            [...unknown].map(async ([field, texts]) =>
                among((await findRecords(sourceOf(field), [...texts])).records, field),
            ),
        );
        return found.flat();
    }

    return { recordsFor, lookUp, isSearching: answers.isWaiting };
}
