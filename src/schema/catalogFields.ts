import { holdsJson, stepsTo, type Field, type FieldOrigin } from '../core/fields.js';
import { keyOf, own, type Catalog, type CatalogColumn } from './catalog.js';
import { labelOf } from './labels.js';

/** What a catalog has at a dotted path, which may cross any number of relations. */
export function fieldAt(catalog: Catalog, resource: string, path: string): Field | undefined {
    const names = path.split('.');
    const onBackend: string[] = [];

    /** The `path` of the field, unless the backend has it under its name. */
    function placed(last: string): Pick<Field, 'path'> {
        const backendPath = [...onBackend, last].join('.');
        return backendPath === path ? {} : { path: backendPath };
    }

    let owner = resource;
    for (const [index, name] of names.entries()) {
        const described = own(catalog, owner);
        if (!described) return undefined;
        const rest = names.slice(index).join('.');
        const column = own(described.columns, rest);
        const origin = { resource: owner, name: rest };
        if (column) return { ...columnField(catalog, column, origin), ...placed(column.path ?? rest) };

        const relation = own(described.relations, name);
        if (!relation) return undefined;
        const { many, path: step = name } = relation;
        if (name === rest) return { type: 'relation', many, origin, ...placed(step) };
        onBackend.push(step);
        owner = relation.resource;
    }
    return undefined;
}

/** The path of the JSON column that a longer path leads into, if it does. */
export const jsonColumnOf = (catalog: Catalog, resource: string, path: string): string | undefined =>
    stepsTo(path)
        .slice(0, -1)
        .find(owner => holdsJson(fieldAt(catalog, resource, owner) ?? {}));

function columnField(catalog: Catalog, column: CatalogColumn, place: FieldOrigin): Field {
    const { foldsAsciiOnly, reference, ...field } = column;
    const origin = { ...place, ...(foldsAsciiOnly && { foldsAsciiOnly }) };
    // The app may have taken the other resource out of the catalog.
    const target = reference === undefined ? undefined : own(catalog, reference);
    if (!target) return { ...field, origin };
    const key = keyOf(target);
    // A picker gives a record's `id`, which must not be some other column.
    const isPickable = target.isPickable !== false && (key === 'id' || !own(target.columns, 'id'));
    const referenced = {
        key,
        label: target.label ?? labelOf(target.columns, key),
        hasSearch: target.hasSearch,
        isPickable,
    };
    return { ...field, reference, origin: { ...origin, referenced } };
}
