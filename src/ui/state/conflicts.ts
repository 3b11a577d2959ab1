import { isOperator } from '../../core/operators.js';
import { isGroupKey } from '../../core/syntax/entries.js';
import { isEditable, type Draft } from './draft.js';
import { isShadowed, keyOf, outerRowsOf, rowsOf, type Problem, type Row } from './items.js';
import { refusalOf, worded, type Allowed, type ListState } from './listState.js';
import { refusalOfDraft } from './refusal.js';
import { unheededSearch } from './unheededSearch.js';

// What can keep a row from being applied though its value is sound: the other rows, the list and the backend.

/** Where there are no groups, a key can be in the filter only once. */
export function findClashes(draft: Draft, list: ListState, { groups }: Allowed): Map<Row, Problem> {
    const { root } = draft;
    const clashes = new Map<Row, Problem>();
    if (groups || root.match !== 'all') return clashes;

    const lastWithKey = new Map<string, Row>();
    for (const row of root.items.filter(item => item.kind === 'row')) {
        const key = keyOf(row);
        const twin = lastWithKey.get(key);
        lastWithKey.set(key, row);
        const wereStoredTogether = twin?.origin && row.origin;
        const isOverridden = Object.hasOwn(list.permanent, key) && (!row.origin || isShadowed(row));
        if (twin && !wereStoredTogether) {
            clashes.set(isEditable(draft, row) ? row : twin, { text: 'errors.duplicate' });
        } else if (isOverridden && isEditable(draft, row)) {
            clashes.set(row, { text: 'errors.permanent' });
        }
    }
    return clashes;
}

/** The rows that the list or its backend would not honour, in the filter that the draft would write. */
export function findRefusals(draft: Draft, list: ListState, allowed: Allowed): Map<Row, Problem> {
    const { capabilities } = allowed;
    const state = list.stateWith([draft.root], draft.unoffered);
    const refusal = worded(refusalOfDraft(draft, list, allowed), allowed);
    const isGroupOverridden = Object.keys(list.permanent).some(key => isGroupKey(key) && key in state);

    const outerRows = new Set(outerRowsOf(draft.root));

    function problemOf(row: Row): Problem | undefined {
        const key = keyOf(row);
        const isOuter = outerRows.has(row);
        const isFlat =
            isOuter && Object.hasOwn(state, key) && (!!row.origin || !!row.where || state[key] === row.value);
        if (isOuter && !isFlat && isGroupOverridden) return { text: 'errors.permanent' };
        // A wrapper passes an app's own suffix on to the provider, but has to translate a group whole.
        const isAppsOwn = !row.where && !isOperator(row.operator.value);
        if (!isFlat && capabilities && isAppsOwn) return { text: 'errors.ungroupable' };
        return refusalOf(row, worded(unheededSearch(row, allowed), allowed) ?? refusal);
    }

    const refusals = new Map<Row, Problem>();
    for (const row of rowsOf(draft.root)) {
        const problem = problemOf(row);
        if (problem) refusals.set(row, problem);
    }
    return refusals;
}
