import { IconButton } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import type { Item } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { useDispatch } from '../scope/useDispatch.js';
import { formClasses } from './formClasses.js';
import { RemoveIcon } from './icons.js';

export interface ItemProps<Shown extends Item> {
    item: Shown;
    /** Its place in the form, such as `2.1`, which gives its controls distinct names. */
    number: string;
}

export function RemoveButton({ item, number }: ItemProps<Item>): ReactElement {
    const text = useText();
    const dispatch = useDispatch();
    const label = text(item.kind === 'group' ? 'remove_group' : 'remove_filter', { number });
    return (
        <IconButton
            size="small"
            aria-label={label}
            title={label}
            onClick={() => dispatch({ type: 'remove', id: item.id })}
        >
            <RemoveIcon fontSize="small" />
        </IconButton>
    );
}

interface ItemFrameProps extends ItemProps<Item> {
    /** Its cells in one element, and then its remove button. */
    children: ReactNode;
    /** The id of its message. */
    describedBy?: string;
}

export function ItemFrame({ item, number, describedBy, children }: ItemFrameProps): ReactElement {
    const text = useText();
    return (
        <div
            role="group"
            aria-label={text('row', { number })}
            aria-describedby={describedBy}
            className={formClasses.row}
            data-item={item.id}
        >
            {children}
        </div>
    );
}

interface MessageProps {
    id: string;
    /** Why Apply was refused, which is announced. */
    error?: string;
    /** What was wrong with the item when it was loaded. */
    note?: string;
}

export const Message = ({ id, error, note }: MessageProps): ReactElement => (
    <span key={error} id={id} role={error && 'alert'} className={formClasses.message}>
        {error ?? note}
    </span>
);
