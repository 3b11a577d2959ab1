import { filterError, quote } from './errors.js';
import type { FieldType } from './fieldTypes.js';
import type { TranslateOptions } from './options.js';
import { storageOf, storageTraitsOf } from './storages.js';
import { howToCount } from './syntax/entries.js';
import type { Vocabulary } from './syntax/splitKey.js';

/**
 * What a translator knows of a field.
 *
 * @example
 * const fields: Record<string, Field> = { author: { type: 'relation' }, 'author.name': { type: 'text' } };
 */
export interface Field {
    type?: FieldType;
    /** An array column. */
    array?: boolean;
    /** A to-many relation. On a path such as `comments.body`, it says so of the path's last relation. */
    many?: boolean;
    /** `false` lets a translator leave out NULL guards. Default: `true`. */
    nullable?: boolean;
    /** A number or id stored as an integer. */
    integer?: boolean;
    /** A last step on each value, for example to a Mongo ObjectId. */
    serialize?: (value: unknown) => unknown;
    /** Where the backend keeps it, if not under the filter's name. */
    path?: string;
    /** The column's type in its database, such as `'uuid'`, `'int4'` or `'jsonb'`. Or `'unix_seconds'`, `'unix_millis'`. */
    storage?: string;
    /** All that an enum column can hold, in its order. */
    values?: readonly (string | number)[];
    /** With 2 it is stored in hundredths, as cents are: a filter says 19.99, and a record holds 1999. */
    scale?: number;
    /** `''` counts as no value. */
    blank?: boolean;
    /** The resource that a foreign key points to. */
    reference?: string;
    /** `q` wants each of its words somewhere in the field, in any order. Double quotes keep a phrase whole. */
    words?: boolean;
    /** Text operators take a Latin letter with and without accents as the same, and straight and curly quotes too. */
    ignoreAccents?: boolean;
    /** For `toSql`, an expression of the server's own in place of a column. `{table}` stands for the field's table. */
    sql?: string;
    /** @internal Set on the fields of a catalog. */
    origin?: FieldOrigin;
}

/** @internal What a catalog knows of a field beyond its public properties. */
export interface FieldOrigin {
    /** The resource that has the column or relation, and its name there. */
    resource: string;
    name: string;
    /** For a foreign key, how to show and find the records that it points to. */
    referenced?: { key: string; label?: string; hasSearch?: boolean; isPickable: boolean };
    foldsAsciiOnly?: boolean;
}

/** One step from a record to its related rows. */
export interface Relation {
    /** The backend's name for the step. */
    name: string;
    /** The backend's dotted path from the record up to and including the step. */
    path: string;
    /** Undefined where `fields` does not say. */
    many?: boolean;
}

/** A field with its place on the backend worked out. */
export interface ResolvedField extends Field {
    /** Its name in the filter. */
    name: string;
    path: string;
    /** The relations that lead to it, outermost first. A relation field is the last of its own. */
    relations: Relation[];
    /** The segment of `path` that follows the relations. That is the last one, unless it leads into JSON. */
    column: string;
    /** Where `column` holds JSON, the keys that lead to the value inside it. Empty for the whole document. */
    jsonPath?: string[];
    /** @internal On `lines._count`, the relation or array whose size it is. */
    counted?: ResolvedField;
}

type Fields = TranslateOptions['fields'];

const NAME = /^[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)*$/u;
const RESERVED = /(^|\.)(__proto__|constructor|prototype|_and|_or|_not)(\.|$)/;
/** `lines._some.lang` is a slip for `'lines._some': { lang }`. Taken for a path, it would select nothing. */
const QUANTIFIER_ON_THE_WAY = /\._(some|none|every)\./;

/** Only the properties of a `Field`, out of an object that may have more, such as a builder's options. */
export function fieldPropertiesOf(source: Field): { [Name in keyof Required<Field>]: Field[Name] } {
    const { type, array, many, nullable, integer, serialize, path } = source;
    const { storage, values, scale, blank, reference, words, ignoreAccents, sql, origin } = source;
    return {
        type,
        array,
        many,
        nullable,
        integer,
        serialize,
        path,
        storage,
        values,
        scale,
        blank,
        reference,
        words,
        ignoreAccents,
        sql,
        origin,
    };
}

/** A field with the app's own properties laid over it. One that the app left undefined changes nothing. */
export function withDeclared(field: Field, declared: Field): Field {
    const stated = Object.entries(declared).filter(([, value]) => value !== undefined);
    return { ...field, ...Object.fromEntries(stated) };
}

/** A field with all that its `storage`, `values` and `scale` imply. */
export function withImplied<Given extends Field>(field: Given): Given {
    const { storage, values, scale } = field;
    if (storage === undefined && !values && scale === undefined) return field;
    if ((values && !Array.isArray(values)) || !Number.isInteger(scale ?? 0)) {
        throw new TypeError("A field's `values` must be a list, and its `scale` a whole number.");
    }
    const stored = storageTraitsOf(field);
    const implied = scale === undefined ? (stored.type ?? (values && 'enum')) : 'number';
    // A column of days has no times, whichever picker the form shows.
    const type = field.type === 'datetime' && stored.type === 'date' ? 'date' : (field.type ?? implied);
    const isWhole = stored.type === 'number' ? stored.decimals === 0 : scale !== undefined || undefined;
    return {
        ...field,
        type,
        // MySQL keeps a boolean in a tinyint.
        integer: field.integer ?? (type === 'boolean' ? undefined : isWhole),
        array: field.array ?? (storage?.endsWith('[]') || undefined),
    };
}

export const isWellFormed = (name: string): boolean => NAME.test(name);

/** No filter can have such a name, though a record can. */
export const isReserved = (name: string): boolean => RESERVED.test(name);

export const listedField = (fields: Fields, name: string): Field | undefined =>
    fields && Object.hasOwn(fields, name) ? fields[name] : undefined;

export const vocabularyOf = (fields: Fields): Vocabulary => ({
    isField: name => !!listedField(fields, name),
});

/** Finds the field that a key names, and works out where the backend keeps it. */
export function resolveField(name: string, key: string, options: TranslateOptions): ResolvedField {
    const { fields, scopes } = options;
    const field = listedField(fields, name) ?? unlistedField(name, options);
    if (!field || isReserved(name)) {
        const fix = fields ? 'the key and its operator, or add it to `fields`' : 'the key';
        throw filterError(
            'unknown_field',
            key,
            `there is no field ${quote(name)}. Check ${fix}.${howToCount(name)}`,
            'unknown_field',
        );
    }
    const path = backendPath(name, fields);
    // It is a copy, which is completed in place.
    const resolved = withImplied(fieldPropertiesOf(field)) as ResolvedField;
    // Taken for a column, it would have a value even where all of its rows are out of scope.
    const hasScope = scopes && Object.keys(scopes).some(other => backendPath(other, fields) === path);
    if (hasScope) resolved.type ??= 'relation';
    const { relations, column, jsonPath } = placeOf(resolved, name, path, fields);
    resolved.name = name;
    resolved.path = path;
    resolved.relations = relations;
    resolved.column = column;
    if (jsonPath) resolved.jsonPath = jsonPath;
    return resolved;
}

/** Whether a record can have several values for the field, for all that is known. */
export const mayHaveMany = (field: ResolvedField): boolean =>
    !!field.array || field.relations.some(relation => relation.many !== false);

function unlistedField(name: string, { fields, allowUnlisted, strict }: TranslateOptions): Field | undefined {
    if (strict) return undefined;
    // With no `fields` every value passes as it was given, and so does an id.
    if (name === 'id') return { type: fields ? 'id' : undefined, nullable: false };
    const isAllowed = !fields || allowUnlisted;
    return isAllowed && isWellFormed(name) && !QUANTIFIER_ON_THE_WAY.test(name) ? {} : undefined;
}

/** A field's own `path`, else its name under the path of its relation. */
export function backendPath(name: string, fields: Fields): string {
    const declared = listedField(fields, name)?.path;
    if (declared != null) return declared;
    const dot = name.lastIndexOf('.');
    return dot > 0 ? backendPath(name.slice(0, dot), fields) + name.slice(dot) : name;
}

export const holdsJson = (field: Field): boolean => field.type === 'json' || storageOf(field) === 'json';

/** Cuts a path into its relations, its column, and the keys that lead on into JSON. */
export function placeOf(
    field: Field,
    fieldName: string,
    path: string,
    fields: Fields,
): Pick<ResolvedField, 'relations' | 'column' | 'jsonPath'> {
    const isOwnColumn = !path.includes('.') && field.type !== 'relation' && !holdsJson(field);
    if (isOwnColumn) return { relations: [], column: path };
    const segments = path.split('.');
    const steps = field.type === 'relation' ? segments : segments.slice(0, -1);
    const relations: Relation[] = [];
    for (const [index, name] of steps.entries()) {
        const stepPath = steps.slice(0, index + 1).join('.');
        const step = ownerAt(stepPath, fieldName, fields);
        if (step && holdsJson(step)) return { relations, column: name, jsonPath: segments.slice(index + 1) };
        // A field's own `many` is about the last relation on its path.
        const declared = index === steps.length - 1 ? field.many : undefined;
        relations.push({ name, path: stepPath, many: declared ?? (step && !!step.many) });
    }
    return { relations, column: segments.at(-1)!, ...(holdsJson(field) && { jsonPath: [] }) };
}

/** The relation or the JSON column that `fields` has at this path of the backend, if any. */
function ownerAt(path: string, fieldName: string, fields: Fields = {}): Field | undefined {
    function isOwnerAtPath(name: string): boolean {
        const field = listedField(fields, name);
        const isOwner = !!field && (field.type === 'relation' || holdsJson(field));
        return isOwner && backendPath(name, fields) === path;
    }
    // Most have the same name in the filter and on the backend.
    if (isOwnerAtPath(path)) return fields[path];
    // The fields of a catalog have more names than they list, so those on the way to this field are tried too.
    const name = [...stepsTo(fieldName), ...Object.keys(fields)].find(isOwnerAtPath);
    return name === undefined ? undefined : fields[name];
}

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
export function stepsTo(path: string): string[] {
    const names = path.split('.');
    return names.map((_name, index) => names.slice(0, index + 1).join('.'));
}
