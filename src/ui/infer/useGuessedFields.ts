import { useMemo, useState } from 'react';
import { useGetList, useListContext, useResourceDefinitions } from 'react-admin';
import type { Field } from '../../core/fields.js';
import { own } from '../../schema/catalog.js';
import { fieldAt } from '../../schema/catalogFields.js';
import { describeRecords } from '../../schema/describeRecords.js';

/** A list that holds all of its records can show them, whatever its filter. */
export interface ListWithSample {
    unfilteredData?: object[];
}

type Fields = Record<string, Field>;

const NOTHING: Fields = {};

/** The fields that the surrounding list's records show. Undefined until there has been a chance to see some. */
export function useGuessedFields(resource: string, isEnabled: boolean): Fields | undefined {
    const [guess, setGuess] = useState<{ resource: string; fields: Fields }>();
    const known = guess?.resource === resource ? guess.fields : undefined;
    const records = useSample(resource, isEnabled, !!known && known !== NOTHING);
    const resources = useResourceDefinitions();

    const seen = useMemo(() => {
        if (!records) return undefined;
        const others = Object.fromEntries(Object.keys(resources).map(name => [name, []]));
        const catalog = describeRecords({ ...others, [resource]: records });
        const names = Object.keys(catalog[resource].columns);
        return Object.fromEntries(names.map(name => [name, fieldAt(catalog, resource, name)!]));
    }, [records, resource, resources]);

    if (!isEnabled) return undefined;
    const fields = seen ? withNews(known ?? NOTHING, seen) : known;
    if (fields && fields !== known) setGuess({ resource, fields });
    return fields;
}

/** Another page may show a column that was missing or null so far. A type stays, or the form would change under its user. */
function withNews(known: Fields, seen: Fields): Fields {
    const news = Object.entries(seen).filter(([name, field]) => {
        const earlier = own(known, name);
        return !earlier || (!earlier.type && field.type);
    });
    return news.length ? { ...known, ...Object.fromEntries(news) } : known;
}

/** The list's records. While it has a filter and no record, a page without that filter. */
function useSample(resource: string, isEnabled: boolean, hasGuess: boolean): object[] | undefined {
    const list = useListContext();
    const { error, filter, filterValues, sort } = list;
    const data = (list as ListWithSample).unfilteredData ?? list.data;
    // A list with no `filter` in its context mixes its scope into `filterValues`, or has no backend at all.
    const canAsk = 'filter' in list && !!resource;
    // It does not wait for the list, whose request may be refused again and again until the types are known.
    const isFilteredAway = !data?.length && Object.keys(filterValues ?? {}).length > 0;
    const asks = isEnabled && !hasGuess && canAsk && isFilteredAway;
    const sample = useGetList(resource, { filter, sort, pagination: FIRST_PAGE }, { enabled: asks });

    if (!isEnabled) return undefined;
    if (asks) return sample.error ? NO_RECORDS : sample.data;
    // The list keeps the last resource's records on screen until those of this one come.
    return list.isPlaceholderData ? undefined : (data ?? (error ? NO_RECORDS : undefined));
}

const FIRST_PAGE = { page: 1, perPage: 25 };
const NO_RECORDS: object[] = [];
