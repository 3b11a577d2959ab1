import { scopesOf } from '../../src/core/columns/scopes.js';
import type { TranslateOptions } from '../../src/core/options.js';
import { group, mapFields, not, type Condition, type MeaningTree } from '../../src/core/tree.js';
import { NO_COUNT, NO_SAME_ROW, refuse } from '../../src/translate/refuse.js';
import type { Dialect } from './dialect.js';

/**
 * A flat key names a path as it would a column. Behind a to-one relation, that column is NULL where there is no row.
 * No relation is left in the result, so the scopes are applied here.
 */
export function withFlatPaths(tree: MeaningTree, dialect: Dialect, options: TranslateOptions): MeaningTree {
    const scopes = scopesOf(options);

    /** The scopes of the first `depth` relations are dealt with already. */
    function visit(node: MeaningTree, depth: number): MeaningTree {
        if (node.kind === 'not') return not(visit(node.child, depth));
        if (node.kind === 'some') refuse(dialect.name, node.key, ...NO_SAME_ROW);
        if (node.kind !== 'condition') {
            const children = node.children.map(child => visit(child, depth));
            return group(node.kind, children);
        }
        const { key, field } = node;
        if (field.counted) refuse(dialect.name, key, ...NO_COUNT);
        const parts: MeaningTree[] = [flattened(node, dialect)];
        for (const [index, { path }] of field.relations.entries()) {
            const scope = index >= depth && scopes.get(path);
            if (!scope) continue;
            // Under keys of their own, the scope and the condition could each be met by another related row.
            if (field.relations.slice(0, index + 1).some(relation => relation.many)) {
                refuse(dialect.name, key, 'keep a to-many relation to its scope', OWN_FIELD);
            }
            parts.push(visit(underKey(scope, key), index + 1));
        }
        return group('and', parts);
    }

    return visit(tree, 0);
}

const OWN_FIELD = 'Use a field of the record itself.';

function flattened(leaf: Condition, dialect: Dialect): Condition {
    const { key, field } = leaf;
    const flat = { ...field, relations: [], column: field.path };
    if (!field.relations.length) return { ...leaf, field: { ...flat, many: false } };
    const many = field.relations.some(relation => relation.many);
    if (many && (!dialect.crossesToMany || field.type === 'relation')) {
        refuse(dialect.name, key, 'filter across a to-many relation', OWN_FIELD);
    }
    const nullable = many ? field.nullable : true;
    const array = field.jsonPath ? field.array : !!field.array;
    return { ...leaf, field: { ...flat, many, nullable, array } };
}

/** The form shows a refusal on the row that has its key, and a scope has no row. */
const underKey = (tree: MeaningTree, key: string): MeaningTree => mapFields(tree, () => ({ key }));
