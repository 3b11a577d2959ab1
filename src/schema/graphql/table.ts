import type { Field } from '../../core/fields.js';
import { isList, readSchema, type Members, type SchemaSource, type Types } from './readSchema.js';

/** The argument that filters a list: Hasura's or json-graphql-server's. It tells the two kinds of schema apart. */
export type FilterArgument = 'where' | 'filter';

/** A list that a schema offers. */
export interface Table {
    types: Types;
    argument: FilterArgument;
    /** The fields of a record. */
    row: Members;
    /** The fields of the argument. Undefined where it is a scalar, such as a JSON string. */
    input?: Members;
}

/** `resource` is the records' type, as the data providers name it, or the query that lists them. */
export function findTable(
    schema: SchemaSource,
    resource: string | undefined,
    argument: FilterArgument,
): Table | undefined {
    const types = readSchema(schema);
    const queries = types['@query'] ?? {};
    const candidates = [
        queries[resource!],
        ...Object.values(queries).filter(query => query!.named === resource),
    ];
    const list = candidates.find(query => query && isList(query) && query.args[argument]);
    if (!list) return undefined;
    const input = types[list.args[argument]!.named]!;
    return { types, argument, row: types[list.named]!, input: Object.keys(input).length ? input : undefined };
}

/** Follows a dotted path from some members, one step at a time, since relations are cyclic. */
export const membersAt = (types: Types, start: Members | undefined, steps: string[]): Members | undefined =>
    steps.reduce((members, step) => types[members?.[step]?.named ?? ''], start);

const SCALARS: [RegExp, Field][] = [
    [/^(String|citext|bpchar|name)$/, { type: 'text' }],
    [/^(small|big)?int$/i, { type: 'number', integer: true }],
    [/^(float\d?|numeric|decimal)$/i, { type: 'number', integer: false }],
    [/^Boolean$/, { type: 'boolean' }],
    [/^date$/, { type: 'date' }],
    [/^(date(time)?|timestamp(tz)?)$/i, { type: 'datetime' }],
    [/^(uu)?id$/i, { type: 'id' }],
    // JSON may hold an array or anything else.
    [/^jsonb?$/i, {}],
];

/** What the schema says of the field at a path. */
export function fieldAt({ types, row, argument }: Table, path: string): Field | undefined {
    const steps = path.split('.');
    const last = steps.pop()!;
    const member = membersAt(types, row, steps)?.[last];
    if (!member?.type) return undefined;
    const { type, named } = member;
    // A scalar has no members, and those of an enum have no type.
    const isObject = !!Object.values(types[named]!)[0]?.type;
    if (isObject) return { type: 'relation', many: isList(member) };
    // Only on json-graphql-server is a Date an instant.
    const scalar = named === 'Date' && argument === 'where' ? 'date' : named;
    return {
        ...(SCALARS.find(([names]) => names.test(scalar))?.[1] ?? { type: 'enum' }),
        ...(isList(member) && { array: true }),
        nullable: !type.endsWith('!'),
    };
}
