import { FilterError, quote } from './errors.js';
import type { TranslateOptions } from './options.js';

export type FieldType = 'text' | 'number' | 'boolean' | 'date' | 'datetime' | 'id' | 'enum' | 'relation';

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

/** The index of a path's last dot, or -1. `lastIndexOf` alone is several times slower where there is none. */
export const lastDot = (path: string): number => (path.includes('.') ? path.lastIndexOf('.') : -1);

export const isWellFormed = (name: string): boolean => NAME.test(name);

export const listedField = (fields: Fields, name: string): Field | undefined =>
    fields && Object.hasOwn(fields, name) ? fields[name] : undefined;

export function resolveField(name: string, key: string, options: TranslateOptions): ResolvedField {
    const { fields } = options;
    const field = listedField(fields, name) ?? unlistedField(name, options);
    if (!field || RESERVED.test(name)) {
        const fix = fields ? 'the key and its operator, or add it to `fields`' : 'the key';
        throw new FilterError('unknown_field', key, `there is no field ${quote(name)}. Check ${fix}.`);
    }
    const { type, array, many, nullable, integer, serialize } = field;
    const path = backendPath(name, fields);
    const dot = lastDot(path);
    const column = path.slice(dot + 1);
    // Splitting is slow, and most paths have one step.
    const steps = type === 'relation' ? path.split('.') : dot < 0 ? [] : path.slice(0, dot).split('.');
    const relations = steps.map((step, index): Relation => {
        const prefix = steps.slice(0, index + 1).join('.');
        const declared = index === steps.length - 1 ? many : undefined;
        return { name: step, path: prefix, many: declared ?? isMany(prefix, fields) };
    });
    return { name, path, relations, column, type, array, many, nullable, integer, serialize };
}

/** Whether a record can have several values for the field, for all that is known. */
export const mayHaveMany = (field: ResolvedField): boolean =>
    !!field.array || field.relations.some(relation => relation.many !== false);

/** Whether the field's values are equal only when their characters are. */
export const isTextual = ({ type, integer }: Field): boolean =>
    !integer && (type === 'text' || type === 'enum' || type === 'id');

/** The fields in which a bare `q` looks. */
export const searchFields = ({ search, fields = {} }: TranslateOptions): string[] =>
    search ??
    Object.keys(fields).filter(name => {
        const { type, array, path = name } = fields[name];
        return type === 'text' && !array && !path.includes('.');
    });

function unlistedField(name: string, { fields, allowUnlisted }: TranslateOptions): Field | undefined {
    if (name === 'id') return { type: fields && 'id', nullable: false };
    return (!fields || allowUnlisted) && isWellFormed(name) ? {} : undefined;
}

/** A field's own `path`, else its name under the path of its relation. */
export function backendPath(name: string, fields: Fields): string {
    const dot = lastDot(name);
    return (
        listedField(fields, name)?.path ??
        (dot > 0 ? backendPath(name.slice(0, dot), fields) + name.slice(dot) : name)
    );
}

function isMany(path: string, fields: Fields = {}): boolean | undefined {
    const name =
        listedField(fields, path)?.type === 'relation' && backendPath(path, fields) === path
            ? path
            : Object.keys(fields).find(
                  other => fields[other].type === 'relation' && backendPath(other, fields) === path,
              );
    return name === undefined ? undefined : !!fields[name].many;
}
