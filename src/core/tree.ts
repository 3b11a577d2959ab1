import type { Bound } from './bounds.js';
import type { ResolvedField } from './fields.js';

/**
 * A checked value. Days are `2024-03-10`, instants are ISO strings in UTC, and a number too precise for a
 * double is its digits. Only an untyped field can carry a Date.
 */
export type Value = string | number | boolean | Date;

/** One bound, or `gte` with one of `lt` and `lte`. The same value must satisfy both. */
export type Bounds<V = Value> = { [Each in Bound]?: V };

/** The operand of each primitive. Lists and texts are never empty, and nothing is null. */
export interface Operands<V = Value> {
    eq: V;
    eq_any: V[];
    range: Bounds<V>;
    q: string;
    starts_with: string;
    ends_with: string;
    inc: V[];
    inc_any: V[];
    not_null: true;
}

export type Primitive = keyof Operands;

/** Holds when some value of the field satisfies the primitive. */
export type Condition<P extends Primitive = Primitive, V = Value> = {
    [Each in P]: {
        kind: 'condition';
        /** The key that it came from, for messages. */
        key: string;
        field: ResolvedField;
        operator: Each;
        value: Operands<V>[Each];
    };
}[P];

/** An empty `and` matches every row and an empty `or` none. Either is only ever the whole tree. */
export interface Group {
    kind: 'and' | 'or';
    children: FilterTree[];
}

/** Selects exactly the rows that its child does not. */
export interface Negation {
    kind: 'not';
    child: FilterTree;
}

/** What a filter means: its conditions in primitives, with their fields and values resolved. */
export type FilterTree = Condition | Group | Negation;

export const condition = <P extends Primitive>(
    { key, field }: { key: string; field: ResolvedField },
    operator: P,
    value: Operands[P],
): Condition => ({ kind: 'condition', key, field, operator, value }) as Condition;

/** A group with no needless level. A member that settles it, such as "no row" in an `and`, stands for all of it. */
export function group(kind: Group['kind'], members: FilterTree[]): FilterTree {
    const children: FilterTree[] = [];
    for (const member of members) {
        if (member.kind === kind) member.children.forEach(child => children.push(child));
        else if (isConstant(member)) return member;
        else children.push(member);
    }
    return children.length === 1 ? children[0] : { kind, children };
}

export function not(child: FilterTree): FilterTree {
    if (child.kind === 'not') return child.child;
    return isConstant(child) ? group(opposite(child.kind), []) : { kind: 'not', child };
}

export const opposite = (kind: Group['kind']): Group['kind'] => (kind === 'and' ? 'or' : 'and');

export const isConstant = (tree: FilterTree): tree is Group & { children: [] } =>
    'children' in tree && tree.children.length === 0;

export function conditionsOf(tree: FilterTree): Condition[] {
    if (tree.kind === 'condition') return [tree];
    return tree.kind === 'not' ? conditionsOf(tree.child) : tree.children.flatMap(conditionsOf);
}
