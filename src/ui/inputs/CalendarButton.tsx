import { IconButton, Popover, useTheme } from '@mui/material';
import { useState, type ReactElement } from 'react';
import { CalendarIcon } from '../form/icons.js';
import { useText } from '../i18n/useText.js';
import { Calendar, type CalendarProps } from './Calendar.js';

/** The button at the end of a date input, and the calendar that it opens. */
export function CalendarButton({
    disabled,
    onPick,
    ...props
}: CalendarProps & { disabled?: boolean }): ReactElement {
    const text = useText();
    const horizontal = useTheme().direction === 'rtl' ? 'left' : 'right';
    const [anchor, setAnchor] = useState<HTMLElement>();
    const close = () => setAnchor(undefined);
    return (
        <>
            <IconButton
                size="small"
                aria-label={text('calendar.open')}
                aria-haspopup="dialog"
                disabled={disabled}
                onClick={event => setAnchor(event.currentTarget)}
            >
                <CalendarIcon fontSize="inherit" />
            </IconButton>
            {anchor && (
                <Popover
                    open
                    anchorEl={anchor}
                    onClose={close}
                    transitionDuration={0}
                    anchorOrigin={{ vertical: 'bottom', horizontal }}
                    transformOrigin={{ vertical: -6, horizontal }}
                    slotProps={{
                        paper: { role: 'dialog', 'aria-modal': true, 'aria-label': text('calendar.label') },
                    }}
                >
                    <Calendar
                        {...props}
                        onPick={day => {
                            onPick(day);
                            close();
                        }}
                    />
                </Popover>
            )}
        </>
    );
}
