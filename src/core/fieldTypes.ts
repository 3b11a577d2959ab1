import { OPERATOR_TRAITS, type Family, type Operator } from './operators.js';
import { storageTraitsOf } from './storages.js';

interface TypeTraits {
    /** The operators that suit it. */
    families: readonly Family[];
    /** Its values are days or instants. */
    isTemporal: boolean;
    /** Its values are equal only when their characters are, unless the field is declared `integer`. */
    isTextual: boolean;
    /** It holds text or numbers, and the number 1 is the same value as the text '1'. */
    isIdentifier: boolean;
    /** Two values in rising order, with which to ask a backend what it can answer. */
    samples: readonly [unknown, unknown];
}

const EVERY_COLUMN = ['equality', 'inclusion', 'null'] as const;

/** Every type that a field can have. A new one starts here. */
export const FIELD_TYPES = {
    text: {
        families: [...EVERY_COLUMN, 'order', 'text'],
        isTemporal: false,
        isTextual: true,
        isIdentifier: false,
        samples: ['a', 'b'],
    },
    number: {
        families: [...EVERY_COLUMN, 'order'],
        isTemporal: false,
        isTextual: false,
        isIdentifier: false,
        samples: [1, 2],
    },
    boolean: {
        families: EVERY_COLUMN,
        isTemporal: false,
        isTextual: false,
        isIdentifier: false,
        samples: [false, true],
    },
    date: {
        families: [...EVERY_COLUMN, 'order', 'period'],
        isTemporal: true,
        isTextual: false,
        isIdentifier: false,
        samples: ['2000-01-01', '2000-01-02'],
    },
    datetime: {
        families: [...EVERY_COLUMN, 'order', 'period'],
        isTemporal: true,
        isTextual: false,
        isIdentifier: false,
        samples: ['2000-01-01', '2000-01-02'],
    },
    time: {
        families: [...EVERY_COLUMN, 'order'],
        isTemporal: false,
        isTextual: false,
        isIdentifier: false,
        samples: ['09:00', '10:00'],
    },
    id: {
        families: [...EVERY_COLUMN, 'order'],
        isTemporal: false,
        isTextual: true,
        isIdentifier: true,
        samples: [1, 2],
    },
    enum: {
        families: [...EVERY_COLUMN, 'order'],
        isTemporal: false,
        isTextual: true,
        isIdentifier: true,
        samples: [1, 2],
    },
    json: {
        families: ['null'],
        isTemporal: false,
        isTextual: false,
        isIdentifier: false,
        samples: [1, 2],
    },
    relation: {
        families: ['null'],
        isTemporal: false,
        isTextual: false,
        isIdentifier: false,
        samples: [1, 2],
    },
} as const satisfies Record<string, TypeTraits>;

export type FieldType = keyof typeof FIELD_TYPES;

/** The families of operators that suit a type. */
export type FamilyOf<Type extends FieldType> = (typeof FIELD_TYPES)[Type]['families'][number];

/** The families that suit an array column, whatever its items are. */
export type ArrayFamily = (typeof EVERY_COLUMN)[number];

const UNTYPED: TypeTraits = {
    families: [...EVERY_COLUMN, 'order', 'text'],
    isTemporal: false,
    isTextual: false,
    isIdentifier: false,
    samples: [1, 2],
};

/** Plain JavaScript can name a type that we do not have. Nothing is assumed of it, not even that it is text. */
const UNKNOWN: TypeTraits = { ...UNTYPED, families: [...EVERY_COLUMN, 'order'] };

/** The part of a field that says what it holds. */
interface Typed {
    type?: FieldType;
    array?: boolean;
    integer?: boolean;
    values?: readonly unknown[];
    storage?: string;
    reference?: string;
}

export const traitsOf = ({ type }: Typed): TypeTraits => (type ? (FIELD_TYPES[type] ?? UNKNOWN) : UNTYPED);

export const isTemporal = (field: Typed): boolean => traitsOf(field).isTemporal;

export const isTextual = (field: Typed): boolean => traitsOf(field).isTextual && !field.integer;

export const isIdentifier = (field: Typed): boolean => traitsOf(field).isIdentifier && !field.integer;

export const isNumeric = ({ type, integer }: Typed): boolean => type === 'number' || !!integer;

/** The type by which a field's values are read. An id or an enum that is declared `integer` holds numbers. */
export const valueTypeOf = (field: Typed): FieldType | undefined =>
    field.integer && !isTemporal(field) ? 'number' : field.type;

/** A text column that turns out to be a foreign key can still be searched. */
const isKeyInText = (field: Typed): boolean =>
    field.type === 'id' && !!field.reference && storageTraitsOf(field).type === 'text';

/** Whether a field of this type takes the operator, whatever the backend. */
export function takesOperator(field: Typed, operator: Operator): boolean {
    const { family } = OPERATOR_TRAITS[operator];
    if (field.array && !EVERY_COLUMN.some(each => each === family)) return false;
    if (family === 'text' && (field.values || isKeyInText(field))) return true;
    return traitsOf(field).families.includes(family);
}
