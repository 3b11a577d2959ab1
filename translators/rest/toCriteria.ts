import { boundsOf } from '../../src/core/bounds.js';
import { quote } from '../../src/core/errors.js';
import { mayHaveMany } from '../../src/core/fields.js';
import { oppositeOf, type Operator } from '../../src/core/operators.js';
import type { Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { isForPhrase } from '../../src/core/printTree.js';
import type { Quantifier } from '../../src/core/syntax/entries.js';
import { isSearch, type Condition, type MeaningTree, type SameRow } from '../../src/core/tree.js';
import { refuse } from '../../src/translate/refuse.js';
import type { CriteriaOperator, CriteriaOptions, Criterion } from './criteria.js';

const NEWER_KINDS = {
    sameRow: 'test one and the same related row',
    count: 'count related rows or items',
    ignoreAccents: 'ignore accents',
};

const REFUSALS = { sameRow: 'same_row', count: 'count', ignoreAccents: 'accents' } as const;

/** The words of a search must be in one row, which matters only where there can be several. */
const IF_TO_ONE = ' For a search across a to-one relation, give the field `many: false`.';

/**
 * Translates a filter to a list of criteria, which are ANDed. Days, periods and words are resolved. A field's `path`
 * and `serialize` describe storage, so they are left to the server.
 *
 * @example
 * toCriteria({ views_gt: 10 }); // [{ field: 'views', operator: 'gt', value: 10 }]
 */
export function toCriteria(filter: Filter, options: CriteriaOptions = {}): Criterion[] {
    const { serverKnows = [] } = options;
    if (!Array.isArray(serverKnows))
        throw new TypeError("`serverKnows` must be a list, such as ['sameRow', 'count'].");
    const spell = (operator: CriteriaOperator) => options.operators?.[operator] ?? operator;
    const group = (kind: 'and' | 'or' | 'not', value: Criterion[]) => ({ operator: spell(kind), value });

    function demand(kind: keyof typeof NEWER_KINDS, key: string, otherWay = ''): void {
        if (serverKnows.includes(kind)) return;
        refuse(
            'The server',
            key,
            REFUSALS[kind],
            NEWER_KINDS[kind],
            `If it can, list '${kind}' in \`serverKnows\`.${otherWay}`,
        );
    }

    /** `row` is the prefix of the related row that the criteria are about. */
    function nameOf({ key, field }: Condition | SameRow, row: string): string {
        if (field.name.length > row.length && field.name.startsWith(row)) return field.name.slice(row.length);
        const wayOut = 'Name the field by its path, with the relation in front.';
        return refuse('Criteria', key, 'setup', `say which relation ${quote(key)} crosses`, wayOut);
    }

    function criterion(leaf: Condition, [operator, value]: Test, row: string): Criterion {
        const ignoresAccents = leaf.field.ignoreAccents && isSearch(leaf);
        if (ignoresAccents) demand('ignoreAccents', leaf.key);
        if (leaf.field.counted) demand('count', leaf.key);
        return {
            field: nameOf(leaf, row),
            operator: spell(operator),
            value,
            ...(isForPhrase(leaf) && { phrase: true }),
            ...(ignoresAccents && { ignoreAccents: true }),
        };
    }

    function related(quantifier: Quantifier, node: SameRow, inner: MeaningTree, row: string): Criterion {
        demand('sameRow', node.key, node.field.many === undefined ? IF_TO_ONE : '');
        const field = nameOf(node, row);
        return { field, operator: spell(quantifier), value: list(inner, `${node.field.name}.`) };
    }

    function list(tree: MeaningTree, row: string): Criterion[] {
        if (tree.kind === 'condition') return testsOf(tree).map(test => criterion(tree, test, row));
        if (tree.kind === 'some') return [related('some', tree, tree.child, row)];
        if (tree.kind === 'not') return [negation(tree.child, row)];
        const members = tree.children.map(child => list(child, row));
        if (tree.kind === 'and') return members.flat();
        return [
            group(
                'or',
                members.map(all => (all.length === 1 ? all[0] : group('and', all))),
            ),
        ];
    }

    function negation(tree: MeaningTree, row: string): Criterion {
        if (tree.kind === 'some') {
            const { child } = tree;
            return child.kind === 'not'
                ? related('every', tree, child.child, row)
                : related('none', tree, child, row);
        }
        if (tree.kind === 'condition') {
            const [[operator, value]] = testsOf(tree);
            const negative = oppositeOf(operator);
            if (negative) return criterion(tree, [negative, value], row);
        }
        return group('not', list(tree, row));
    }

    return list(parseMeaning(filter, options), '');
}

/** One criterion, but for its field. */
type Test = [operator: Operator, value: unknown];

function testsOf(condition: Condition): Test[] {
    if (condition.operator !== 'range') return [[condition.operator, condition.value]];
    const { gte, lt, lte } = condition.value;
    if (gte !== undefined && lte !== undefined) return [['between', [gte, lte]]];
    // Apart, the two bounds could each be met by a different value.
    if (gte !== undefined && lt !== undefined && mayHaveMany(condition.field)) return [['gte_lt', [gte, lt]]];
    return boundsOf(condition.value);
}
