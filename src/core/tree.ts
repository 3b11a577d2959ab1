import type { Bound } from './bounds.js';
import type { ResolvedField } from './fields.js';

/**
 * A checked value. Days are `2024-03-10`, instants are ISO strings in UTC, times of day `09:30` or `09:30:45`,
 * and a number too precise for a double is its digits. Only an untyped field can carry a Date.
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
export interface Group<Tree = FilterTree> {
    kind: 'and' | 'or';
    children: Tree[];
}

/** Selects exactly the rows that its child does not. */
export interface Negation<Tree = FilterTree> {
    kind: 'not';
    child: Tree;
}

/** What a filter means: its conditions in primitives, with their fields and values resolved. */
export type FilterTree = Condition | Group | Negation;

export const condition = <P extends Primitive>(
    { key, field }: { key: string; field: ResolvedField },
    operator: P,
    value: Operands[P],
): Condition => ({ kind: 'condition', key, field, operator, value }) as Condition;

/** A node of any tree that is made of groups and negations. */
interface Node {
    kind: string;
}

const isGroup = <Tree extends Node>(tree: Tree): tree is Tree & Group<Tree> => 'children' in tree;

const isNegation = <Tree extends Node>(tree: Tree): tree is Tree & Negation<Tree> => tree.kind === 'not';

/** A group with no needless level. A member that settles it, such as "no row" in an `and`, stands for all of it. */
export function group<Tree extends Node>(kind: Group['kind'], members: Tree[]): Tree | Group<Tree> {
    const children: Tree[] = [];
    for (const member of members) {
        if (isGroup(member) && member.kind === kind) member.children.forEach(child => children.push(child));
        else if (isConstant(member)) return member;
        else children.push(member);
    }
    return children.length === 1 ? children[0] : { kind, children };
}

export function not<Tree extends Node>(child: Tree): Tree | Group<Tree> | Negation<Tree> {
    if (isNegation(child)) return child.child;
    return isConstant(child) ? group<Tree>(opposite(child.kind), []) : { kind: 'not', child };
}

export const opposite = (kind: Group['kind']): Group['kind'] => (kind === 'and' ? 'or' : 'and');

export const isConstant = <Tree extends Node>(tree: Tree): tree is Tree & Group<never> & { children: [] } =>
    isGroup(tree) && tree.children.length === 0;

/** Each value that a condition compares with. */
export const valuesOf = <V>({ operator, value }: Condition<Primitive, V>): unknown[] =>
    operator === 'range' ? Object.values(value) : [value].flat();

export function conditionsOf(tree: FilterTree): Condition[] {
    if (tree.kind === 'condition') return [tree];
    return tree.kind === 'not' ? conditionsOf(tree.child) : tree.children.flatMap(conditionsOf);
}
