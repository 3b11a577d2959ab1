import {
    Kind,
    type ArgumentNode,
    type FieldNode,
    type ListValueNode,
    type NameNode,
    type ObjectValueNode,
    type ValueNode,
} from 'graphql';
import { membersAt } from '../schema/graphql/table.js';
import type { Members } from '../schema/graphql/readSchema.js';
import type { Context } from './rewriteDocument.js';
import type { Nested } from './settleVariables.js';

const FLAT = /^(.+)_(n?eq|[gl]te?|n?in|n?i?like|n?similar|ord|order)$/;

const name = (value: string): NameNode => ({ kind: Kind.NAME, value });
const list = (values: readonly ValueNode[]): ListValueNode => ({ kind: Kind.LIST, values });
const object = (entries: Iterable<[string, ValueNode]>): ObjectValueNode => ({
    kind: Kind.OBJECT,
    fields: [...entries].map(([key, value]) => ({ kind: Kind.OBJECT_FIELD, name: name(key), value })),
});

const holdsNull = (value: ValueNode): boolean =>
    value.kind === Kind.LIST ? value.values.some(item => item.kind === Kind.NULL) : value.kind === Kind.NULL;

/**
 * A field's arguments with the flat ones moved into `where` and `order_by`, each of which stands where its first
 * part was written. `declared` is what the schema has, and `nested` is told of the variables that end up in a list.
 */
export function rewriteArguments(
    field: FieldNode,
    declared: Members | undefined,
    { types, exceptions }: Context,
    nested: Nested,
): readonly ArgumentNode[] {
    const given = field.arguments ?? [];
    const owner = field.name.value;
    const isCamel = declared ? declared.orderBy : given.some(argument => argument.name.value === 'orderBy');
    const orderBy = isCamel ? 'orderBy' : 'order_by';

    function refuse(reason: string): never {
        throw new Error(`hql: on "${field.alias?.value ?? owner}", ${reason}`);
    }

    const parts = given.map(({ name: { value: key }, value }) => {
        const isReal = declared?.[key] || exceptions.has(key) || exceptions.has(`${owner}.${key}`);
        const [, column, suffix] = (!isReal && FLAT.exec(key)) || [];
        const target = !suffix ? key : suffix.startsWith('ord') ? orderBy : 'where';
        if (suffix && declared && !declared[target])
            refuse(`"${key}" needs \`${target}\`, which the field does not take.`);
        // Hasura v2 rejects a null operand and v1 matches every row, yet it passes validation.
        if (suffix && target === 'where' && holdsNull(value))
            refuse(`"${key}" compares with null. Write \`where: { ${column}: { _is_null: true } }\`.`);
        return { key, target, column, suffix, value };
    });
    if (!parts.some(part => part.suffix)) return given;
    const repeated = parts.find(({ key }, index) => parts.findIndex(other => other.key === key) < index);
    if (repeated) refuse(`"${repeated.key}" is given twice. Remove one.`);

    /** An existing argument as members of a list. */
    function members(value: ValueNode, argument: 'where' | 'order_by'): readonly ValueNode[] {
        if (value.kind === Kind.NULL) return [];
        if (value.kind === Kind.VARIABLE) nested.set(value, argument);
        return value.kind === Kind.LIST && argument === 'order_by' ? value.values : [value];
    }

    function where(own: typeof parts): ValueNode {
        const columns = new Map<string, [string, ValueNode][]>();
        for (const { column, suffix, value } of own) {
            if (column) columns.set(column, [...(columns.get(column) ?? []), [`_${suffix}`, value]]);
        }
        const flat = object([...columns].map(([column, tests]) => [column, object(tests)]));
        const [existing] = own.flatMap(part => (part.suffix ? [] : members(part.value, 'where')));
        if (!existing) return flat;
        return existing.kind === Kind.OBJECT && !existing.fields.some(each => columns.has(each.name.value))
            ? { ...existing, fields: [...existing.fields, ...flat.fields] }
            : object([['_and', list([existing, flat])]]);
    }

    /** The graphql-default naming convention spells `asc` as `ASC`. */
    function direction(column: string, value: ValueNode): ValueNode {
        if (!types || value.kind !== Kind.ENUM) return value;
        const upper = value.value.toUpperCase();
        return membersAt(types, declared, [orderBy, column])?.[upper] ? { ...value, value: upper } : value;
    }

    // One object for each column, since the keys of an object have no order.
    const order = (own: typeof parts): ValueNode =>
        list(
            own.flatMap(({ column, value }) =>
                column ? object([[column, direction(column, value)]]) : members(value, 'order_by'),
            ),
        );

    return [...new Set(parts.map(part => part.target))].map(target => {
        const own = parts.filter(part => part.target === target);
        const value = !own.some(part => part.suffix)
            ? own[0].value
            : target === 'where'
              ? where(own)
              : order(own);
        return { kind: Kind.ARGUMENT, name: name(target), value };
    });
}
