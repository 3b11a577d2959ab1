import { readMoment } from '../../core/dates.js';
import { isPlainObject } from '../../core/options.js';

/** What some rows show of a column that holds days or instants. */
export interface TemporalColumn {
    type: 'date' | 'datetime';
    /** A single value of the record itself: not in a list, a related row or JSON. */
    isPlain: boolean;
}

/** By the backend's dotted path. */
export type TemporalColumns = Map<string, TemporalColumn>;

interface Listing {
    getList: (resource: string, params: object) => Promise<{ data: Record<string, unknown>[] }>;
}

const SAMPLE_SIZE = 100;

/**
 * Reads one page of a resource to tell its `date` columns from its timestamps: a server prints the former as
 * `2024-03-10` and the latter with a time, even at midnight. Undefined where the resource has no rows.
 */
export async function sampleColumns(
    provider: object,
    resource: string,
): Promise<TemporalColumns | undefined> {
    const { data: rows } = await (provider as Listing).getList(resource, {
        filter: {},
        pagination: { page: 1, perPage: SAMPLE_SIZE },
        sort: { field: 'id', order: 'ASC' },
    });
    if (rows.length === 0) return undefined;

    const columns: TemporalColumns = new Map();
    for (const [path, values] of valuesByPath(rows)) {
        const type = temporalTypeOf(values);
        const isPlain = rows.some(row => typeof row[path] === 'string');
        if (type) columns.set(path, { type, isPlain });
    }
    return columns;
}

/** Every value but null, with lists opened. */
function valuesByPath(rows: unknown[]): Map<string, unknown[]> {
    const found = new Map<string, unknown[]>();

    function collect(value: unknown, path: string): void {
        if (Array.isArray(value)) {
            for (const item of value) collect(item, path);
        } else if (isPlainObject(value)) {
            for (const name of Object.keys(value)) collect(value[name], path ? `${path}.${name}` : name);
        } else if (value != null) {
            if (!found.has(path)) found.set(path, []);
            found.get(path)!.push(value);
        }
    }

    collect(rows, '');
    return found;
}

function temporalTypeOf(values: unknown[]): TemporalColumn['type'] | undefined {
    // A Date is the work of the app's own parser, which makes one of a day as well.
    const moments = values.map(value => (typeof value === 'string' ? readMoment(value) : undefined));
    if (moments.every(moment => moment?.precision === 'day')) return 'date';
    if (moments.every(moment => moment && moment.precision !== 'day')) return 'datetime';
    return undefined;
}
