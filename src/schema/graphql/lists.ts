import { isList, type Member, type Members, type Types } from './readSchema.js';

/** The argument that filters a list: Hasura's or json-graphql-server's. It tells the two kinds of schema apart. */
export type FilterArgument = 'where' | 'filter';

export type Query = Member & { name: string };

/** A scalar has no members, and those of an enum have no type. */
export const isObject = (types: Types, { named }: Member): boolean =>
    !!Object.values(types[named] ?? {})[0]?.type;

/** The root fields, then those under each namespace: a field that only holds further queries. */
export function queriesOf(types: Types): Query[] {
    const isNamespace = (member: Member): boolean =>
        !isList(member) &&
        !Object.keys(member.args).length &&
        isObject(types, member) &&
        Object.values(types[member.named]!).every(inner => isObject(types, inner!));

    const queries: Query[] = [];
    // A set also visits what is added to it on the way.
    const owners = new Set<Members>([types['@query'] ?? {}]);
    for (const owner of owners) {
        for (const [name, member] of Object.entries(owner)) {
            if (isNamespace(member!)) owners.add(types[member!.named]!);
            else queries.push({ ...member!, name });
        }
    }
    return queries;
}

export const listsOf = (types: Types, argument: FilterArgument): Query[] =>
    queriesOf(types).filter(query => isList(query) && query.args[argument]);

/** The members of an input. Undefined where it is a scalar, such as a JSON string. */
export function inputOf(types: Types, member: Member | undefined): Members | undefined {
    const members = member && types[member.named];
    return members && Object.keys(members).length ? members : undefined;
}
