import type { SerializedCondition, StoredTree } from '../../src/core/columns/storedTree.js';
import { refuse } from '../../src/translate/refuse.js';
import { isWholeRange } from './nullTests.js';

/** Whether the `where` for this condition has a null in it, unless its column is declared required. */
function namesNull(condition: SerializedCondition, keepsNull: boolean): boolean {
    const { field, operator } = condition;
    // Prisma takes null on any list, and on JSON.
    if (field.jsonPath || field.array || operator === 'inc' || operator === 'inc_any') return false;
    if (operator !== 'not_null' || isWholeRange(condition)) return keepsNull;
    // An untyped key is the app's own, such as a permanent `deleted_at_is_null`, and says what the column is.
    return field.type !== undefined;
}

/**
 * An optional column needs a null test to keep its NULL rows, Prisma rejects one on a required column, and no
 * `where` serves both. This refuses a condition that needs to know, where `fields` does not say.
 *
 * `isJoined` is true behind a negated to-one relation, where each test has to rule NULL out.
 */
export function checkNullable(tree: StoredTree, isNegated = false, isJoined = false): void {
    if (tree.kind === 'not') return checkNullable(tree.child, !isNegated, isJoined);
    if (tree.kind === 'related') {
        const joins = !tree.relation.many && (isNegated || isJoined);
        return tree.child && checkNullable(tree.child, false, joins);
    }
    // Only a list is counted, and Prisma takes null on any.
    if (tree.kind === 'count') return;
    if (tree.kind !== 'condition')
        return tree.children.forEach(child => checkNullable(child, isNegated, isJoined));
    const { key, field } = tree;
    if (field.nullable !== undefined || !namesNull(tree, isNegated || isJoined)) return;
    const what = `answer this without knowing whether "${field.name}" is optional`;
    refuse('Prisma', key, 'setup', what, 'Give that field `nullable: true` or `nullable: false`.');
}
