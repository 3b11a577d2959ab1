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

/** Holds when one and the same row of the relation `field` satisfies `child`, all of whose fields lie under it. */
export interface SameRow {
    kind: 'some';
    key: string;
    field: ResolvedField;
    child: MeaningTree;
}

/** What any filter means. `FilterTree` is the public part of it, which programs walk, and so cannot gain a kind. */
export type MeaningTree = Condition | SameRow | Group<MeaningTree> | Negation<MeaningTree>;

export const condition = <P extends Primitive>(
    { key, field }: { key: string; field: ResolvedField },
    operator: P,
    value: Operands[P],
): Condition => ({ kind: 'condition', key, field, operator, value }) as Condition;

/** A node of any tree that is made of groups and negations. */
interface Node {
    kind: string;
}

const isGroup = <Tree extends Node>(tree: Tree): tree is Tree & Group<Tree> =>
    tree.kind === 'and' || tree.kind === 'or';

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

/** A group whose members are all "no condition" is no condition itself. One with no members at all is a constant. */
export function combine<Tree extends Node>(
    kind: Group['kind'],
    members: (Tree | undefined)[],
): Tree | Group<Tree> | undefined {
    const present = members.filter(member => member !== undefined);
    return members.length > 0 && present.length === 0 ? undefined : group(kind, present);
}

export function not<Tree extends Node>(child: Tree): Tree | Group<Tree> | Negation<Tree> {
    if (isNegation(child)) return child.child;
    return isConstant(child) ? group<Tree>(opposite(child.kind), []) : { kind: 'not', child };
}

export const opposite = (kind: Group['kind']): Group['kind'] => (kind === 'and' ? 'or' : 'and');

export const isConstant = <Tree extends Node>(tree: Tree): tree is Tree & Group<never> & { children: [] } =>
    isGroup(tree) && tree.children.length === 0;

/** Each value that a condition compares with. */
export function valuesOf<V>({ operator, value }: Condition<Primitive, V>): V[] {
    if (operator === 'range') return Object.values(value);
    return (Array.isArray(value) ? value : [value]) as V[];
}

export const isSearch = <V>(
    leaf: Condition<Primitive, V>,
): leaf is Condition<'q' | 'starts_with' | 'ends_with', V> =>
    leaf.operator === 'q' || leaf.operator === 'starts_with' || leaf.operator === 'ends_with';

/** Every condition. A `SameRow` with none inside it stands for the one that it is: that there is a related row. */
export function conditionsOf(tree: MeaningTree): Condition[] {
    if (tree.kind === 'condition') return [tree];
    if (tree.kind === 'some' && isConstant(tree.child)) return [condition(tree, 'not_null', true)];
    return 'child' in tree ? conditionsOf(tree.child) : tree.children.flatMap(conditionsOf);
}

/** The same tree, with a new key or field on each node that has them. */
export function mapFields(
    tree: MeaningTree,
    change: (node: Condition | SameRow) => { key?: string; field?: ResolvedField },
): MeaningTree {
    switch (tree.kind) {
        case 'condition':
            return { ...tree, ...change(tree) };
        case 'some':
            return { ...tree, ...change(tree), child: mapFields(tree.child, change) };
        case 'not':
            return { ...tree, child: mapFields(tree.child, change) };
        default:
            return { ...tree, children: tree.children.map(child => mapFields(child, change)) };
    }
}
