import type { Field } from '../../core/fields.js';
import type { Catalog } from '../catalog.js';
import { fieldAt as fieldInCatalog } from '../catalogFields.js';
import { describeLists } from './describeGraphql.js';
import { inputOf, listsOf, type FilterArgument } from './lists.js';
import { readSchema, type Member, type Members, type SchemaSource, type Types } from './readSchema.js';

/** A list that a schema offers: its place in the schema's catalog, and the inputs through which it is filtered. */
export interface Table {
    catalog: Catalog;
    resource: string;
    types: Types;
    argument: FilterArgument;
    /** The fields of a record. */
    row: Members;
    /** The fields of the argument. Undefined where it is a scalar, such as a JSON string. */
    input?: Members;
}

type Tables = Map<string | undefined, Table>;

const read = /* @__PURE__ */ new WeakMap<Types, Partial<Record<FilterArgument, Tables>>>();

/** `resource` is the records' type, as the data providers name it, or the query that lists them. */
export function findTable(
    schema: SchemaSource,
    resource: string | undefined,
    argument: FilterArgument,
): Table | undefined {
    const types = readSchema(schema);
    const known = read.get(types) ?? {};
    read.set(types, known);
    known[argument] ??= tablesOf(types, argument);
    return known[argument].get(resource);
}

function tablesOf(types: Types, argument: FilterArgument): Tables {
    const catalog = describeLists(types, argument);
    const lists = listsOf(types, argument);
    const tables: Tables = new Map();
    // The name of a query wins over that of a type, and the first list over later ones.
    for (const by of ['name', 'named'] as const) {
        for (const list of lists) {
            const input = inputOf(types, list.args[argument]);
            const table = { catalog, resource: list.named, types, argument, row: types[list.named]!, input };
            if (!tables.has(list[by])) tables.set(list[by], table);
        }
    }
    return tables;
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
export const fieldAt = ({ catalog, resource }: Table, path: string): Field | undefined =>
    fieldInCatalog(catalog, resource, path);
