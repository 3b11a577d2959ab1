import { useMemo, useReducer, useState } from 'react';
import { useEvent, useList, type RaRecord, type UseListOptions, type UseListValue } from 'react-admin';
import { probeCapabilities } from '../../provider/capabilities.js';
import { withAssumed } from '../../provider/resourceOptions.js';
import { filterOf, splitFilter } from '../../provider/splitFilter.js';
import { compilePredicate } from '../../core/evaluator/compilePredicate.js';
import { parseMeaning } from '../../core/parseMeaning.js';
import { FilterError } from '../../core/errors.js';
import { withNow, type Filter, type TranslateOptions } from '../../core/options.js';
import type { ListWithSample } from '../infer/useGuessedFields.js';
import type { ListWithSeed } from '../scope/useBareKeys.js';
import type { ListWithCapabilities } from '../scope/useCapabilities.js';

export type UseFilteredListOptions<RecordType extends RaRecord = RaRecord> = UseListOptions<RecordType> &
    TranslateOptions;

/**
 * react-admin's `useList`, which also understands suffixed keys and groups. A filter that has no meaning gives
 * no rows, and its `FilterError` as `error`.
 *
 * @example
 * const list = useFilteredList({ data: posts, fields: config });
 * return <ListContextProvider value={list}><StackedFilters config={config} />…</ListContextProvider>;
 */
export function useFilteredList<RecordType extends RaRecord = RaRecord>({
    fields,
    search,
    words,
    timeZone,
    now,
    weekStartsOn,
    allowUnlisted = true,
    strict,
    scopes,
    ...props
}: UseFilteredListOptions<RecordType>): UseListValue<RecordType> {
    // What a form with no config has guessed from the records.
    const [assumed, setAssumed] = useState<TranslateOptions['fields']>();
    const options = useMemo(
        () =>
            withAssumed(
                { fields, search, words, timeZone, now, weekStartsOn, allowUnlisted, strict, scopes },
                assumed,
            ),
        [assumed, fields, search, words, timeZone, now, weekStartsOn, allowUnlisted, strict, scopes],
    );
    // useList finds no row for a suffixed key. So one with no rows holds the filter, and another gets the rest of it.
    const state = useList({ filter: props.filter });
    const { filterValues, displayedFilters, showFilter, hideFilter } = state;
    const [refetches, refetch] = useReducer((count: number) => count + 1, 0);
    const { data, filter, error } = useMemo(
        () => select(props.data, filterValues, withNow(options)),
        // eslint-disable-next-line react-hooks/exhaustive-deps -- A refetch may bring the same records on another day.
        [props.data, props.isFetching, refetches, filterValues, options],
    );
    const list = useList({ ...props, data, filter, error: props.error ?? error });
    const count = useEvent((tried: Filter): number | undefined => {
        const selected = select(props.data, tried, withNow(options));
        // Only useList knows what it makes of the other keys.
        if (!selected.filter || Object.keys(selected.filter).length > 0) return undefined;
        return selected.data?.filter(props.filterCallback ?? Boolean).length;
    });
    const filterCapabilities = useMemo(
        (): ListWithCapabilities['filterCapabilities'] => ({
            ...probeCapabilities(each => predicateOf(each, options), options),
            declared: fields,
            timeZone: options.timeZone,
            weekStartsOn: options.weekStartsOn,
            now: options.now,
            search: options.search,
            words: options.words,
            count,
            assume(guessed) {
                setAssumed(guessed);
                // The rows follow by themselves.
                return false;
            },
        }),
        [count, fields, options],
    );
    const setFilters = useEvent((next: Filter, displayed?: unknown) => {
        state.setFilters(next, displayed);
        list.setPage(1);
    });
    const value: UseListValue<RecordType> & ListWithCapabilities & ListWithSeed & ListWithSample = {
        ...list,
        resource: props.resource ?? '',
        filterValues,
        displayedFilters,
        showFilter,
        hideFilter,
        setFilters,
        refetch,
        filterCapabilities,
        unfilteredData: props.data,
        seedFilter: props.filter ?? {},
    };
    return value;
}

function predicateOf(
    filter: Filter,
    options: TranslateOptions,
): { test: (record: object) => boolean; passthrough: Filter } {
    const { translated, passthrough } = splitFilter(filter, options);
    return { test: compilePredicate(parseMeaning(filterOf(translated), options), options), passthrough };
}

function select<RecordType extends RaRecord>(
    records: RecordType[] | undefined,
    filter: Filter,
    options: TranslateOptions,
): { data?: RecordType[]; filter?: Filter; error?: FilterError } {
    try {
        const { test, passthrough } = predicateOf(filter, options);
        return { data: records?.filter(test), filter: passthrough };
    } catch (error) {
        if (error instanceof FilterError) return { data: [], error };
        throw error;
    }
}
