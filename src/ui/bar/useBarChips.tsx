import type { ReactNode } from 'react';
import { useChips, type Chip } from '../chips/useChips.js';
import { stateOf } from '../conditions/additions.js';
import { isListOf, listOperatorOf } from '../conditions/lists.js';
import { allowsKey } from '../conditions/offered.js';
import type { ListStateController } from '../scope/useListState.js';
import type { Item } from '../state/items.js';
import { BAR } from './barClasses.js';
import { SearchText } from './ConditionsText.js';
import { isPicked } from './fieldIndex.js';
import type { Opened } from './FieldPopover.js';
import { stageFor } from './suggestInStage.js';
import { tickedRow, type Stage } from './ticks.js';
import type { Setting } from './useSetting.js';

interface Editing {
    onTick: (opened: Opened) => void;
    /** A search is edited as text. */
    onSearch: (text: string) => void;
}

/** The chips of the list, and one for its bare `q`. That of a picked value opens its ticks, and any other the form. */
export function useBarChips(
    setting: Setting,
    list: ListStateController,
    { onTick, onSearch }: Editing,
): { chips: Chip[]; editor: ReactNode } {
    const { scope, index } = setting;

    const { chips, editor } = useChips(BAR, list);

    function stageOf(item: Item): Stage | undefined {
        if (item.kind !== 'row' || item.problem || item.operator.input) return undefined;
        const field = index.fields().find(({ name }) => name === item.field);
        const operator = listOperatorOf(item.operator.value);
        if (!field || !isPicked(field) || !operator) return undefined;
        const isOffered = allowsKey(scope, item.field, item.operator.value as typeof operator);
        const isOnlyOne = list.items.filter(other => isListOf(other, item.field, operator)).length === 1;
        if (!isOffered || !isOnlyOne) return undefined;
        const usual = stageFor(field, [item], setting);
        return usual && tickedRow([item], usual) ? usual : { field, operator: item.operator };
    }

    const editable = chips.map((chip): Chip => ({
        ...chip,
        onEdit:
            chip.onEdit &&
            (anchor => {
                const stage = chip.item && stageOf(chip.item);
                if (stage) onTick({ field: stage.field.name, anchor, stage });
                else chip.onEdit!(anchor);
            }),
    }));

    const { q } = list.passthrough;
    const hasSearch =
        (typeof q === 'string' || typeof q === 'number') && q !== '' && !Object.hasOwn(scope.declared, 'q');
    if (!hasSearch || scope.isPending) return { chips: editable, editor };
    const search: Chip = {
        children: <SearchText search={String(q)} />,
        hasPopup: false,
        onEdit: () => onSearch(String(q)),
        remove: () => list.setState(stateOf(list, { items: list.items, search: '' })),
    };
    return { chips: [...editable, search], editor };
}
