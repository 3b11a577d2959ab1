import { Button } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { formClasses } from '../form/formClasses.js';

interface NoteProps {
    children: ReactNode;
    /** Whether it tells of input that was not taken. */
    isWarning?: boolean;
}

/** A line under a row's value, which is announced. */
export const Note = ({ children, isWarning }: NoteProps): ReactElement => (
    <div role={isWarning ? 'alert' : 'status'} className={formClasses.note}>
        {children}
    </div>
);

/** An answer in a note. It goes with the note, so the focus returns to the row's input. */
export function NoteButton({
    children,
    onClick,
}: {
    children: ReactNode;
    onClick: () => void;
}): ReactElement {
    return (
        <Button
            size="small"
            variant="outlined"
            // Or the input would end its item on blur, and move the button from under the press.
            onMouseDown={event => event.preventDefault()}
            onClick={({ currentTarget }) => {
                currentTarget.closest(`.${formClasses.valueInput}`)?.querySelector('input')?.focus();
                onClick();
            }}
        >
            <bdi>{children}</bdi>
        </Button>
    );
}
