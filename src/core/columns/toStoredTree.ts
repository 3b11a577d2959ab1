import { OPERATOR_TRAITS } from '../operators.js';
import type { TranslateOptions } from '../options.js';
import { condition, group, isConstant, not, type Condition, type FilterTree } from '../tree.js';
import { columnTest } from './columnTest.js';
import { scopesOf } from './scopes.js';
import type { StoredTree, Storing } from './storedTree.js';

/**
 * Restates a filter's meaning in the terms of its columns: in their units, with no value that they cannot hold, and
 * with each step to a related row spelled out. Translators and the evaluator both start from this.
 */
export function toStoredTree(tree: FilterTree, options: TranslateOptions, storing: Storing = {}): StoredTree {
    const scopes = scopesOf(options);
    /** Each is restated once, so that conditions which share it can be folded. */
    const storedScopes = new Map<FilterTree, StoredTree>();

    /** `depth` is how many relations have been crossed already. */
    function visit(node: FilterTree, depth: number): StoredTree {
        if (node.kind === 'not') return not(visit(node.child, depth));
        if (node.kind !== 'condition') {
            const children = node.children.map(child => visit(child, depth));
            return group(node.kind, children);
        }
        const parts = forColumn(node).map(leaf => acrossRelations(leaf, depth));
        return group('and', parts);
    }

    function acrossRelations(leaf: Condition, depth: number): StoredTree {
        const { key, field } = leaf;
        const relation = field.relations[depth];
        if (!relation) return columnTest(leaf, options.timeZone, storing);
        const scope = scopes.get(relation.path);
        const isAnyRow = field.type === 'relation' && depth === field.relations.length - 1;
        const inner = isAnyRow ? group<StoredTree>('and', []) : acrossRelations(leaf, depth + 1);
        if (scope && !storedScopes.has(scope)) storedScopes.set(scope, visit(scope, depth + 1));
        const child = scope ? group('and', [storedScopes.get(scope)!, inner]) : inner;
        if (!isConstant(child)) return { kind: 'related', key, relation, child };
        return child.kind === 'and' ? { kind: 'related', key, relation } : child;
    }

    return visit(tree, 0);
}

/** Says a condition in the primitives of its kind of column: `inc` for an array, and `eq` for any other. */
function forColumn(leaf: Condition): Condition[] {
    const { field } = leaf;
    const isRelated = field.relations.length > 0;
    // With nothing declared, `tags_inc` is about an array and `tags.id_inc` about related rows.
    const isInclusion = leaf.operator !== 'range' && OPERATOR_TRAITS[leaf.operator].family === 'inclusion';
    const isArray = field.array ?? (!field.type && (!isRelated || !!field.jsonPath) && isInclusion);

    switch (leaf.operator) {
        case 'inc':
            // Unless they are all in one array, each item may be found in another row.
            if (isArray && !isRelated) return [leaf];
            return [...new Set(leaf.value)].map(value =>
                isArray ? condition(leaf, 'inc', [value]) : condition(leaf, 'eq', value),
            );
        case 'inc_any':
            return [isArray ? leaf : condition(leaf, 'eq_any', leaf.value)];
        case 'eq':
            return [isArray ? condition(leaf, 'inc', [leaf.value]) : leaf];
        case 'eq_any':
            return [isArray ? condition(leaf, 'inc_any', leaf.value) : leaf];
        default:
            return [leaf];
    }
}
