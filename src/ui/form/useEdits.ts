import { createContext, useContext, useEffect, useMemo, useRef, type RefObject } from 'react';
import { useEvent } from 'react-admin';
import { defaultValueOf, typeOf } from '../config/operators.js';
import type { FilterDefinition, FilterOperator } from '../config/types.js';
import {
    blankRow,
    groupOf,
    leavesOf,
    mapItems,
    newId,
    sourceOf,
    type Group,
    type Item,
    type Match,
    type Row,
} from '../state/items.js';
import { isEmpty } from '../state/values.js';
import { formClasses } from './formStyles.js';
import type { DraftController } from './useDraft.js';

/** What the controls of a form can do to its draft. Each edit leaves the focus where the user goes on. */
export interface Edits {
    addRow: (group: Group) => void;
    addGroup: (group: Group) => void;
    remove: (item: Item) => void;
    setMatch: (group: Group, match: Match) => void;
    setField: (item: Item, field: string, definition: FilterDefinition, operator: FilterOperator) => void;
    setOperator: (row: Row, operator: FilterOperator) => void;
}

export const EditsContext = createContext<Edits | undefined>(undefined);

export const useEditsContext = (): Edits => useContext(EditsContext)!;

const CONTROL = 'input:not([aria-hidden]), textarea, [tabindex="0"]';

/** Focuses the first control in the first of these places that has one. */
export function focusFirst(root: HTMLElement | null, ...places: string[]): void {
    for (const place of places) {
        const element = root?.querySelector<HTMLElement>(place);
        const control = element?.matches(CONTROL) ? element : element?.querySelector<HTMLElement>(CONTROL);
        if (!control) continue;
        control.focus();
        // As on Tab, typing then replaces a default such as "Yes", which is shown one render later.
        return queueMicrotask(() => (control as Partial<HTMLInputElement>).select?.());
    }
}

export const placeOf = (item: Item, className?: string): string =>
    `[data-item="${item.id}"]${className ? ` .${className}` : ''}`;

export function useEdits(
    { draft, setDraft, form }: DraftController,
    element: RefObject<HTMLElement | null>,
): Edits {
    // The control to focus does not exist until the edit has rendered.
    const nextFocus = useRef<string[]>([]);
    useEffect(() => focusFirst(element.current, ...nextFocus.current.splice(0)), [draft, element]);

    const replace = useEvent((old: Item, next: Item | undefined, ...focus: string[]) => {
        nextFocus.current = focus;
        setDraft({
            root:
                old.id === draft.root.id
                    ? (next as Group)
                    : mapItems(draft.root, item => (item.id === old.id ? next : item)),
            others: draft.others.filter(item => item.id !== old.id),
        });
    });

    const remove = useEvent((item: Item) => {
        const leaves = [...leavesOf(draft.root), ...draft.others];
        const gone = leavesOf(item);
        const index = leaves.indexOf(gone[0]);
        const neighbours = index < 0 ? [] : [leaves[index + gone.length], leaves[index - 1]].filter(Boolean);
        const places = neighbours.map(neighbour => placeOf(neighbour));
        replace(item, undefined, ...places, `.${formClasses.actions}`);
    });

    return useMemo((): Edits => {
        /** The row with its operator's default value, in a new slot. */
        function restart(row: Omit<Row, 'kind' | 'slot' | 'value'>): Row {
            const value = defaultValueOf(row.definition, row.operator);
            const next: Row = { ...row, kind: 'row', slot: newId(), value };
            // Left unset, it lets the input's own default apply.
            if (value !== undefined) form.setValue(sourceOf(next), value as never);
            return next;
        }
        function append(group: Group, wrap: (row: Item) => Item): void {
            const row = blankRow();
            replace(group, { ...group, items: [...group.items, wrap(row)] }, placeOf(row));
        }
        return {
            remove,
            addRow: group => append(group, row => row),
            // A group that matches as its parent does would change nothing.
            addGroup: group =>
                append(group, row => groupOf(group.match.endsWith('all') ? 'any' : 'all', [row])),
            setMatch: (group, match) => replace(group, { ...group, match }),
            setField(item, field, definition, operator) {
                const places = [formClasses.valueInput, formClasses.operatorInput].map(part =>
                    placeOf(item, part),
                );
                replace(item, restart({ id: item.id, field, definition, operator }), ...places);
            },
            setOperator(row, operator) {
                const next = { ...row, operator, origin: undefined, problem: undefined };
                const wantsDefault =
                    operator.defaultValue !== undefined && isEmpty(form.getValues(sourceOf(row)));
                replace(
                    row,
                    typeOf(operator) === typeOf(row.operator) && !wantsDefault ? next : restart(next),
                );
            },
        };
    }, [form, remove, replace]);
}
