import { quantifierOperator } from '../config/relations.js';
import type { FilterDefinition, FilterOperator } from '../config/types.js';
import {
    outlineOf,
    saysTheSame,
    unresolvedText,
    withValues,
    type Draft,
    type FormValues,
    type Outline,
    type Place,
    type Removed,
} from './draft.js';
import {
    asGroup,
    groupOf,
    leavesOf,
    mapItems,
    mapRows,
    MATCHES,
    NO_ID,
    rowsOf,
    type Group,
    type Item,
    type Match,
    type NewId,
    type Row,
} from './items.js';
import { withRefusal, type ListState } from './listState.js';
import type { StoredFilter } from './readFilter.js';
import { startRow, withOperator } from './rowEdits.js';
import { isSame } from './values.js';

/** Everything that can happen to a draft. `id` is that of the item which it happens to. */
export type Edit =
    | { type: 'addRow'; id: string }
    | { type: 'addGroup'; id: string }
    | { type: 'setMatch'; id: string; match: Match }
    | { type: 'setField'; id: string; field: string; definition: FilterDefinition; operator: FilterOperator }
    /** `entered` is what the row's input holds at the time, or a relation's `where` with its values. */
    | { type: 'setOperator'; id: string; operator: FilterOperator; entered: unknown }
    /** Several values were pasted where the row took one. The list starts with `items`. */
    | { type: 'makeList'; id: string; operator: FilterOperator; items: unknown[] }
    /** Rows of one group that cross the relation `field` move into one "At least one". */
    | { type: 'join'; ids: string[]; field: string; definition: FilterDefinition }
    /** `awaited` is the list state to come, if the item leaves that at once too. */
    | { type: 'remove'; id: string; awaited?: Outline }
    | { type: 'removeAll'; removed?: Removed }
    | { type: 'undoRemoveAll'; awaited: Outline }
    /** An input says whether it holds something that is not yet a value. */
    | { type: 'report'; input: string; source: string; isIncomplete: boolean; text?: string }
    /** List state may have changed. `values` is what the inputs hold at the time. */
    | { type: 'follow'; stored: ListState; values: FormValues; locale: string };

/** What is edited on its own: the item at this index of the list's items and unoffered keys, or a new row. */
export type Only = number | Pick<Row, 'field' | 'definition' | 'operator'>;

/** The draft that shows list state, or `only` a part of it. */
export function createDraft(stored: StoredFilter, { lastId, only }: { lastId: number; only?: Only }): Draft {
    const empty: Draft = {
        lastId,
        isPartial: only !== undefined,
        root: groupOf('all', []),
        unoffered: [],
        followed: outlineOf(stored.items, stored.unoffered),
        incomplete: {},
        focus: [],
    };
    const draft = withNewIds(empty, newId => load(empty, stored.items, stored.unoffered, newId));
    if (only === undefined) return draft;
    if (typeof only !== 'number') {
        return withNewIds(draft, newId => {
            const row = startRow({ ...only, id: newId() }, newId);
            return { ...draft, root: { ...draft.root, items: [...draft.root.items, row] }, onlyId: row.id };
        });
    }
    return { ...draft, onlyId: [...draft.root.items, ...draft.unoffered][only]?.id };
}

/** The draft of a form that has gone, for a new form with new inputs to go on with. */
export const resumeDraft = (draft: Draft, stored: StoredFilter): Draft => ({
    ...draft,
    root: {
        ...draft.root,
        items: mapRows(draft.root.items, row => ({ ...row, unresolved: unresolvedText(draft, row) })),
    },
    followed: outlineOf(stored.items, stored.unoffered),
    incomplete: {},
    focus: [],
});

/** The draft after an edit. Items that the edit leaves alone stay the same objects, so their rows do not render. */
export const reduceDraft = (draft: Draft, edit: Edit): Draft =>
    withNewIds(draft, newId => applyEdit(draft, edit, newId));

function withNewIds(draft: Draft, change: (newId: NewId) => Draft): Draft {
    let { lastId } = draft;
    const changed = change(() => String(++lastId));
    return lastId === draft.lastId ? changed : { ...changed, lastId };
}

function applyEdit(draft: Draft, edit: Edit, newId: NewId): Draft {
    switch (edit.type) {
        case 'addRow':
        case 'addGroup': {
            const row: Item = { kind: 'blank', id: newId() };
            const added = (parent: Group): Item =>
                edit.type === 'addRow' ? row : { ...groupOf(matchInside(parent), [row]), id: newId() };
            const next = update<Group>(draft, edit.id, group => ({
                ...group,
                items: [...group.items, added(group)],
            }));
            return { ...next, focus: [{ id: row.id }] };
        }
        case 'setMatch':
            return update<Group>(draft, edit.id, group => ({ ...group, match: edit.match }));
        case 'setField': {
            const { id, field, definition, operator } = edit;
            const row = startRow({ id, field, definition, operator }, newId);
            const value: Place = row.where ? { id: row.where.items[0].id } : { id, cell: 'value' };
            return { ...update(draft, id, () => row), focus: [value, { id, cell: 'operator' }] };
        }
        case 'setOperator':
            return update<Row>(draft, edit.id, row => withOperator(row, edit.operator, edit.entered, newId));
        case 'makeList': {
            const { id, operator, items } = edit;
            const next = update<Row>(draft, id, ({ field, definition }) => ({
                ...startRow({ id, field, definition, operator }, newId),
                value: items,
            }));
            return { ...next, focus: [{ id, cell: 'value' }] };
        }
        case 'join':
            return join(draft, edit, newId);
        case 'remove':
            return { ...remove(draft, edit.id), awaited: edit.awaited };
        case 'removeAll':
            return { ...load(draft, [], draft.unoffered, newId), removed: edit.removed };
        case 'undoRemoveAll': {
            if (!draft.removed) return draft;
            const root = withIds(draft.removed.root, newId);
            const focus = leavesOf(root).map(({ id }) => ({ id }));
            return {
                ...draft,
                root,
                removed: undefined,
                awaited: edit.awaited,
                focus: [...focus, 'actions'],
            };
        }
        case 'report': {
            const { [edit.input]: reported, ...rest } = draft.incomplete;
            if (!edit.isIncomplete && !reported) return draft;
            return {
                ...draft,
                incomplete: edit.isIncomplete
                    ? { ...rest, [edit.input]: { source: edit.source, text: edit.text } }
                    : rest,
            };
        }
        case 'follow': {
            const { stored, values, locale } = edit;
            const followed = outlineOf(stored.items, stored.unoffered);
            if (isSame(followed, draft.followed)) return followRefusal(draft, stored);
            // A draft that already says what list state now holds is kept, and the focus with it.
            const isKept =
                isSame(followed, draft.awaited) || saysTheSame(withValues(draft, values, locale), stored);
            const next = isKept
                ? followRefusal(draft, stored)
                : load(draft, stored.items, stored.unoffered, newId);
            return { ...next, followed, awaited: undefined };
        }
    }
}

/** Marks the rows that the backend now refuses, and keeps all that was typed. */
function followRefusal(draft: Draft, { refusal }: ListState): Draft {
    const mark = (row: Row): Row => withRefusal(row, refusal);
    if (rowsOf(draft.root).every(row => mark(row) === row)) return draft;
    return { ...draft, root: { ...draft.root, items: mapRows(draft.root.items, mark) } };
}

/** Starts over with these items. */
function load(draft: Draft, items: Item[], unoffered: Item[], newId: NewId): Draft {
    const root = withIds(rootOf(items, draft.isPartial), newId);
    return {
        ...draft,
        root,
        unoffered: unoffered.map(item => ({ ...item, id: newId() })),
        removed: undefined,
    };
}

/** Each item gets a new id, so that no input keeps what was typed in it. */
function withIds(root: Group, newId: NewId): Group {
    const identify = (item: Item): Item =>
        item.kind === 'row' ? { ...item, id: newId(), slot: newId() } : { ...item, id: newId() };
    return { ...mapItems(root, identify), id: newId() };
}

/** A whole form starts with a blank row, and where the filter is one group, the form itself is that group. */
function rootOf(items: Item[], isPartial: boolean): Group {
    if (isPartial) return groupOf('all', items);
    return asGroup(items.length ? items : [{ kind: 'blank', id: NO_ID }]);
}

/** Changes the item that has this id. Undefined removes it. */
function update<Target extends Item>(
    draft: Draft,
    id: string,
    change: (item: Target) => Item | undefined,
): Draft {
    const changeIfTarget = (item: Item) => (item.id === id ? change(item as Target) : item);
    return {
        ...draft,
        root: changeIfTarget(mapItems(draft.root, changeIfTarget)) as Group,
        removed: undefined,
    };
}

/** A group that joined its items as its parent does would change nothing. */
const matchInside = (parent: Group): Match => (MATCHES[parent.match].joins === 'and' ? 'any' : 'all');

/** The relation's row takes the place of the first. The rows keep their slots, and so what was typed in them. */
function join(draft: Draft, { ids, field, definition }: Edit & { type: 'join' }, newId: NewId): Draft {
    const rows = rowsOf(draft.root)
        .filter(row => ids.includes(row.id))
        .map(row => ({ ...row, problem: undefined, unresolved: unresolvedText(draft, row) }));
    const joined: Row = {
        ...startRow({ id: newId(), field, definition, operator: quantifierOperator('some') }, newId),
        where: { ...groupOf('all', rows), id: newId() },
    };
    const root = mapItems(draft.root, item => {
        if (item.id === ids[0]) return joined;
        return ids.includes(item.id) ? undefined : item;
    });
    return { ...draft, root, removed: undefined, focus: [{ id: joined.id, cell: 'operator' }] };
}

/** The focus goes to the row after the removed ones, or else to the row before. */
function remove(draft: Draft, id: string): Draft {
    const { root } = update(draft, id, () => undefined);
    const unoffered = draft.unoffered.filter(item => item.id !== id);

    const before = [...leavesOf(draft.root), ...draft.unoffered];
    const after = [...leavesOf(root), ...unoffered];
    const gap = before.findIndex((leaf, index) => leaf.id !== after[index]?.id);
    const neighbours = [after[gap], after[gap - 1]].filter(leaf => leaf !== undefined);
    const focus: Place[] = neighbours.map(leaf => ({ id: leaf.id }));
    return { ...draft, root, unoffered, focus: [...focus, 'actions'] };
}
