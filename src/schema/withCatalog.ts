import {
    backendPath,
    isWellFormed,
    listedField,
    withDeclared,
    withImplied,
    type Field,
} from '../core/fields.js';
import { lazyFields } from '../core/lazyFields.js';
import type { TranslateOptions } from '../core/options.js';
import { splitKey } from '../core/syntax/splitKey.js';
import type { Catalog } from './catalog.js';
import { fieldAt, jsonColumnOf } from './catalogFields.js';

/** Options over whose `fields` a catalog has been laid. */
export type WithCatalog<Options> = Options & {
    /** The resource's own columns, which a form with no config offers. */
    describedColumns?: string[];
};

/** Completes `fields` from a catalog that has the resource. Relations are followed as far as a key goes. */
export function withCatalog<Options extends TranslateOptions>(
    options: Options,
    catalog: Catalog,
    resource: string,
    describedColumns = Object.keys(catalog[resource].columns),
): WithCatalog<Options> {
    const { fields, allowUnlisted, strict } = options;

    /** A catalog shows a JSON column but not its keys, so any name under one is a field, short of an operator's suffix. */
    function isKeyInJson(name: string, path: string): boolean {
        const hasSuffix = !!splitKey(name, { isField: () => false }).suffix;
        return jsonColumnOf(catalog, resource, path) !== undefined && isWellFormed(name) && !hasSuffix;
    }

    function describe(name: string): Field | undefined {
        const declared = listedField(fields, name);
        const isAllowed = declared || !fields || (!strict && (allowUnlisted || name === 'id'));
        if (!isAllowed) return undefined;
        const path = backendPath(name, fields);
        const known = fieldAt(catalog, resource, path);
        if (declared && known) return completed(declared, known);
        return declared ?? known ?? (isKeyInJson(name, path) ? {} : undefined);
    }

    const names = fields ? Object.keys(fields) : describedColumns;
    return { ...options, fields: lazyFields(names, describe), describedColumns };
}

/** The fields of the resource's own columns, as far as the options allow them. Undefined with no catalog. */
export function describedFields(options: WithCatalog<TranslateOptions>): Record<string, Field> | undefined {
    const { describedColumns, fields } = options;
    const allowed = describedColumns?.filter(name => listedField(fields, name));
    return allowed && Object.fromEntries(allowed.map(name => [name, fields![name]]));
}

/** What the catalog says of a field, with the app's own word laid over it. */
function completed(declared: Field, known: Field): Field {
    // A filter's values are not the column's until `serialize` has had them.
    const base = declared.serialize ? { ...known, values: undefined } : known;
    // The app's `path` led to this field of the catalog, whose own `path` leads on to the backend.
    return { ...withDeclared(base, withImplied(declared)), ...(known.path && { path: known.path }) };
}
