import { quote } from '../../src/core/errors.js';
import { endsInQuantifier } from '../../src/core/syntax/entries.js';
import type { MeaningTree } from '../../src/core/tree.js';
import { refuse } from '../../src/translate/refuse.js';

/** A list of rows takes `some`, a single row takes `is`, and Prisma rejects the other. So `_some` has to know. */
export function checkRelations(tree: MeaningTree): void {
    if (tree.kind === 'some' && endsInQuantifier(tree.key)) {
        const { key, field } = tree;
        if (field.relations.at(-1)?.many === undefined) {
            const wayOut = "List it in `fields` with `type: 'relation'`, and `many: true` if it is.";
            refuse('Prisma', key, 'setup', `tell whether ${quote(field.name)} is a list`, wayOut);
        }
    }
    if ('child' in tree) checkRelations(tree.child);
    if ('children' in tree) tree.children.forEach(checkRelations);
}
