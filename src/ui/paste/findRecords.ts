import type { DataProvider, RaRecord, SortPayload } from 'react-admin';
import type { Filter } from '../../core/options.js';
import { isUuid } from '../../core/storages.js';
import { totalOf } from '../../provider/paging.js';
import { askCapabilities } from '../scope/askCapabilities.js';
import { finderOf } from './names.js';

/** Where a reference picker's records come from, and what it calls them. */
export interface RecordSource {
    dataProvider: DataProvider;
    reference: string;
    filter?: Filter;
    sort?: SortPayload;
    meta?: unknown;
    /** The field that names a record, if the app has said. */
    nameField?: string;
    nameOf: (record: RaRecord) => string;
    /** The filter with which the picker searches. */
    toQuery: (text: string) => Filter;
}

export interface Found {
    records: RaRecord[];
    /** The texts that could not be asked for, since no one field holds the names. */
    unchecked: string[];
}

const PAGE_SIZE = 1000;
const MOST_PAGES = 10;
/** What a batch of texts may take of a URL, which servers commonly cut off at 8 kB. */
const BATCH_LENGTH = 6000;
const MOST_SEARCHES = 5;

function list(source: RecordSource, filter: Filter, page = 1): ReturnType<DataProvider['getList']> {
    return source.dataProvider.getList(source.reference, {
        filter: { ...filter, ...source.filter },
        pagination: { page, perPage: PAGE_SIZE },
        sort: source.sort ?? { field: 'id', order: 'ASC' },
        meta: source.meta,
    });
}

/** `most` is the number of rows that the server gives at once. */
function batchesOf<Value>(values: Value[], most = PAGE_SIZE): Value[][] {
    const batches: Value[][] = [];
    let length = Infinity;
    for (const value of values) {
        const added = encodeURIComponent(`${JSON.stringify(value)},`).length + 5;
        if (length + added > BATCH_LENGTH || batches.at(-1)?.length === most) {
            batches.push([]);
            length = 0;
        }
        batches.at(-1)!.push(value);
        length += added;
    }
    return batches;
}

/** The records of one request for each of these, all made at once. */
async function fetchEach<Part>(
    parts: Part[],
    fetch: (part: Part) => Promise<{ data: RaRecord[] }>,
): Promise<RaRecord[]> {
    const pages = await Promise.all(parts.map(fetch));
    return pages.flatMap(page => page.data);
}

async function canAskForAny({ dataProvider, reference }: RecordSource, field: string): Promise<boolean> {
    const capabilities = await askCapabilities(dataProvider, reference);
    // What a wrapper says of a resource that it leaves alone has no `check`.
    return !!capabilities?.check && capabilities.supports(field, 'eq_any');
}

/** The records whose field is any of these values. A provider that is not wrapped gets a bare list, as is usual. */
export async function findWhere(
    source: RecordSource,
    field: string,
    values: unknown[],
    most?: number,
): Promise<RaRecord[]> {
    const key = (await canAskForAny(source, field)) ? `${field}_eq_any` : field;
    return fetchEach(batchesOf(values, most), batch => list(source, { [key]: batch }));
}

/** Text that is no id must not be sent as one, or the database would refuse the whole request. */
async function findByIds(source: RecordSource, texts: string[], firstPage: RaRecord[]): Promise<RaRecord[]> {
    const [sample] = firstPage;
    let ids: (string | number)[] = texts;
    if (/^\d+$/.test(String(sample.id))) {
        ids = texts.filter(text => /^\d+$/.test(text));
        if (typeof sample.id === 'number') ids = ids.map(Number).filter(Number.isSafeInteger);
    } else if (isUuid(String(sample.id))) ids = texts.filter(isUuid);

    const batches = batchesOf(ids, firstPage.length);
    if (await canAskForAny(source, 'id'))
        return fetchEach(batches, batch => list(source, { id_eq_any: batch }));
    const { dataProvider, reference, meta } = source;
    return fetchEach(batches, batch => dataProvider.getMany(reference, { ids: batch, meta }));
}

/** The field that holds each of these records' names, if one does. */
export const nameFieldOf = ({ nameField, nameOf }: RecordSource, records: RaRecord[]): string | undefined =>
    nameField ??
    Object.keys(records[0] ?? {}).find(field => records.every(record => record[field] === nameOf(record)));

/**
 * Records among which are those that these texts name, by name or by id. A small table is read whole, which
 * works on any provider and for any `optionText`. A larger one is asked for the texts in batches.
 */
export async function findRecords(source: RecordSource, texts: string[]): Promise<Found> {
    const first = await list(source, {});
    const records: RaRecord[] = [...first.data];
    const total = totalOf(first);
    const hasMore = first.pageInfo?.hasNextPage ?? (total === undefined || total > records.length);
    if (!hasMore || records.length === 0) return { records, unchecked: [] };

    const field = nameFieldOf(source, records);
    const pages = Math.ceil((total ?? Infinity) / records.length);
    // A server that cut the first page short might still count the offsets of the next ones by the size asked for.
    const isSmall = records.length === PAGE_SIZE && pages <= MOST_PAGES;
    if (isSmall && (!field || pages <= 2 * batchesOf(texts).length)) {
        const numbers = Array.from({ length: pages - 1 }, (_, index) => index + 2);
        const rest = await fetchEach(numbers, page => list(source, {}, page));
        return { records: [...records, ...rest], unchecked: [] };
    }

    records.push(...(await findByIds(source, texts, first.data)));
    const ids = new Set(records.map(record => String(record.id)));
    const names = texts.filter(text => !ids.has(text));
    if (field) records.push(...(await findWhere(source, field, names, first.data.length)));

    // Equality minds case and accents, and the picker's search need not.
    const find = finderOf(records.map(record => ({ id: record.id, name: source.nameOf(record) })));
    const missing = names.filter(text => find(text).length === 0);
    const searches = missing.slice(0, MOST_SEARCHES).map(text => list(source, source.toQuery(text)));
    for (const search of await Promise.allSettled(searches)) {
        if (search.status === 'fulfilled') records.push(...search.value.data);
    }
    return { records, unchecked: field ? [] : missing.slice(MOST_SEARCHES) };
}
