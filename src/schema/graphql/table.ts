import type { Field } from '../../core/fields.js';
import {
    isList,
    readSchema,
    type Member,
    type Members,
    type SchemaSource,
    type Types,
} from './readSchema.js';
import { hasuraScalar, simpleScalar } from './scalars.js';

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

/** The field or the input at a dotted path. */
export function memberAt(types: Types, start: Members | undefined, path: string): Member | undefined {
    const steps = path.split('.');
    const last = steps.pop()!;
    return membersAt(types, start, steps)?.[last];
}

/** What the schema says of the field at a path. */
export function fieldAt(table: Table, path: string): Field | undefined {
    const member = memberAt(table.types, table.row, path);
    if (!member?.type) return undefined;
    const members = table.types[member.named]!;
    // A scalar has no members, and those of an enum have no type.
    const [first] = Object.values(members);
    if (first?.type) return { type: 'relation', many: isList(member) };
    return {
        ...(first ? { type: 'enum', values: Object.keys(members) } : scalarField(table, path, member.named)),
        ...(isList(member) && { array: true }),
        nullable: !member.type.endsWith('!'),
    };
}

/** The path of the JSON column that a longer path leads into, if it does. */
export function jsonColumnOf(table: Table, path: string): string | undefined {
    const steps = path.split('.');
    const owners = steps.map((_, index) => steps.slice(0, index).join('.'));
    return owners.find(owner => fieldAt(table, owner)?.storage === 'json');
}

function scalarField({ types, input, argument }: Table, path: string, scalar: string): Field {
    if (argument === 'filter') return simpleScalar(scalar);
    const name = memberAt(types, input, path)?.named;
    return hasuraScalar(scalar, name ? { name, operators: types[name]! } : undefined);
}
