import { readMoment } from '../core/dates.js';
import type { FieldType } from '../core/fieldTypes.js';
import { isPlainObject, type Filter } from '../core/options.js';
import { isUuid } from '../core/storages.js';
import type { Catalog, CatalogColumn, CatalogResource } from './catalog.js';
import { faultOfName } from './names.js';
import { resourceNamedBy } from './words.js';

/** How many objects deep a record is read. */
const MAX_DEPTH = 2;

/**
 * Guesses a catalog from some records of each resource. A sample cannot show that a column is never null, holds only
 * whole numbers or has no other values, so none of that is claimed.
 *
 * @example
 * const catalog = describeRecords({ posts, authors });
 */
export function describeRecords(records: Record<string, readonly object[]>): Catalog {
    if (!isPlainObject(records) || !Object.values(records).every(Array.isArray)) {
        throw new TypeError('describeRecords takes a list of records for each resource: { posts: [...] }.');
    }
    const resources = Object.keys(records);
    return Object.fromEntries(resources.map(name => [name, describeResource(records[name], resources)]));
}

function describeResource(records: readonly object[], resources: string[]): CatalogResource {
    const columns = new Map<string, CatalogColumn>();
    const skipped = new Map<string, string>();

    function describeObjects(objects: Filter[], prefix: string, depth: number): void {
        for (const name of new Set(objects.flatMap(Object.keys))) {
            if (name === '__typename') continue;
            const path = prefix + name;
            const held = objects.map(object => (Object.hasOwn(object, name) ? object[name] : null));
            const column = columnOf(held);
            const fault = faultOfName(name);
            if (fault || !column) skipped.set(path, fault ?? 'its values are of several kinds');
            else if (column.type !== 'relation') columns.set(path, withReference(name, column, resources));
            else if (depth === MAX_DEPTH) skipped.set(path, 'it is nested too deep');
            else {
                columns.set(path, column);
                describeObjects(held.flat().filter(isPlainObject), `${path}.`, depth + 1);
            }
        }
    }

    const isRecord = (record: unknown): record is Filter => typeof record === 'object' && record !== null;
    describeObjects(records.filter(isRecord), '', 0);
    return {
        key: columns.has('id') ? ['id'] : [],
        columns: Object.fromEntries(columns),
        relations: {},
        skipped: Object.fromEntries(skipped),
        // That is react-admin's convention, and a sample shows no other way to search.
        hasSearch: true,
    };
}

/** Undefined where the values are of several kinds. Where all are null, the column has no type. */
function columnOf(held: unknown[]): CatalogColumn | undefined {
    const present = held.filter(value => value != null);
    const isList = present.some(Array.isArray);
    if (isList && !present.every(Array.isArray)) return undefined;
    const values = present.flat().filter(value => value != null);
    if (!values.length) return isList ? { array: true } : {};

    const filled = values.filter(value => value !== '');
    const type = commonType(new Set(filled.map(typeOf)));
    if (!type) return undefined;
    if (type === 'relation') return { type, many: isList };
    const isBlank = type !== 'text' && !isList && filled.length < values.length;
    return { type, ...(isList && { array: true }), ...(isBlank && { blank: true }) };
}

function typeOf(value: unknown): FieldType | undefined {
    if (typeof value === 'boolean') return 'boolean';
    if (typeof value === 'number' || typeof value === 'bigint') return 'number';
    if (value instanceof Date) return 'datetime';
    if (typeof value !== 'string') return isPlainObject(value) ? 'relation' : undefined;
    const precision = readMoment(value)?.precision;
    if (precision) return precision === 'day' ? 'date' : 'datetime';
    if (/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(value)) return 'time';
    return isUuid(value) ? 'id' : 'text';
}

const SPELLED_AS_TEXT: unknown[] = ['text', 'date', 'datetime', 'time', 'id'];

function commonType(types: Set<FieldType | undefined>): FieldType | undefined {
    const [first] = types;
    if (types.size === 1) return first;
    // A `date` is right for days and for instants.
    if (types.size === 2 && types.has('date') && types.has('datetime')) return 'date';
    return [...types].every(type => SPELLED_AS_TEXT.includes(type)) ? 'text' : undefined;
}

/** `author_id` and `tag_ids` point to the resources `authors` and `tags`, where there are such. */
function withReference(name: string, column: CatalogColumn, resources: string[]): CatalogColumn {
    const mayBeKey = !column.type || ['number', 'text', 'id'].includes(column.type);
    const reference = mayBeKey ? resourceNamedBy(name, resources) : undefined;
    return reference === undefined ? column : { ...column, reference };
}
