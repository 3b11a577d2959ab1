import { IconButton, Typography } from '@mui/material';
import { useId, type ReactElement, type ReactNode } from 'react';
import type { Item } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { useDispatch } from '../scope/useDispatch.js';
import { formClasses } from './formStyles.js';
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
    children: ReactNode;
    /** Why Apply was refused, which is announced. */
    error?: string;
    /** What was wrong with it when it was loaded. */
    note?: string;
}

/** A row's cells, with its remove button and its message. */
export function ItemFrame({ item, number, error, note, children }: ItemFrameProps): ReactElement {
    const text = useText();
    const id = useId();
    const message = error ?? note;
    return (
        <div
            role="group"
            aria-label={text('row', { number })}
            aria-describedby={message && id}
            className={formClasses.row}
            data-item={item.id}
        >
            <div>{children}</div>
            <RemoveButton item={item} number={number} />
            {message && (
                <Typography
                    key={message}
                    id={id}
                    component="p"
                    variant="caption"
                    role={error && 'alert'}
                    color={error ? 'error' : 'textSecondary'}
                >
                    {message}
                </Typography>
            )}
        </div>
    );
}
