import { useState, type ComponentProps, type ReactNode } from 'react';
import { useListContext } from 'react-admin';
import { FiltersEditor } from '../form/FiltersEditor.js';
import { FiltersPopover } from '../form/FiltersPopover.js';
import { useWaitingDrafts } from '../form/useWaitingDrafts.js';
import { useText } from '../i18n/useText.js';
import { useBareKeys } from '../scope/useBareKeys.js';
import { useDamagedLink } from '../scope/useDamagedLink.js';
import type { ListStateController } from '../scope/useListState.js';
import { useScope } from '../scope/useScope.js';
import { problemsOf, type Item } from '../state/items.js';
import { problemOfFlagged } from '../state/listState.js';
import { isSame } from '../state/values.js';
import { BareDescription } from './BareDescription.js';
import { Description } from './Description.js';
import type { FilterChip } from './FilterChip.js';

export interface Chip extends Omit<ComponentProps<typeof FilterChip>, 'owner' | 'onRemove'> {
    /** Undefined for a chip that is none of the form's items. */
    item?: Item;
    remove: () => void;
}

/** A chip for each condition of the surrounding list, and the popover that edits one. `owner` is a theme name. */
export function useChips(owner: string, list: ListStateController): { chips: Chip[]; editor: ReactNode } {
    const text = useText();
    const scope = useScope();
    const { isPending, resource, declared } = scope;

    const { items, unoffered, stateWith, setState } = list;
    const bareKeys = useBareKeys(list);
    const { filterValues } = useListContext();
    const link = useDamagedLink();
    const drafts = useWaitingDrafts(JSON.stringify([owner, resource, Object.keys(declared)]), list);
    const [edited, setEdited] = useState<{
        index: number;
        anchor: HTMLElement;
        isOpen: boolean;
        filterValues: unknown;
    }>();
    const all = isPending ? [] : [...items, ...unoffered];

    function close(reason?: string): void {
        if (!edited) return;
        drafts.close(edited.index, reason);
        setEdited({ ...edited, isOpen: false });
    }

    function edit(index: number, anchor: HTMLElement): void {
        drafts.open();
        setEdited({ index, anchor, isOpen: true, filterValues });
    }

    // After Back, the chip that is being edited may be gone, or be another one.
    if (edited?.isOpen && !isSame(edited.filterValues, filterValues)) close();

    function removeItem(item: Item): void {
        const without = (each: Item[]): Item[] => each.filter(other => other !== item);
        setState(stateWith(without(items), without(unoffered)));
    }

    const damaged: Chip = {
        children: text('phrases.damaged_link'),
        problem: { text: 'phrases.damaged_link' },
        remove: link.drop,
    };
    // Bare keys come first, so a chip with two buttons is never replaced by one that lacks the focused button.
    const chips: Chip[] = [
        ...(link.isDamaged ? [damaged] : []),
        ...bareKeys.map(bareKey => ({
            children: <BareDescription bareKey={bareKey} />,
            problem: bareKey.problem,
            remove: bareKey.remove,
        })),
        ...all.map((item, index) => ({
            item,
            children: <Description item={item} />,
            problem: item.kind === 'flagged' ? problemOfFlagged(item, scope) : problemsOf(item)[0],
            isWaiting: drafts.isWaiting(index),
            onEdit: (anchor: HTMLElement) => edit(index, anchor),
            remove: () => removeItem(item),
        })),
    ];

    const editor = edited && edited.index < all.length && (
        <FiltersPopover
            key={edited.index}
            align="start"
            anchorEl={edited.anchor}
            open={edited.isOpen}
            onClose={(_event, reason) => close(reason)}
        >
            <FiltersEditor
                key={drafts.opening}
                only={edited.index}
                waiting={drafts.draftOf(edited.index)}
                draftRef={drafts.ref}
                onClose={close}
            />
        </FiltersPopover>
    );
    return { chips, editor };
}
