/**
 * A `GraphQLSchema`, an introspection result (with or without its `data` and `__schema` wrappers), or what
 * ra-data-graphql's `getIntrospection()` resolves to.
 */
export type SchemaSource = object;

/** A field, an argument or an enum's value. */
export interface Member {
    /** As GraphQL prints it: `[Post!]!`. Empty for an enum's value. */
    type: string;
    /** The name inside `type`: `Post`. */
    named: string;
    args: Members;
}

export type Members = Partial<Record<string, Member>>;

/** The members of each type by its name. Those of the root types are also under `@query` and its kin. */
export type Types = Partial<Record<string, Members>>;

/** What is read of both forms of schema. Classes are told by their methods, so graphql is never imported. */
interface Node {
    name: string;
    kind?: string;
    type?: Node;
    ofType?: Node;
    args?: Node[];
    fields?: Node[];
    inputFields?: Node[];
    enumValues?: Node[];
    getFields?: () => Record<string, Node>;
    getValues?: () => Node[];
}

interface Source {
    data?: Source;
    schema?: Source;
    __schema?: Source;
    types?: Node[];
    queryType?: Node;
    mutationType?: Node;
    subscriptionType?: Node;
    getTypeMap?: () => Record<string, Node>;
    getQueryType?: () => Node | undefined;
    getMutationType?: () => Node | undefined;
    getSubscriptionType?: () => Node | undefined;
}

const indexed = /* @__PURE__ */ new WeakMap<SchemaSource, Types>();

/** With no prototype, since the names that are looked up come from users. */
function byName<Value>(nodes: Node[] | Record<string, Node>, value: (node: Node) => Value) {
    const index: Partial<Record<string, Value>> = Object.create(null);
    for (const node of Object.values(nodes)) index[node.name] = value(node);
    return index;
}

/** An introspection result wraps a type in LIST and NON_NULL nodes. The types of a GraphQLSchema print themselves. */
function printType(type: Node): string {
    if (!type.kind || !type.ofType) return type.name ?? String(type);
    const inner = printType(type.ofType);
    return type.kind === 'LIST' ? `[${inner}]` : `${inner}!`;
}

function member(node: Node): Member {
    const type = node.type ? printType(node.type) : '';
    return { type, named: type.replace(/\W/g, ''), args: byName(node.args ?? [], member) };
}

const membersOf = (type: Node): Members =>
    byName(
        type.getFields?.() ?? type.getValues?.() ?? type.fields ?? type.inputFields ?? type.enumValues ?? [],
        member,
    );

export const isList = ({ type }: Member): boolean => type.startsWith('[');

/** Indexes a schema, once for each object. */
export function readSchema(source: SchemaSource): Types {
    if (indexed.has(source)) return indexed.get(source)!;
    const given = ((source as Source | undefined)?.data ?? source ?? {}) as Source;
    const schema = given.__schema ?? given.schema ?? given;
    const nodes = schema.getTypeMap?.() ?? schema.types;
    if (!nodes) throw new TypeError('`schema` must be a GraphQLSchema or an introspection result.');
    // Most of a schema is the inputs of its mutations, so a type is read only when it is asked for.
    const types: Types = Object.create(null);
    for (const type of Object.values(nodes)) {
        let members: Members | undefined;
        Object.defineProperty(types, type.name, { get: () => (members ??= membersOf(type)) });
    }
    // graphql 15 has no `getRootType`.
    const roots = {
        query: schema.getQueryType?.() ?? schema.queryType,
        mutation: schema.getMutationType?.() ?? schema.mutationType,
        subscription: schema.getSubscriptionType?.() ?? schema.subscriptionType,
    };
    for (const [root, rootType] of Object.entries(roots)) {
        types[`@${root}`] = rootType ? types[rootType.name] : undefined;
    }
    indexed.set(source, types);
    return types;
}
