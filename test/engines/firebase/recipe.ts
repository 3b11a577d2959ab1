import type { DataProvider, GetListParams, GetListResult } from 'react-admin';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import type { WrapperOptions } from 'ra-stacked-filters/translators';

type List<Params> = (resource: string, params: Params) => Promise<GetListResult>;

const everyRow = { page: 1, perPage: Number.MAX_SAFE_INTEGER };

/** Asks for every row at once, whatever page it is asked for. */
function unpaged<Params extends GetListParams>(list: List<Params>): List<Params> {
    // The filter is copied because the provider deletes `collectionQuery` from it.
    return (resource, params) =>
        list(resource, { ...params, filter: { ...params.filter }, pagination: everyRow });
}

/** Cuts the page out of every row. */
function paged<Params extends GetListParams>(list: List<Params>): List<Params> {
    return async (resource, params) => {
        const { data } = await list(resource, { ...params, pagination: everyRow });
        const { page, perPage } = params.pagination ?? { page: 1, perPage: data.length };
        return { data: data.slice((page - 1) * perPage, page * perPage), total: data.length };
    };
}

export function withFirebaseFilters(
    firebase: DataProvider,
    options: (resource: string) => WrapperOptions,
): DataProvider {
    const { getList, getManyReference } = firebase;
    const whole = { ...firebase, getList: unpaged(getList), getManyReference: unpaged(getManyReference) };
    const filtered = withMemoryFilters(whole, options);
    return {
        ...filtered,
        getList: paged(filtered.getList),
        getManyReference: paged(filtered.getManyReference),
    };
}
