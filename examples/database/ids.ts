import type { Catalog, TableOptions } from 'ra-stacked-filters/schema';
import type { Row } from './records.js';

// react-admin tells records apart by `id`, and a table may have another key, or none.

const isKeyedById = (key: string[]): boolean => key.length === 1 && key[0] === 'id';

/** Frees the name `id` wherever it is not the key: such a column becomes `id_`. */
export function withIdForKeys(catalog: Catalog): Catalog {
    const resources = Object.entries(catalog).map(([name, resource]) => {
        const { id, ...others } = resource.columns;
        if (!id || isKeyedById(resource.key)) return [name, resource];
        return [name, { ...resource, columns: { id_: { sql: '{table}.id', ...id }, ...others } }];
    });
    return Object.fromEntries(resources);
}

/** A key of one column also goes by the name `id`, which is how react-admin asks for a referenced record. */
export function withIdField(options: TableOptions): TableOptions {
    const { fields, key } = options;
    if (key.length !== 1 || fields.id || !fields[key[0]]) return options;
    return { ...options, fields: { ...fields, id: { ...fields[key[0]], path: key[0] } } };
}

/** Any other record gets an id of its key's values, or of all its values where it has no key. */
export function withIds(records: Row[], { fields, key }: TableOptions): Row[] {
    if (fields.id) return records;
    const hasKey = key.length > 0 && key.every(column => fields[column]);
    const counts = new Map<string, number>();
    return records.map(record => {
        const values = JSON.stringify(hasKey ? key.map(column => record[column]) : Object.values(record));
        // Rows with no key can be the same.
        const count = (counts.get(values) ?? 0) + 1;
        counts.set(values, count);
        return { ...record, id: count > 1 ? `${values}#${count}` : values };
    });
}
