import type { Dispatch } from '../scope/useDispatch.js';
import type { ListStateController } from '../scope/useListState.js';
import { holdsAnything, outlineOf, type Draft } from '../state/draft.js';
import { groupOf, leavesOf, mapItems, type Flagged, type Item } from '../state/items.js';
import { isSame } from '../state/values.js';

/** The edits that reach list state without Apply. */
export interface Removals {
    removeAll: () => void;
    undoRemoveAll: () => void;
    /** Takes a flagged item out of the draft and of list state at once, and keeps the other edits. */
    drop: (item: Flagged) => void;
}

interface DraftAccess {
    entered: () => Draft;
    dispatch: Dispatch;
    commit: (draft: Draft) => void;
}

export function removalsOf({ entered, dispatch, commit }: DraftAccess, list: ListStateController): Removals {
    function removeAll(): void {
        const { root, removed: earlier } = entered();
        const removed = { root, applied: list.items };
        // A second press must not take away the undo of the first.
        dispatch({ type: 'removeAll', removed: earlier && !holdsAnything(removed) ? earlier : removed });
        commit(entered());
    }

    function undoRemoveAll(): void {
        const applied = entered().removed?.applied ?? [];
        dispatch({ type: 'undoRemoveAll', awaited: outlineOf(applied, list.unoffered) });
        if (applied.length > 0) list.setState(list.stateWith(applied, list.unoffered));
    }

    function drop(item: Flagged): void {
        const isItem = (each: Item): boolean =>
            each.kind === 'flagged' && each.key === item.key && isSame(each.value, item.value);
        const stored = [...list.items, ...list.unoffered].flatMap(leavesOf).find(isItem);
        const without = (items: Item[]): Item[] =>
            mapItems(groupOf('all', items), each => (each === stored ? undefined : each)).items;
        const [items, unoffered] = [without(list.items), without(list.unoffered)];
        dispatch({ type: 'remove', id: item.id, awaited: outlineOf(items, unoffered) });
        list.setState(list.stateWith(items, unoffered));
    }

    return { removeAll, undoRemoveAll, drop };
}
