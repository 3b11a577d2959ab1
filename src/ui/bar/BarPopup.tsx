import { Popper, useTheme, type PopperProps } from '@mui/material';
import {
    createContext,
    useContext,
    useEffect,
    useMemo,
    useRef,
    useState,
    type ReactElement,
    type ReactNode,
    type Ref,
} from 'react';
import { barClasses } from './barClasses.js';

type Modifier = NonNullable<PopperProps['modifiers']>[number];

type PopperInstance = NonNullable<PopperProps['popperRef']> extends Ref<infer Instance> ? Instance : never;

// Fixed, so that no card or dialog clips it, and not in a portal, so that a dialog does not hide it from a screen reader.
const OPTIONS = { strategy: 'fixed' as const };

const MARGIN = 12;
/** With less room than this under the bar, the list opens above it. */
const LEAST_HEIGHT = 180;

/** Down to the foot of the window, or to a phone's keyboard. */
function roomUnder(element: Pick<Element, 'getBoundingClientRect'>): number {
    const { visualViewport, innerHeight } = window;
    const foot = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
    return foot - element.getBoundingClientRect().bottom - MARGIN;
}

const fitHeight: Modifier = {
    name: 'fitHeight',
    enabled: true,
    phase: 'beforeRead',
    fn({ state: { elements, rects } }) {
        const room = roomUnder(elements.reference);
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

// MUI's Popper measures the page whenever it renders, which took a fifth of a keystroke. So its contents pass it by.
const ContentsContext = /* @__PURE__ */ createContext<ReactNode>(null);
const Contents = (): ReactNode => useContext(ContentsContext);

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

    const instance = useRef<PopperInstance>(null);
    const lastRoom = useRef<number>(undefined);
    useEffect(() => {
        const room = roomUnder(bar);
        // With little room, the list's own height decides which side it opens on.
        if (room !== lastRoom.current || room < LEAST_HEIGHT) instance.current?.forceUpdate();
        lastRoom.current = room;
    });

    const popper = useMemo(
        () => (
            <Popper
                open
                popperRef={instance}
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
                <Contents />
            </Popper>
        ),
        [anchor],
    );
    return <ContentsContext.Provider value={children}>{popper}</ContentsContext.Provider>;
}
