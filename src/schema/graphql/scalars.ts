import type { Field } from '../../core/fields.js';
import { storageOf, storageTraitsOf } from '../../core/storages.js';
import type { Members } from './readSchema.js';

/** The input through which a Hasura column is compared. */
export interface Comparison {
    name: string;
    operators: Members;
}

/** The scalars that no database has under that name. */
const STORAGES = new Map([
    ['string', 'text'],
    ['name', 'text'],
    ['int16', 'int2'],
    ['int32', 'int4'],
    ['int64', 'int8'],
    ['float32', 'float4'],
    ['float64', 'float8'],
]);

/** A database compares these in ways of its own, if at all, and never as the text that a record shows. */
const OPAQUE =
    /^(geometry|geography|raster|point|polygon|vector|tsvector|interval|timetz|bytea|varbinary|xml|hstore|(int\d|num|ts|tstz|date)(multi)?range)$/;

function namedField(name: string): Field | undefined {
    if (name === 'boolean' || name === 'bool') return { type: 'boolean' };
    if (name === 'id') return { type: 'id' };
    const storage = storageOf({ storage: STORAGES.get(name) ?? name });
    if (!storage) return undefined;
    // With no type, JSON may be an array or anything else.
    if (storage === 'json') return { storage };
    const { type = 'text', decimals } = storageTraitsOf({ storage });
    return { type, storage, ...(type === 'number' && { integer: decimals === 0 }) };
}

/** What a Hasura column of this scalar holds. It has no type where only a null test means the same everywhere. */
export function hasuraScalar(scalar: string, comparison?: Comparison): Field {
    // Early versions show an array under PostgreSQL's name for it.
    if (scalar.startsWith('_')) return { ...hasuraScalar(scalar.slice(1)), array: true };
    const { name: input = '', operators = {} } = comparison ?? {};
    // Version 2 calls a `real` so. Its other databases put their own name into that of the input.
    if (/^Float(_comparison_exp|ComparisonExp)$/.test(input)) return namedField('real')!;

    // Version 3 writes `sales_Timestamptz`, while `allocated_time` is some app's enum.
    const name = scalar.replace(/^\w+_(?=[A-Z])/, '').toLowerCase();
    const known = namedField(name);
    if (known) return known;
    if (operators._like || operators._ilike) return { type: 'text' };
    // Version 2 keeps a name's case, so there `Interval` is some app's enum too.
    const isOpaque = OPAQUE.test(input.endsWith('_comparison_exp') ? scalar : name);
    // An enum of PostgreSQL's own is a scalar like any other, and its values are not in the schema.
    return isOpaque ? {} : { type: 'enum' };
}

/** The same on json-graphql-server, whose scalars tell of values in JavaScript and not of a database. */
export function simpleScalar(scalar: string): Field {
    if (scalar === 'Date') return namedField('timestamptz')!;
    // It is also the type of a column of days, of times in other spellings, or of mixed values.
    if (scalar === 'String') return { type: 'text' };
    if (scalar === 'Float') return { type: 'number', integer: false };
    return namedField(scalar.toLowerCase()) ?? { type: 'enum' };
}
