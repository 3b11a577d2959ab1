import { Box, IconButton, Popover, useTheme } from '@mui/material';
import { useState, type ReactElement } from 'react';
import { get } from 'react-hook-form';
import { CalendarIcon } from '../form/icons.js';
import { useText } from '../i18n/useText.js';
import { Calendar, type CalendarProps } from './Calendar.js';
import { RelativePresets, type RelativePresetsProps } from './RelativePresets.js';

interface CalendarButtonProps extends CalendarProps {
    disabled?: boolean;
    /** With these it also offers relative values, and `onPick` may get the word for one. */
    presets?: Pick<RelativePresetsProps, 'picked' | 'keepsTime'>;
}

/** The `min` and `max` among a date builder's input props. */
export function limitsOf(props: object): Pick<CalendarProps, 'min' | 'max'> {
    const limit = (name: string): string | undefined =>
        get(props, `inputProps.${name}`) ?? get(props, `slotProps.htmlInput.${name}`);
    return { min: limit('min'), max: limit('max') };
}

/** The button at the end of a date input, and the calendar that it opens. */
export function CalendarButton({ disabled, presets, onPick, ...props }: CalendarButtonProps): ReactElement {
    const text = useText();
    const horizontal = useTheme().direction === 'rtl' ? 'left' : 'right';
    const [anchor, setAnchor] = useState<HTMLElement>();
    const close = () => setAnchor(undefined);

    function pick(value: string): void {
        onPick(value);
        close();
    }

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
                    <Box sx={{ display: { sm: 'flex' } }}>
                        <Calendar {...props} onPick={pick} />
                        {presets && (
                            <RelativePresets {...presets} min={props.min} max={props.max} onPick={pick} />
                        )}
                    </Box>
                </Popover>
            )}
        </>
    );
}
