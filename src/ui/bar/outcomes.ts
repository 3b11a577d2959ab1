import type { Filter } from '../../core/options.js';
import { adding, CUMULATIVE, stateOf } from '../conditions/additions.js';
import { holds, valuesIn } from '../conditions/lists.js';
import { withRelatedKept } from '../state/writeLasting.js';
import { readText, type Unknown } from './readText.js';
import type { Action, Sources } from './suggestion.js';
import { listOf, tickedRow, withValues, type Stage } from './ticks.js';

/**
 * The list state whose rows are counted for a suggestion. Undefined for one that applies nothing by itself.
 * A choice is counted alone, so that its number stays as others are ticked, unless each tick narrows the list.
 */
export function outcomeOf(
    action: Action,
    stage: Stage | undefined,
    { setting, list, searching }: Sources,
): Filter | undefined {
    const { scope } = setting;
    switch (action.kind) {
        case 'add':
        case 'query':
            return action.conditions && stateOf(list, adding(action.conditions, scope)(list));
        case 'view':
            return withRelatedKept(action.view.value.filter ?? {}, list.permanent);
        case 'tick': {
            const { id } = action.choice;
            const ticked = CUMULATIVE.includes(listOf(stage!)) ? valuesIn(tickedRow(list.items, stage!)) : [];
            const values = holds(ticked, id) ? ticked : [...ticked, id];
            return stateOf(list, { items: withValues(list.items, stage!, values, scope) });
        }
        case 'complete': {
            const unknown: Unknown = new Map();
            const conditions =
                action.isLast && readText(action.text, setting, searching, [], unknown).conditions;
            return conditions && !unknown.size ? stateOf(list, adding(conditions, scope)(list)) : undefined;
        }
        default:
            return undefined;
    }
}
