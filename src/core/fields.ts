import { FilterError, quote } from './errors.js';
import type { FieldType } from './fieldTypes.js';
import type { TranslateOptions } from './options.js';
import { lastSegmentOf } from './syntax/entries.js';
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
    /** The last segment of `path`. */
    column: string;
}

type Fields = TranslateOptions['fields'];

const NAME = /^[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)*$/u;
const RESERVED = /(^|\.)(__proto__|constructor|prototype|_and|_or|_not)(\.|$)/;

/** Only the properties of a `Field`, out of an object that may have more, such as a builder's options. */
export function fieldPropertiesOf(source: Field): { [Name in keyof Required<Field>]: Field[Name] } {
    const { type, array, many, nullable, integer, serialize, path } = source;
    return { type, array, many, nullable, integer, serialize, path };
}

/** A field with the app's own properties laid over it. One that the app left undefined changes nothing. */
export function withDeclared(field: Field, declared: Field): Field {
    const stated = Object.entries(declared).filter(([, value]) => value !== undefined);
    return { ...field, ...Object.fromEntries(stated) };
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
    const { fields } = options;
    const field = listedField(fields, name) ?? unlistedField(name, options);
    if (!field || isReserved(name)) {
        const fix = fields ? 'the key and its operator, or add it to `fields`' : 'the key';
        throw new FilterError('unknown_field', key, `there is no field ${quote(name)}. Check ${fix}.`);
    }
    const path = backendPath(name, fields);
    const relations = relationsTo(field, path, fields);
    return { name, relations, column: lastSegmentOf(path), ...fieldPropertiesOf(field), path };
}

/** Whether a record can have several values for the field, for all that is known. */
export const mayHaveMany = (field: ResolvedField): boolean =>
    !!field.array || field.relations.some(relation => relation.many !== false);

/** The fields in which a bare `q` looks. */
export const searchFields = ({ search, fields = {} }: TranslateOptions): string[] =>
    search ??
    Object.keys(fields).filter(name => {
        const { type, array, path = name } = fields[name];
        return type === 'text' && !array && !path.includes('.');
    });

function unlistedField(name: string, { fields, allowUnlisted }: TranslateOptions): Field | undefined {
    // With no `fields` every value passes as it was given, and so does an id.
    if (name === 'id') return { type: fields ? 'id' : undefined, nullable: false };
    const isAllowed = !fields || allowUnlisted;
    return isAllowed && isWellFormed(name) ? {} : undefined;
}

/** A field's own `path`, else its name under the path of its relation. */
export function backendPath(name: string, fields: Fields): string {
    const declared = listedField(fields, name)?.path;
    if (declared != null) return declared;
    const dot = name.lastIndexOf('.');
    return dot > 0 ? backendPath(name.slice(0, dot), fields) + name.slice(dot) : name;
}

function relationsTo(field: Field, path: string, fields: Fields): Relation[] {
    const segments = path.split('.');
    const steps = field.type === 'relation' ? segments : segments.slice(0, -1);
    return steps.map((name, index) => {
        const stepPath = steps.slice(0, index + 1).join('.');
        // A field's own `many` is about the last relation on its path.
        const declared = index === steps.length - 1 ? field.many : undefined;
        return { name, path: stepPath, many: declared ?? isToMany(stepPath, fields) };
    });
}

/** Undefined where `fields` has no relation at this path of the backend. */
function isToMany(path: string, fields: Fields = {}): boolean | undefined {
    const isRelationAtPath = (name: string) =>
        listedField(fields, name)?.type === 'relation' && backendPath(name, fields) === path;
    // Most relations have the same name in the filter and on the backend.
    const name = isRelationAtPath(path) ? path : Object.keys(fields).find(isRelationAtPath);
    return name === undefined ? undefined : !!fields[name].many;
}
