import { isUnsupported } from '../../src/core/errors.js';
import { listedField, type ResolvedField } from '../../src/core/fields.js';
import type { Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { conditionsWithScopes } from '../../src/provider/checkRecords.js';
import { filterOf, splitFilter } from '../../src/provider/splitFilter.js';
import type { ListParams, ListResult } from '../../src/provider/types.js';
import { besideAppKeys, isNative } from './besideAppKeys.js';
import { dialectOf, type ParamOptions } from './dialect.js';
import { isInDoubt, observe, surprisesOf, type Seen } from './seenColumns.js';

const SAMPLE_SIZE = 25;

/** What a wrapper has found out about one resource. */
export interface Lessons {
    seen: Seen;
    /** The paths of which a sample has shown all that it can. */
    sampled: Set<string>;
}

interface Request {
    params: ListParams;
    options: ParamOptions;
    /** Answers `params` through the wrapper, by what has been seen so far. */
    answer: () => Promise<ListResult>;
    /** Asks the wrapped provider. */
    fetchList: (params: ListParams) => Promise<ListResult>;
}

/**
 * Answers a request, and learns from its rows how the columns are stored. Where they do not show a filtered one, a few
 * more rows are read. Where a column is not as was assumed, the request is answered again.
 */
export async function learnFromRows(request: Request, lessons: Lessons): Promise<ListResult> {
    const before = new Map(lessons.seen);
    let result: ListResult;
    try {
        result = await request.answer();
    } catch (error) {
        // Django answers 400 to a day on a column of timestamps.
        const days = comparedFields(request).filter(field => field.type === 'date');
        if (await holdAsAssumed(days, before, request, lessons)) throw error;
        return learnFromRows(request, lessons);
    }
    // Some providers have resources that are no list of records.
    if (!Array.isArray(result?.data)) return result;
    observe(lessons.seen, result.data, request.options);
    const isRight = await holdAsAssumed(comparedFields(request), before, request, lessons);
    return isRight ? result : learnFromRows(request, lessons);
}

const split = ({ params, options }: Request) => splitFilter(params.filter ?? {}, options, isNative);

function comparedFields(request: Request): ResolvedField[] {
    const { options } = request;
    return conditionsWithScopes(parseMeaning(filterOf(split(request).translated), options), options)
        .filter(({ operator, field }) => operator !== 'not_null' && listedField(options.fields, field.name))
        .map(({ field }) => field)
        .filter(field => !field.counted);
}

/** Whether the records hold these fields as they were taken to `before`. It reads a sample of each that is in doubt. */
async function holdAsAssumed(
    fields: ResolvedField[],
    before: Seen,
    request: Request,
    lessons: Lessons,
): Promise<boolean> {
    const { seen, sampled } = lessons;
    const dialect = dialectOf(request.options);
    const asked = new Set(sampled);
    for (const field of fields) {
        if (asked.has(field.path) || !isInDoubt(field, seen.get(field.path), dialect)) continue;
        asked.add(field.path);
        await readSample(field, request, lessons);
    }
    const surprisesIn = (known: Seen) =>
        fields.map(field => surprisesOf(field, known.get(field.path), dialect)).join();
    return surprisesIn(before) === surprisesIn(seen);
}

/** The app's own keys go with it, since a server may demand them. */
async function readSample(field: ResolvedField, request: Request, { seen, sampled }: Lessons): Promise<void> {
    const { params, options, fetchList } = request;
    const appKeys = split(request).passthrough;
    params.signal?.throwIfAborted();
    const firstPage = { ...params, filter: { ...appKeys }, pagination: { page: 1, perPage: SAMPLE_SIZE } };
    // The answer stands as it is if the server will not give a sample.
    const sample = await fetchList(withSomeValue(firstPage, field, options)).catch(() => undefined);
    params.signal?.throwIfAborted();
    const rows = Array.isArray(sample?.data) ? sample.data : [];
    observe(seen, rows, options);
    const isOfAllRows = !Object.keys(appKeys).length && params.target === undefined;
    if (rows.length >= (isOfAllRows ? 1 : SAMPLE_SIZE)) sampled.add(field.path);
}

/** The request, kept to the rows where the field has a value if the server can be asked for those. */
function withSomeValue(
    params: ListParams & { filter: Filter },
    { name, type }: ResolvedField,
    options: ParamOptions,
): ListParams {
    const filters: Filter[] = [{ [`${name}_not_null`]: true }];
    if (type === 'date' && !dialectOf(options).restate) filters.push({ [`${name}_gte`]: '1900-01-01' });
    for (const filter of filters) {
        try {
            return besideAppKeys(params, filter, { ...options, allowsSuperset: true }) ?? params;
        } catch (error) {
            if (!isUnsupported(error)) throw error;
        }
    }
    return params;
}
