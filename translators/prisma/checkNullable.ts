import type { Condition, FilterTree } from '../../src/core/tree.js';
import { refuse } from '../../src/translate/refuse.js';

/** Whether the `where` for this condition has a null in it, unless its column is declared required. */
function namesNull({ field, operator }: Condition, isNegated: boolean): boolean {
    // Prisma takes null on any list, and a relation is tested without it.
    if (field.array || field.type === 'relation') return false;
    // An untyped key is the app's own, such as a permanent `deleted_at_is_null`, and says what the column is.
    if (operator === 'not_null') return field.type !== undefined;
    const isUntypedList = !field.type && (operator === 'inc' || operator === 'inc_any');
    return isNegated && !isUntypedList && !field.relations.some(relation => relation.many);
}

/**
 * An optional column needs a null test to keep its NULL rows, Prisma rejects one on a required column, and no
 * `where` serves both. This refuses a condition that needs to know, where `fields` does not say.
 */
export function checkNullable(tree: FilterTree, isNegated = false): void {
    if (tree.kind === 'not') return checkNullable(tree.child, !isNegated);
    if (tree.kind !== 'condition') return tree.children.forEach(child => checkNullable(child, isNegated));
    const { key, field } = tree;
    if (field.nullable !== undefined || !namesNull(tree, isNegated)) return;
    const what = `answer this without knowing whether "${field.name}" is optional`;
    refuse('Prisma', key, what, 'Give that field `nullable: true` or `nullable: false`.');
}
