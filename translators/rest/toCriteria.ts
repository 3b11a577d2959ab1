import { boundsOf } from '../../src/core/bounds.js';
import { mayHaveMany } from '../../src/core/fields.js';
import { oppositeOf, type Operator } from '../../src/core/operators.js';
import type { Filter } from '../../src/core/options.js';
import { parseFilter } from '../../src/core/parseFilter.js';
import type { Condition, FilterTree } from '../../src/core/tree.js';
import type { CriteriaOperator, CriteriaOptions, Criterion } from './criteria.js';

/**
 * Translates a filter to a list of criteria, which are ANDed. Days and periods are resolved. A field's `path`
 * and `serialize` describe storage, so they are left to the server.
 *
 * @example
 * toCriteria({ views_gt: 10 }); // [{ field: 'views', operator: 'gt', value: 10 }]
 */
export function toCriteria(filter: Filter, options: CriteriaOptions = {}): Criterion[] {
    const spell = (operator: CriteriaOperator) => options.operators?.[operator] ?? operator;
    const group = (kind: 'and' | 'or' | 'not', value: Criterion[]) => ({ operator: spell(kind), value });
    const criterion = ({ field }: Condition, [operator, value]: Test): Criterion => ({
        field: field.name,
        operator: spell(operator),
        value,
    });

    function list(tree: FilterTree): Criterion[] {
        if (tree.kind === 'condition') return testsOf(tree).map(test => criterion(tree, test));
        if (tree.kind === 'not') return [negation(tree.child)];
        if (tree.kind === 'and') return tree.children.flatMap(list);
        const members = tree.children.map(list).map(all => (all.length === 1 ? all[0] : group('and', all)));
        return [group('or', members)];
    }

    function negation(tree: FilterTree): Criterion {
        if (tree.kind === 'condition') {
            const [[operator, value]] = testsOf(tree);
            const negative = oppositeOf(operator);
            if (negative) return criterion(tree, [negative, value]);
        }
        return group('not', list(tree));
    }

    return list(parseFilter(filter, options));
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
