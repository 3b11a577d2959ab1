import { useContext, useEffect, useRef } from 'react';
import { DataProviderContext, useEvent, useListContext } from 'react-admin';
import type { Filter } from '../../core/options.js';
import { totalOf } from '../../provider/paging.js';
import { COUNTING, type Lists } from '../../provider/types.js';
import { useScope } from '../scope/useScope.js';
import { useAnswers } from './useAnswers.js';
import type { ListRequest } from './useListRequest.js';
import { signalFor } from './useRecords.js';

/** The rows that the list would have in this state, once that is known. */
export type CountOf = (state: Filter) => number | undefined;

/** Undefined where there are no counts, as on a backend that gives no total. */
export function useCounts(request: ListRequest | undefined, isWanted: boolean): CountOf | undefined {
    // Not useDataProvider: it hands a failure to checkError, and a count that fails must not log the user out.
    const dataProvider = useContext(DataProviderContext)!;
    const { capabilities, resource } = useScope();
    const {
        filter: permanent,
        filterValues,
        sort,
        page,
        perPage,
        total,
        data,
        isFetching,
    } = useListContext();
    const answers = useAnswers<number>();

    // When the same page is fetched again, or its rows change, there has been a refresh or a write.
    const asked = JSON.stringify([filterValues, sort, page, perPage]);
    const last = useRef({ asked, isSettled: false });
    const forget = useEvent(answers.forget);
    useEffect(() => {
        if (last.current.asked === asked && last.current.isSettled) forget();
        last.current = { asked, isSettled: !isFetching };
    }, [asked, data, forget, isFetching]);

    const countLocally = capabilities?.count;
    if (!isWanted || totalOf({ data: [], total }) === undefined || !(request || countLocally))
        return undefined;

    return state => {
        const filter: Filter = { ...state, ...permanent };
        async function ask(signal: AbortSignal): Promise<number | undefined> {
            if (countLocally) return countLocally(filter);
            if (capabilities?.check?.(filter)) return undefined;
            const pagination = { page: 1, perPage: 1 };
            const params = {
                ...request!.params,
                filter,
                sort,
                pagination,
                signal: signalFor(dataProvider, signal),
                [COUNTING]: true,
            };
            return totalOf(await (dataProvider as unknown as Lists)[request!.method](resource, params));
        }
        return answers.get({ key: JSON.stringify([resource, request, filter]), ask });
    };
}
