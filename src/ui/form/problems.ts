import {
    isShadowed,
    keyOf,
    refusalOf,
    rowsOf,
    type Group,
    type Item,
    type Problem,
    type Row,
} from '../state/items.js';
import { isOperator } from '../../core/operators.js';
import type { Scope } from '../scope/FiltersScope.js';
import type { ListFilter } from '../scope/useStoredFilter.js';

/** What keeps each row of a draft from being applied: its own value, the other rows, the list or the backend. */
export function findProblems(root: Group, others: Item[], scope: Scope, list: ListFilter): Map<Row, Problem> {
    const rows = rowsOf(root);
    const problems = new Map<Row, Problem>();
    const report = (row: Row, problem?: Problem) =>
        problem && !problems.has(row) && problems.set(row, problem);
    for (const row of rows) if (!row.origin) report(row, row.problem);

    if (!scope.groups && root.match === 'all') {
        const seen = new Map<string, Row>();
        for (const row of root.items) {
            if (row.kind !== 'row') continue;
            const twin = seen.get(keyOf(row));
            if (twin && !(twin.origin && row.origin)) report(row, { text: 'errors.duplicate' });
            if (Object.hasOwn(list.permanent, keyOf(row)) && (!row.origin || isShadowed(row))) {
                report(row, { text: 'errors.permanent' });
            }
            seen.set(keyOf(row), row);
        }
    }
    if (problems.size) return problems;

    const state = list.stateWith([root], others);
    const error = scope.capabilities?.check?.({ ...state, ...list.permanent });
    const isOverridden = ['_and', '_or', '_not'].some(key => key in state && key in list.permanent);
    for (const row of rows) {
        const key = keyOf(row);
        const isFlat = Object.hasOwn(state, key) && (!!row.origin || state[key] === row.value);
        if (!isFlat && isOverridden) report(row, { text: 'errors.permanent' });
        // A wrapper passes an app's own suffix on to the provider, but has to translate a group whole.
        if (!isFlat && scope.capabilities && !isOperator(row.operator.value)) {
            report(row, { text: 'errors.ungroupable' });
        }
        report(row, refusalOf(row, error));
    }
    return problems;
}
