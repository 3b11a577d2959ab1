import { ButtonBase, Chip } from '@mui/material';
import { useId, type ReactElement } from 'react';
import { problemsOf, type Item } from '../state/items.js';
import { RemoveIcon, WarningIcon } from '../form/icons.js';
import { useTextOf } from '../i18n/useText.js';
import { english } from './english.js';
import { Description } from './Description.js';

export const CHIPS = 'RaFilterChips';

interface FilterChipProps {
    item: Item;
    onEdit: (anchor: HTMLElement) => void;
    onRemove: () => void;
}

/** Two real buttons in a chip. MUI's own delete icon is out of reach of a screen reader and of the Tab key. */
export function FilterChip({ item, onEdit, onRemove }: FilterChipProps): ReactElement {
    const text = useTextOf(english);
    const id = useId();
    const [problem] = problemsOf(item);
    const label = (
        <>
            <ButtonBase
                aria-haspopup="dialog"
                title={problem && text(problem.text, problem.args)}
                onClick={event => onEdit(event.currentTarget)}
                onKeyDown={({ key }) => (key === 'Delete' || key === 'Backspace') && onRemove()}
            >
                {problem && <WarningIcon color="warning" fontSize="inherit" />}
                <span id={id}>
                    <Description item={item} />
                </span>
            </ButtonBase>
            <ButtonBase
                id={`${id}remove`}
                aria-label={text('chips.remove')}
                aria-labelledby={`${id}remove ${id}`}
                onClick={onRemove}
            >
                <RemoveIcon fontSize="inherit" />
            </ButtonBase>
        </>
    );
    return (
        <Chip component="li" className={`${CHIPS}-chip${problem ? ` ${CHIPS}-flagged` : ''}`} label={label} />
    );
}
