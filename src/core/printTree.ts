import { boundsOf } from './bounds.js';
import { vocabularyOf } from './fields.js';
import type { Operator } from './operators.js';
import type { Filter, TranslateOptions } from './options.js';
import { splitKey } from './syntax/splitKey.js';
import type { Condition, MeaningTree } from './tree.js';
import { isOneWord } from './words.js';

/**
 * A filter that `parseMeaning` reads as this tree. Undefined where one of its keys would be read as another field,
 * as `q` on `delta` is where `delta_q` exists. `row` is the prefix of the related row that the tree is about.
 */
export function printTree(tree: MeaningTree, options: TranslateOptions, row = ''): Filter | undefined {
    if (tree.kind === 'condition' || tree.kind === 'some') {
        const { name } = tree.field;
        if (!name.startsWith(row)) return undefined;
        if (tree.kind === 'some') {
            const inner = printTree(tree.child, options, `${name}.`);
            return inner && { [`${name.slice(row.length)}._some`]: inner };
        }
        const [operator, value] = testOf(tree);
        const key = `${name}_${operator}`;
        const isReadBack = splitKey(key, vocabularyOf(options.fields)).field === name;
        return isReadBack ? { [key.slice(row.length)]: value } : undefined;
    }
    const children = tree.kind === 'not' ? [tree.child] : tree.children;
    const members = children.map(child => printTree(child, options, row));
    if (members.includes(undefined)) return undefined;
    return tree.kind === 'not' ? { _not: members[0] } : { [`_${tree.kind}`]: members };
}

/** Whether this is a search for a text that `words` would take apart if it were read again. */
export const isForPhrase = (leaf: Condition): boolean =>
    leaf.operator === 'q' && !!leaf.field.words && !isOneWord(leaf.value);

function testOf(leaf: Condition): [Operator, unknown] {
    if (isForPhrase(leaf)) return ['q', { phrase: leaf.value }];
    if (leaf.operator !== 'range') return [leaf.operator, leaf.value];
    const bounds = boundsOf(leaf.value);
    if (bounds.length === 1) return bounds[0];
    const { gte, lt, lte } = leaf.value;
    return lt === undefined ? ['between', [gte, lte]] : ['gte_lt', [gte, lt]];
}
