import { filterError, type FilterError } from './errors.js';
import type { Filter, TranslateOptions } from './options.js';
import { parseMeaning } from './parseMeaning.js';
import { isSearch, type FilterTree, type MeaningTree } from './tree.js';

/**
 * Checks a filter and reduces it to groups and primitives, with days, periods and types resolved.
 * Throws a `FilterError` for what has no meaning, and for what these cannot say: `_some`, `_none`, `_every`,
 * `_count` and `ignoreAccents`. A backend takes those through `defineTranslator`.
 *
 * @example
 * parseFilter({ views_gt: '10' }, { fields: { views: { type: 'number' } } });
 * // { kind: 'condition', key: 'views_gt', field: {…}, operator: 'range', value: { gt: 10 } }
 */
export function parseFilter(filter: Filter, options: TranslateOptions = {}): FilterTree {
    const tree = parseMeaning(filter, options);
    checkIsPlain(tree);
    return tree;
}

function checkIsPlain(tree: MeaningTree): asserts tree is FilterTree {
    switch (tree.kind) {
        case 'some':
            throw cannot(tree.key, 'test one and the same related row');
        case 'condition':
            if (tree.field.counted) throw cannot(tree.key, 'count related rows or items');
            if (tree.field.ignoreAccents && isSearch(tree)) throw cannot(tree.key, 'ignore accents');
            return;
        case 'not':
            return checkIsPlain(tree.child);
        default:
            return tree.children.forEach(checkIsPlain);
    }
}

const cannot = (key: string, what: string): FilterError =>
    filterError(
        'unsupported',
        key,
        `a backend built on \`parseFilter\` cannot ${what}. Change or remove it.`,
        'unsupported',
    );
