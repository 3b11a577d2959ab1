import {
    IconButton,
    Popover,
    styled,
    Typography,
    useMediaQuery,
    useTheme,
    type CSSObject,
    type PopoverActions,
    type PopoverProps,
    type SxProps,
    type Theme,
} from '@mui/material';
import { useEffect, useRef, useState, type ComponentType, type ReactElement } from 'react';
import { useText } from '../i18n/useText.js';
import { formClasses } from './formClasses.js';
import { RemoveIcon } from './icons.js';

export const FILTERS = 'RaStackedFilters';
const POPOVER = `${FILTERS}-popover`;
const CONTAINER = `${FILTERS}-formContainer`;

/** For a popover's `sx`. The class is doubled to outweigh the popover's own rule for it. */
export const CONTENT = `& .${CONTAINER}.${CONTAINER}`;

/** The rules of a root's styles that aim at the popover, which a portal takes out of that root. */
export const rulesForPopover = (styles: SxProps<Theme> | undefined): CSSObject =>
    Object.fromEntries(
        [styles ?? []]
            .flat()
            .flatMap(each => Object.entries(each ?? {}))
            .filter(([selector]) => selector.includes('.RaStackedFilters'))
            .map(([selector, rules]) => [selector.replace(/^&? ?\.RaStackedFilters-popover/, '&'), rules]),
    );

const StyledPopover: ComponentType<PopoverProps> = /* @__PURE__ */ styled(Popover, {
    name: FILTERS,
    slot: 'Popover',
    overridesResolver: (_props, styles) => [
        styles.popover,
        { [`& .${CONTAINER}`]: styles.formContainer },
        rulesForPopover(styles.root as CSSObject),
    ],
})(({ theme: { breakpoints, palette, spacing } }) => ({
    '& > .MuiPopover-paper': {
        marginTop: spacing(0.5),
        outline: `1px solid ${palette.divider}`,
        // It only fades in. A list of options that opened while it grew would be misplaced, and clipped.
        transform: 'none !important',
        // Room for the sticky buttons, and for the message under a focused input.
        scrollPaddingBottom: spacing(18),
        [`&:has(.${formClasses.actions} > [role=alert])`]: { scrollPaddingBottom: spacing(32) },
    },
    [`& .${CONTAINER}`]: {
        width: 660,
        maxWidth: '100%',
        boxSizing: 'border-box',
        padding: spacing(1.5, 1.5, 0),
        '& > header': { display: 'none' },
    },
    // Apply stays in reach under any number of rows.
    [`& .${formClasses.actions}`]: {
        position: 'sticky',
        bottom: 0,
        zIndex: 2,
        margin: spacing(0.5, -1.5, 0),
        padding: spacing(1, 1.5),
        borderTop: `1px solid ${palette.divider}`,
        background: 'inherit',
    },
    [`& .${CONTAINER}, & .${CONTAINER} > div`]: { background: 'inherit' },
    // The same element fills a small screen, so that turning a phone keeps what was typed.
    [breakpoints.down('sm')]: {
        '& > .MuiPopover-paper': {
            inset: '0 !important',
            margin: 0,
            maxWidth: 'none',
            maxHeight: 'none',
            borderRadius: 0,
        },
        [`& .${CONTAINER} > header`]: {
            display: 'flex',
            alignItems: 'center',
            justifyContent: 'space-between',
            margin: spacing(-0.5, -0.5, 0.5, 0),
        },
    },
}));

export type FiltersPopoverProps = Omit<PopoverProps, 'onClose'> & {
    /** The cross of a phone's screen counts as a click outside. */
    onClose: NonNullable<PopoverProps['onClose']>;
    /** The edge of the anchor that it lines up with. */
    align: 'start' | 'end';
    label?: string;
};

/** A dialog under its anchor, which fills the screen of a phone. */
export function FiltersPopover({
    align,
    label,
    children,
    className = '',
    ...props
}: FiltersPopoverProps): ReactElement {
    const text = useText();
    const { breakpoints, direction } = useTheme();
    const isFullScreen = useMediaQuery(breakpoints.down('sm'));
    const title = label ?? text('filters');
    const horizontal = (align === 'start') === (direction === 'rtl') ? 'right' : 'left';
    const actions = useRef<PopoverActions>(null);
    const [content, setContent] = useState<HTMLElement | null>(null);

    // MUI places a popover once, so added rows would grow it past the bottom of the window.
    useEffect(() => {
        if (!content || typeof ResizeObserver === 'undefined') return;
        const observer = new ResizeObserver(() => actions.current?.updatePosition());
        observer.observe(content);
        return () => observer.disconnect();
    }, [content]);

    return (
        <StyledPopover
            action={actions}
            transitionDuration={120}
            marginThreshold={isFullScreen ? 0 : 16}
            anchorOrigin={{ vertical: 'bottom', horizontal }}
            transformOrigin={{ vertical: 'top', horizontal }}
            {...props}
            className={`${POPOVER} ${className}`}
            slotProps={{
                ...props.slotProps,
                paper: { role: 'dialog', 'aria-modal': true, 'aria-label': title, ...props.slotProps?.paper },
            }}
        >
            <div className={CONTAINER} ref={setContent}>
                <header role="presentation">
                    <Typography variant="h6" component="h2">
                        {title}
                    </Typography>
                    <IconButton
                        aria-label={text('close')}
                        onClick={event => props.onClose(event, 'backdropClick')}
                    >
                        <RemoveIcon />
                    </IconButton>
                </header>
                {children}
            </div>
        </StyledPopover>
    );
}
