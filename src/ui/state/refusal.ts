import type { FilterError } from '../../core/errors.js';
import type { Filter } from '../../core/options.js';
import { isEditable, type Draft } from './draft.js';
import { rowsOf, type Item } from './items.js';
import type { Allowed, ListState } from './listState.js';
import { writeFilter } from './writeFilter.js';

type Check = (filter: Filter) => FilterError | undefined;

/**
 * Why the backend would refuse the filter that the draft writes, if the draft has a part in that. A refusal that the
 * rest of the filter earns by itself is left out, since no edit of the rows could lift it.
 */
export function refusalOfDraft(
    draft: Draft,
    list: ListState,
    { capabilities }: Allowed,
): FilterError | undefined {
    const check: Check = filter => capabilities?.check?.(filter);
    const requestWith = (items: Item[]): Filter => ({
        ...list.stateWith(items, draft.unoffered),
        ...list.permanent,
    });

    const error = check(requestWith([draft.root]));
    const isNew = !list.refusal;
    if (!error || isNew) return error;

    const { edited, carried } = splitItems(draft);
    const rest = requestWith(carried);
    if (!check(rest)) return error;

    // A check names only the first fault, so the rows are tried again beside the keys that have none.
    const sound = acceptedPartOf(rest, check);
    const remaining = check({ ...sound, ...writeFilter(edited, Object.keys(sound)) });
    return remaining?.message === check(sound)?.message ? undefined : remaining;
}

/** Tells the items that the user can edit here from those that are only written back, such as a flagged row. */
function splitItems(draft: Draft): { edited: Item[]; carried: Item[] } {
    const { root } = draft;
    const items = root.match === 'all' ? root.items : [root];
    const isEdited = (item: Item): boolean => rowsOf(item).some(row => isEditable(draft, row));
    return { edited: items.filter(isEdited), carried: items.filter(item => !isEdited(item)) };
}

function acceptedPartOf(filter: Filter, check: Check): Filter {
    let accepted: Filter = {};
    for (const [key, value] of Object.entries(filter)) {
        const tried = { ...accepted, [key]: value };
        if (!check(tried)) accepted = tried;
    }
    return accepted;
}
