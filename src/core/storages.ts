import type { FieldType } from './fieldTypes.js';
import type { Numeric } from './numbers.js';

interface StorageTraits {
    /** Its other names, in any database, with a bar between them. */
    aliases?: string;
    /** The type of a field that states none. */
    type?: FieldType;
    /** The decimals that it keeps, where it is exact. */
    decimals?: number;
    /** Its least and greatest value. */
    range?: readonly [Numeric, Numeric];
}

const MAX_FLOAT4 = 3.4028235e38;

// MySQL compares a column with a number of any size, so its other integers can go under the next larger one.
const STORAGES = {
    int2: {
        aliases: 'smallint|smallserial|serial2|tinyint|tinyint unsigned',
        type: 'number',
        decimals: 0,
        range: [-32_768, 32_767],
    },
    int4: {
        aliases: 'int|integer|serial|serial4|mediumint|mediumint unsigned|smallint unsigned',
        type: 'number',
        decimals: 0,
        range: [-2_147_483_648, 2_147_483_647],
    },
    int8: {
        aliases: 'bigint|bigserial|serial8|int unsigned|integer unsigned',
        type: 'number',
        decimals: 0,
        range: ['-9223372036854775808', '9223372036854775807'],
    },
    'bigint unsigned': { type: 'number', decimals: 0, range: [0, '18446744073709551615'] },
    money: { type: 'number', decimals: 2, range: ['-92233720368547758.08', '92233720368547758.07'] },
    numeric: { aliases: 'decimal', type: 'number' },
    float4: { aliases: 'real', type: 'number', range: [-MAX_FLOAT4, MAX_FLOAT4] },
    float8: {
        aliases: 'float|double|double precision',
        type: 'number',
        range: [-Number.MAX_VALUE, Number.MAX_VALUE],
    },
    uuid: { aliases: 'uniqueidentifier', type: 'id' },
    text: { aliases: 'varchar|character varying|nvarchar|tinytext|mediumtext|longtext', type: 'text' },
    char: { aliases: 'character|bpchar|nchar', type: 'text' },
    citext: { type: 'text' },
    date: { type: 'date' },
    timestamp: { aliases: 'timestamp without time zone|datetime|datetime2', type: 'datetime' },
    timestamptz: { aliases: 'timestamp with time zone|datetimeoffset', type: 'datetime' },
    unix_seconds: { type: 'datetime' },
    unix_millis: { type: 'datetime' },
    time: { aliases: 'time without time zone', type: 'time' },
    // With no type, such a field can still be asked about as an array.
    json: { aliases: 'jsonb' },
} as const satisfies Record<string, StorageTraits>;

/** The one name by which we know a column's type. */
export type Storage = keyof typeof STORAGES;

interface Stored {
    storage?: string;
}

const TRAITS: Record<Storage, StorageTraits> = STORAGES;

const BY_NAME = /* @__PURE__ */ new Map(
    Object.entries(TRAITS).flatMap(([name, { aliases }]) =>
        [name, ...(aliases?.split('|') ?? [])].map(alias => [alias, name as Storage]),
    ),
);

/** A type's name without its case, size or array brackets: `char` for `CHAR(5)[]`. */
export const bareName = (storage: string): string =>
    storage
        .toLowerCase()
        .replace(/\s*(\(.*\)|\[\])/g, '')
        .trim();

/** Undefined where the field states no storage, or one of which we know nothing. */
export const storageOf = ({ storage }: Stored): Storage | undefined =>
    storage ? BY_NAME.get(bareName(storage)) : undefined;

export function storageTraitsOf(field: Stored): StorageTraits {
    const storage = storageOf(field);
    return storage ? TRAITS[storage] : {};
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export const isUuid = (value: unknown): value is string => typeof value === 'string' && UUID.test(value);

/** A `char(n)` value without the spaces that fill it up. */
export function withoutPadding(text: string): string {
    let end = text.length;
    while (text[end - 1] === ' ') end -= 1;
    return text.slice(0, end);
}
