import { backendPath, listedField, withDeclared, type Field } from '../../src/core/fields.js';
import type { FieldType } from '../../src/core/fieldTypes.js';
import { storageOf, storageTraitsOf } from '../../src/core/storages.js';
import type { ClientFacts } from './readClient.js';
import type { Schema, SchemaField } from './readSchema.js';

/** Each scalar's type, and its column on PostgreSQL where the schema names no other. */
const SCALARS: Record<string, [type?: FieldType, storage?: string]> = {
    String: ['text', 'text'],
    Boolean: ['boolean'],
    Int: ['number', 'int4'],
    BigInt: ['number', 'int8'],
    Float: ['number', 'float8'],
    Decimal: ['number', 'numeric'],
    // With no `storage`, since a plain DateTime often holds days.
    DateTime: ['datetime'],
    Json: [undefined, 'json'],
};

/** What the schema says of a path. It is empty inside JSON, and undefined where the model has no such path. */
export function schemaFieldAt(path: string, { schema, name }: ClientFacts): Field | undefined {
    let model = schema.models.get(name);
    let found: SchemaField | undefined;
    for (const segment of path.split('.')) {
        const isScalar = !!found && (schema.enums.has(found.type) || found.type in SCALARS);
        if (!model) return isScalar && found?.type !== 'Json' ? undefined : {};
        found = model.get(segment);
        if (!found) return undefined;
        model = schema.models.get(found.type);
    }
    return found && (model ? { type: 'relation', many: found.isList } : columnOf(found, schema));
}

function columnOf({ type: scalar, isList, isOptional, native }: SchemaField, schema: Schema): Field {
    // A list is never optional in the schema, yet its column can be NULL.
    const shape = { nullable: isOptional || isList, array: isList || undefined };
    const values = schema.enums.get(scalar);
    if (values) return { ...shape, type: 'enum', values };
    if (!(scalar in SCALARS) || (scalar === 'Json' && isList)) return shape;
    const [type, usual] = SCALARS[scalar];
    const integer = type === 'number' ? scalar.endsWith('Int') : undefined;
    const storage = schema.isPostgres ? postgresStorage(native, usual) : otherStorage(scalar, native, usual);
    const storedType = storage === 'timetz' ? 'time' : storageTraitsOf({ storage }).type;
    return { ...shape, integer, storage, type: storedType ?? type };
}

function postgresStorage(native: string | undefined, usual: string | undefined): string | undefined {
    const storage = native?.toLowerCase();
    if (storage?.startsWith('timetz')) return 'timetz';
    // It has no sign, so an int4 would be the wrong range.
    if (storage === 'oid') return undefined;
    return storageOf({ storage }) ? storage : usual;
}

/** Other databases give an `Int` other ranges, and mean other things by most native types. */
function otherStorage(scalar: string, native = '', usual?: string): string | undefined {
    if (/^(Date|Time)\b/.test(native)) return native.toLowerCase();
    return scalar.endsWith('Int') ? undefined : usual;
}

/** A field as the app declares it, completed from the schema. Undefined where the model has no such path. */
export function modelField(
    name: string,
    fields: Record<string, Field> | undefined,
    client: ClientFacts,
): Field | undefined {
    const learned = schemaFieldAt(backendPath(name, fields), client);
    if (!learned) return undefined;
    const declared = listedField(fields, name) ?? {};
    const { nullable, array, many } = learned;
    // Where `serialize` turns one type into another, the column says nothing of the filter's values.
    const isOfSameType = !learned.values && (!learned.type || learned.type === declared.type);
    const field = withDeclared(!declared.serialize || isOfSameType ? learned : { nullable }, declared);
    // Prisma rejects any other shape than the schema's.
    return withDeclared(field, { array, many, nullable: nullable === false ? false : undefined });
}
