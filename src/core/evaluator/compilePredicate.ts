import type { TranslateOptions } from '../options.js';
import type { FilterTree } from '../tree.js';
import { serializeCondition } from '../serialize.js';
import { compileCondition, type Predicate } from './compileCondition.js';
import { withShortcut } from './shortcuts.js';

export type { Predicate };

export function compilePredicate(tree: FilterTree, options: TranslateOptions): Predicate {
    if (tree.kind === 'condition') {
        const condition = serializeCondition(tree);
        return withShortcut(condition, compileCondition(condition, options));
    }
    if (tree.kind === 'not') {
        const child = compilePredicate(tree.child, options);
        return record => !child(record);
    }
    const children = tree.children.map(child => compilePredicate(child, options));
    const decisive = tree.kind === 'or';
    return record => {
        for (let index = 0; index < children.length; index++) {
            if (children[index](record) === decisive) return decisive;
        }
        return !decisive;
    };
}
