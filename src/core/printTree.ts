import { boundsOf } from './bounds.js';
import { vocabularyOf } from './fields.js';
import type { Operator } from './operators.js';
import type { Filter, TranslateOptions } from './options.js';
import { splitKey } from './syntax/splitKey.js';
import type { Condition, FilterTree } from './tree.js';

/**
 * A filter that `parseFilter` reads as this tree. Undefined where one of its keys would be read as another field,
 * as `q` on `delta` is where `delta_q` exists.
 */
export function printTree(tree: FilterTree, options: TranslateOptions): Filter | undefined {
    if (tree.kind === 'condition') {
        const [operator, value] = testOf(tree);
        const key = `${tree.field.name}_${operator}`;
        const isReadBack = splitKey(key, vocabularyOf(options.fields)).field === tree.field.name;
        return isReadBack ? { [key]: value } : undefined;
    }
    const children = tree.kind === 'not' ? [tree.child] : tree.children;
    const members = children.map(child => printTree(child, options));
    if (members.includes(undefined)) return undefined;
    return tree.kind === 'not' ? { _not: members[0] } : { [`_${tree.kind}`]: members };
}

function testOf(leaf: Condition): [Operator, unknown] {
    if (leaf.operator !== 'range') return [leaf.operator, leaf.value];
    const bounds = boundsOf(leaf.value);
    if (bounds.length === 1) return bounds[0];
    const { gte, lt, lte } = leaf.value;
    return lt === undefined ? ['between', [gte, lte]] : ['gte_lt', [gte, lt]];
}
