import type { ComponentType, ReactNode } from 'react';
import type { Field } from '../../core/fields.js';

/** What a value input is given. Pass `source` on to a react-admin input. */
export interface FilterInputProps {
    source: string;
    /** The suffix of the row's operator. */
    operator: string;
}

/** One entry of a field's operator list. */
export interface FilterOperator {
    /** The key's suffix: one of the package's, or the app's own. */
    value: string;
    /** Text or a translation key. Default: the package's label for that suffix. */
    label?: string;
    /** Overrides the field's input. */
    input?: ComponentType<FilterInputProps>;
    /** The shape of the value. Changing to an operator of another type clears an input of your own. */
    type?: 'single' | 'multiple' | (string & {});
    defaultValue?: unknown;
    /** How a chip shows the value. */
    render?: (value: unknown) => ReactNode;
}

/** The part of a [Standard Schema](https://standardschema.dev) that the form uses. zod 3.24 and later have it. */
export interface ValueSchema {
    readonly '~standard': {
        readonly validate: (value: unknown) => ValidationResult | Promise<ValidationResult>;
    };
}

interface ValidationResult {
    readonly value?: unknown;
    readonly issues?: readonly { readonly message: string }[];
}

/** One field of the form. With no `operators` it is not offered, and only describes a field to translators. */
export interface FilterDefinition extends Field {
    /** Text or a translation key. Default: `resources.<resource>.fields.<field>`. */
    label?: string;
    /** In display order. */
    operators?: readonly FilterOperator[];
    /** The suffix that a new row starts on, if the backend has it. Default: the first of `operators`. */
    defaultOperator?: string;
    input?: ComponentType<FilterInputProps>;
    defaultValue?: unknown;
    /** Checks each value that the user enters, such as `z.email()`. Any Standard Schema will do. */
    schema?: ValueSchema;
    /** On a to-many relation or an array, overrides the `related` prop of the components. */
    related?: boolean;
    /** @internal Set on a relation or a count that the app's config does not list. */
    isImplied?: boolean;
    /** @internal Set by the builders. */
    built?: BuiltField;
}

/** @internal What a builder knows of a field beyond its public definition. */
export interface BuiltField {
    /** Every operator that its input can show, so that a stored key opens even if it is no longer offered. */
    operators: FilterOperator[];
    /** Its own input, which an app may have replaced by spreading the definition. */
    input: FilterDefinition['input'];
    /** The options that the app gave for that input. */
    inputProps: Record<string, unknown>;
    /** Set where values are picked instead of typed, and so must be kept exactly. */
    picker?: Picker;
}

/** @internal Where the names of picked values come from. */
export interface Picker {
    choices?: readonly unknown[];
    reference?: string;
    optionText?: unknown;
    optionValue?: string;
    inputText?: unknown;
    translateChoice?: boolean;
    queryOptions?: { meta?: unknown; retry?: Retry };
}

/** react-query's `retry` option. */
export type Retry = boolean | number | ((failures: number, error: Error) => boolean);

type Item<T> = NonNullable<T extends readonly (infer Element)[] ? Element : T>;

type CountOf<T> = T extends readonly unknown[] ? '_count' : never;

/** Leaves out the index signature of `RaRecord`, under which any name would pass. */
type Declared<T> = { [Name in keyof T as string extends Name ? never : Name]-?: T[Name] };

type FieldPath<T, Depth extends unknown[] = []> = Depth['length'] extends 4
    ? never
    : unknown extends T
      ? string
      : T extends Date | string | number | boolean | bigint
        ? never
        : keyof Declared<T> extends never
          ? string
          : {
                [Name in keyof Declared<T> & string]:
                    | Name
                    | `${Name}.${CountOf<Declared<T>[Name]> | FieldPath<Item<Declared<T>[Name]>, [...Depth, Name]>}`;
            }[keyof Declared<T> & string];

/** A pattern such as `meta.${string}` is an index signature, and `?` on one would let its values be undefined. */
type Definitions<Paths extends string> = {
    [Path in Paths as Record<never, never> extends Record<Path, 1> ? never : Path]?: FilterDefinition;
} & { [Path in Paths as Record<never, never> extends Record<Path, 1> ? Path : never]: FilterDefinition };

/**
 * The fields of a filter form, by path. It also serves as a translator's `fields`.
 * Given a record type, it checks the paths against it.
 *
 * @example
 * const config: FiltersConfig<Post> = { title: textFilter(), 'author.name': textFilter() };
 */
export type FiltersConfig<RecordType = unknown> = unknown extends RecordType
    ? Record<string, FilterDefinition>
    : Definitions<FieldPath<RecordType> | 'id'>;
