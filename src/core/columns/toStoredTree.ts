import type { Relation } from '../fields.js';
import { OPERATOR_TRAITS } from '../operators.js';
import type { TranslateOptions } from '../options.js';
import { condition, group, isConstant, not, type Condition, type MeaningTree } from '../tree.js';
import { columnTest } from './columnTest.js';
import { countTest } from './countTest.js';
import { scopesOf } from './scopes.js';
import type { Related, StoredTree, Storing } from './storedTree.js';

type Origin = Pick<Related, 'key' | 'isSameRow'>;

/**
 * Restates a filter's meaning in the terms of its columns: in their units, with no value that they cannot hold, and
 * with each step to a related row spelled out. Translators and the evaluator both start from this.
 */
export function toStoredTree(
    tree: MeaningTree,
    options: TranslateOptions,
    storing: Storing = {},
): StoredTree {
    const scopes = scopesOf(options);
    /** Each is restated once, so that conditions which share it can be folded. */
    const storedScopes = new Map<MeaningTree, StoredTree>();

    /** `depth` is how many relations have been crossed already. */
    function visit(node: MeaningTree, depth: number): StoredTree {
        switch (node.kind) {
            case 'not':
                return not(visit(node.child, depth));
            case 'some': {
                const { key, field, child } = node;
                const inner = visit(child, field.relations.length);
                return across({ key, isSameRow: true }, field.relations.slice(depth), inner);
            }
            case 'condition': {
                if (node.field.counted) {
                    const someRow = (relation: Relation, test: StoredTree) =>
                        across({ key: node.key, isSameRow: true }, [relation], test);
                    return countTest(node, { depth, storing, scopeOf, someRow });
                }
                const parts = forColumn(node).map(leaf => valueTest(leaf, depth));
                return group('and', parts);
            }
            default: {
                const children = node.children.map(child => visit(child, depth));
                return group(node.kind, children);
            }
        }
    }

    function valueTest(leaf: Condition, depth: number): StoredTree {
        const { key, field } = leaf;
        const isAnyRow = field.type === 'relation' && field.relations.length > depth;
        const test = isAnyRow ? group<StoredTree>('and', []) : columnTest(leaf, options.timeZone, storing);
        return across({ key }, field.relations.slice(depth), test);
    }

    /** Some row at the end of these relations passes the test, and each row on the way is in its scope. */
    function across(origin: Origin, relations: Relation[], test: StoredTree): StoredTree {
        return relations.reduceRight((inner: StoredTree, relation): StoredTree => {
            const scope = scopeOf(relation);
            const child = scope ? group('and', [scope, inner]) : inner;
            if (!isConstant(child)) return { kind: 'related', ...origin, relation, child };
            return child.kind === 'and' ? { kind: 'related', ...origin, relation } : child;
        }, test);
    }

    function scopeOf({ path }: Relation): StoredTree | undefined {
        const scope = scopes.get(path);
        if (scope && !storedScopes.has(scope)) storedScopes.set(scope, visit(scope, path.split('.').length));
        return scope && storedScopes.get(scope);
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
