import { ListSubheader, Menu, MenuItem } from '@mui/material';
import type { ReactElement } from 'react';
import { useBarText } from '../bar/useSetting.js';
import { ValueText } from '../chips/ValueText.js';
import type { FilterCondition } from '../conditions/oneCondition.js';
import type { FilterConditions } from '../conditions/useFilterConditions.js';
import { useScope } from '../scope/useScope.js';
import { BUTTON } from './cells.js';
import type { CellValue } from './cellValues.js';

interface CellMenuProps {
    values: CellValue[];
    anchor: HTMLElement;
    conditions: FilterConditions;
    onClose: () => void;
}

const HEADING = {
    lineHeight: 2.25,
    maxWidth: 280,
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    background: 'none',
};

function headerButtonOf(button: HTMLElement): HTMLElement | null | undefined {
    const header = button.closest('table')?.tHead?.rows[0]?.cells[button.closest('td')!.cellIndex];
    return header?.querySelector<HTMLElement>(`.${BUTTON}`);
}

/** "Only this value" and "Exclude this value", for each value of a cell. */
export function CellMenu({ values, anchor, conditions, onClose }: CellMenuProps): ReactElement {
    const text = useBarText();
    const { config } = useScope();

    function item(condition: FilterCondition, label: 'only' | 'exclude', place: number): ReactElement[] {
        if (!conditions.canAdd(condition)) return [];
        const isApplied = conditions.has(condition);
        function choose(): void {
            void (isApplied ? conditions.remove(condition) : conditions.add(condition));
            onClose();
            // The row is about to go, and the focus would go with it. The menu gives it back first.
            const header = label === 'exclude' && !isApplied && headerButtonOf(anchor);
            if (header) setTimeout(() => header.focus());
        }
        return [
            <MenuItem
                key={`${label}${place}`}
                dense
                onClick={choose}
                aria-describedby={condition.value !== undefined ? `RaTableFilters-value${place}` : undefined}
            >
                {text(isApplied ? 'table.remove' : `table.${label}`)}
            </MenuItem>,
        ];
    }

    const heading = ({ field, value }: FilterCondition, place: number): ReactElement => (
        <ListSubheader
            key={place}
            id={`RaTableFilters-value${place}`}
            role="presentation"
            disableSticky
            sx={HEADING}
        >
            <ValueText definition={config[field]} value={value} />
        </ListSubheader>
    );

    return (
        <Menu open anchorEl={anchor} onClose={onClose}>
            {values.flatMap(({ only, exclude }, place) => [
                ...(only.value === undefined ? [] : [heading(only, place)]),
                ...item(only, 'only', place),
                ...item(exclude, 'exclude', place),
            ])}
        </Menu>
    );
}
