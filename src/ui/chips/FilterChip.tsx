import { ButtonBase, Chip } from '@mui/material';
import { useId, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { Problem } from '../state/items.js';
import { RemoveIcon, WarningIcon } from '../form/icons.js';
import { useText } from '../i18n/useText.js';

interface FilterChipProps {
    /** What the chip says. */
    children: ReactNode;
    /** The theme name of the component that it is in, which its classes start with. */
    owner: string;
    problem?: Problem;
    /** Says that its editor was closed on changes that are not applied. */
    isWaiting?: boolean;
    /** Without it, the chip can only be removed. */
    onEdit?: (anchor: HTMLElement) => void;
    /** Whether `onEdit` opens a dialog. Default: `true`. */
    hasPopup?: boolean;
    onRemove: () => void;
}

/** Real buttons in a chip. MUI's own delete icon is out of reach of a screen reader and of the Tab key. */
export function FilterChip({
    children,
    owner,
    problem,
    isWaiting,
    onEdit,
    hasPopup = true,
    onRemove,
}: FilterChipProps): ReactElement {
    const text = useText();
    const id = useId();
    const title = problem && text(problem.text, problem.args);

    function removeOnDelete({ key, repeat }: KeyboardEvent): void {
        // The key that brought the focus here may still be down.
        if ((key === 'Delete' || key === 'Backspace') && !repeat) onRemove();
    }

    const phrase = (
        <>
            {problem && <WarningIcon color="warning" fontSize="inherit" />}
            <span id={id}>{children}</span>
        </>
    );
    const label = (
        <>
            {onEdit ? (
                <ButtonBase
                    aria-haspopup={hasPopup ? 'dialog' : undefined}
                    title={isWaiting ? text('draft.waiting') : title}
                    data-mark={isWaiting ? text('draft.mark') : undefined}
                    onClick={event => onEdit(event.currentTarget)}
                    onKeyDown={removeOnDelete}
                >
                    {phrase}
                </ButtonBase>
            ) : (
                <span title={title}>{phrase}</span>
            )}
            <ButtonBase
                id={`${id}remove`}
                aria-label={text('chips.remove')}
                aria-labelledby={`${id}remove ${id}`}
                aria-description={onEdit ? undefined : title}
                onClick={onRemove}
                onKeyDown={removeOnDelete}
            >
                <RemoveIcon fontSize="inherit" />
            </ButtonBase>
        </>
    );
    return (
        <Chip
            component="li"
            variant={onEdit ? undefined : 'outlined'}
            className={`${owner}-chip${problem ? ` ${owner}-flagged` : ''}`}
            label={label}
        />
    );
}
