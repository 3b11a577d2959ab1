import type { Count, Related, SerializedCondition } from '../core/columns/storedTree.js';
import { counter } from '../core/limits.js';
import { group, not, type Group, type Negation } from '../core/tree.js';

/** A subquery that a backend writes in its own way. Like any EXISTS, it is never unknown. */
export interface OwnSubquery<Query> {
    kind: 'subquery';
    key: string;
    /** The conditions inside it, which may hold subqueries too. */
    parts: QueryTree<Query>[];
    /** `spell` writes any part of a filter. */
    write: (spell: (tree: QueryTree<Query>) => Query) => Query;
}

/** A stored tree of which some parts may have been folded into subqueries. */
export type QueryTree<Query> =
    | SerializedCondition
    | Related<QueryTree<Query>>
    | Count<QueryTree<Query>>
    | OwnSubquery<Query>
    | Group<QueryTree<Query>>
    | Negation<QueryTree<Query>>;

/** A backend's own way to say the members of a group in fewer. */
export type Fold<Query> = (kind: Group['kind'], members: QueryTree<Query>[]) => QueryTree<Query>[];

/** Up to so many subqueries are left as they were asked, which is how a planner serves them best. */
export const FEW = 8;

/**
 * Folds a filter's subqueries, and refuses it if too many remain. PostgreSQL compiles each of them before it runs
 * the query, which takes minutes for some hundreds, and which no `statement_timeout` interrupts.
 */
export function withFewSubqueries<Query>(tree: QueryTree<Query>, fold?: Fold<Query>): QueryTree<Query> {
    const asked = subqueriesIn(tree).length;
    if (asked === 0 && !fold) return tree;
    const hasMany = asked > FEW;

    function visit(node: QueryTree<Query>): QueryTree<Query> {
        if (node.kind === 'condition' || node.kind === 'subquery') return node;
        if (node.kind === 'not') return not(visit(node.child));
        if (node.kind === 'related') return { ...node, child: node.child && visit(node.child) };
        if (node.kind === 'count') return { ...node, scope: node.scope && visit(node.scope) };
        const merged = hasMany ? mergeRelated(node.kind, node.children) : node.children;
        return group(node.kind, (fold?.(node.kind, merged) ?? merged).map(visit));
    }

    const folded = visit(tree);
    const count = counter('subqueries');
    for (const { key } of subqueriesIn(folded)) count(key);
    return folded;
}

function subqueriesIn<Query>(tree: QueryTree<Query>): { key: string }[] {
    const found: { key: string }[] = [];

    function visit(node: QueryTree<Query> | undefined): void {
        switch (node?.kind) {
            case 'and':
            case 'or':
                return node.children.forEach(visit);
            case 'not':
                return visit(node.child);
            case 'related':
                found.push(node);
                return visit(node.child);
            case 'count':
                if (node.field.array) return;
                found.push(node);
                return visit(node.scope);
            case 'subquery':
                found.push(node);
                return node.parts.forEach(visit);
        }
    }

    visit(tree);
    return found;
}

/** "Some row is A, or some row is B" is "some row is A or B". So too for "no row is A, and no row is B". */
function mergeRelated<Query>(kind: Group['kind'], members: QueryTree<Query>[]): QueryTree<Query>[] {
    const asAlternative = (member: QueryTree<Query>): QueryTree<Query> =>
        kind === 'or' ? member : not(member);
    const byPath = new Map<string, Related<QueryTree<Query>>[]>();
    const others: QueryTree<Query>[] = [];
    for (const member of members) {
        const node = asAlternative(member);
        if (node.kind !== 'related' || !node.child) others.push(member);
        else if (byPath.has(node.relation.path)) byPath.get(node.relation.path)!.push(node);
        else byPath.set(node.relation.path, [node]);
    }
    const merged = [...byPath.values()].map(nodes => {
        const children = nodes.map(node => node.child!);
        return asAlternative({ ...nodes[0], child: group('or', children) });
    });
    return [...others, ...merged];
}
