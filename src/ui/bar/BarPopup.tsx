import { Popper, useTheme, type PopperProps } from '@mui/material';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { barClasses } from './barClasses.js';

type Modifier = NonNullable<PopperProps['modifiers']>[number];

// Fixed, so that no card or dialog clips it, and not in a portal, so that a dialog does not hide it from a screen reader.
const OPTIONS = { strategy: 'fixed' as const };

const MARGIN = 12;
/** With less room than this under the bar, the list opens above it. */
const LEAST_HEIGHT = 180;

/** Ends the list above the foot of the window, or above a phone's keyboard. */
const fitHeight: Modifier = {
    name: 'fitHeight',
    enabled: true,
    phase: 'beforeRead',
    fn({ state: { elements, rects } }) {
        const { visualViewport, innerHeight } = window;
        const foot = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
        const room = foot - elements.reference.getBoundingClientRect().bottom - MARGIN;
        elements.popper.style.maxHeight = room < LEAST_HEIGHT ? '' : `${room}px`;
        rects.popper.height = elements.popper.offsetHeight;
    },
};

const MODIFIERS: Modifier[] = [
    fitHeight,
    { name: 'offset', options: { offset: [0, 4] } },
    { name: 'preventOverflow', options: { padding: 8, tether: false, altBoundary: false } },
    { name: 'flip', options: { altBoundary: false, flipVariations: false } },
];

interface BarPopupProps {
    bar: HTMLElement;
    input: HTMLElement;
    children: ReactNode;
}

/** Hangs under the bar, from where the input was when it opened. It stays there as the text grows. */
export function BarPopup({ bar, input, children }: BarPopupProps): ReactElement {
    const side = useTheme().direction === 'rtl' ? 'right' : 'left';
    const [offset] = useState(() => input.getBoundingClientRect()[side] - bar.getBoundingClientRect()[side]);
    const anchor = useMemo(
        () => ({
            contextElement: bar,
            getBoundingClientRect(): DOMRect {
                const { top, bottom, height, [side]: start } = bar.getBoundingClientRect();
                const x = start + offset;
                return { x, y: top, left: x, right: x, top, bottom, width: 0, height } as DOMRect;
            },
        }),
        [bar, offset, side],
    );
    return (
        <Popper
            open
            disablePortal
            role="presentation"
            className={barClasses.popup}
            anchorEl={anchor}
            placement="bottom-start"
            popperOptions={OPTIONS}
            modifiers={MODIFIERS}
            // The input keeps the focus.
            onMouseDown={event => event.preventDefault()}
        >
            {children}
        </Popper>
    );
}
