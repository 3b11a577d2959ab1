import { alpha, keyframes, type CSSObject, type Theme } from '@mui/material';
import { visuallyHidden } from '../themed.js';

export const plainList: CSSObject = { margin: 0, padding: 0, listStyle: 'none' };

const PANEL_WIDTH = 248;
const EMPTY = 'ul:empty, .RaMenuItem-panel:empty, .RaMenuItem-heading:only-child';
const CONTROL = 'a, input, select, textarea, button:not([aria-expanded])';

// Items nest, so a rule for one shape names the item's own button, with or without the wrapper of a panel.
const own = (shape: string, part = '') =>
    [`&${shape} >`, `&${shape} > div >`].map(start => `${start} .RaMenuItem-controls ${part}`).join(', ');

const slideIn = /* @__PURE__ */ keyframes({ from: { clipPath: 'var(--closed)', opacity: 0.6 } });

export function itemStyles({
    palette,
    shape,
    spacing,
    typography,
    shadows,
    zIndex,
    direction,
}: Theme): CSSObject {
    const tint = alpha(palette.primary.main, palette.mode === 'dark' ? 0.18 : 0.11);
    const radius = Math.max(6, Number.parseFloat(String(shape.borderRadius)));
    const control: CSSObject = {
        display: 'flex',
        alignItems: 'center',
        boxSizing: 'border-box',
        border: 0,
        borderRadius: radius,
        background: 'none',
        color: palette.text.secondary,
        cursor: 'pointer',
        transition: 'background-color 120ms',
        '&:hover': { backgroundColor: palette.action.hover, color: palette.text.primary },
        '&:focus-visible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: -2 },
    };
    return {
        '& .RaMenuItem-button': {
            ...typography.body2,
            ...control,
            position: 'relative',
            width: '100%',
            minWidth: 0,
            minHeight: 'var(--RaMenuItem-height, 36px)',
            gap: spacing(1.25),
            padding: spacing(0.5, 1.25),
            lineHeight: 1.3,
            textAlign: 'start',
            textDecoration: 'none',
            '@media (pointer: coarse)': { minHeight: 44 },
            '&[aria-current], &[aria-pressed=true]': { color: palette.text.primary, fontWeight: 600 },
            '&[aria-current]': {
                backgroundColor: tint,
                '@media (forced-colors: active)': { border: '1px solid' },
            },
            '&.RaMenuItem-besideToggle': { paddingInlineEnd: 36 },
        },
        '& .RaMenuItem-label': { flex: 1, minWidth: 0, overflowWrap: 'anywhere' },
        '& .RaMenuItem-icon': {
            display: 'grid',
            placeItems: 'center',
            flex: 'none',
            minWidth: 20,
            '& > svg': { fontSize: 20 },
        },
        '& [data-initials]::before': {
            content: 'attr(data-initials)',
            fontSize: typography.pxToRem(15),
            fontWeight: 600,
            lineHeight: '24px',
        },
        '& .RaMenuItem-toggle': {
            ...control,
            position: 'absolute',
            insetBlock: 0,
            insetInlineEnd: 0,
            padding: spacing(0, 1),
        },
        '& .RaMenuItem-chevron': { fontSize: 18, transition: 'transform 150ms' },
        '& .RaMenuItem-button > .RaMenuItem-chevron': { marginInlineEnd: -2 },
        '& [aria-expanded=true] > .RaMenuItem-chevron': { transform: 'rotate(180deg)' },
        '& .RaMenuItem-arrow': { fontSize: 18, scale: `${direction === 'rtl' ? -1 : 1} 1` },
        '& .RaMenuItem-children': {
            ...plainList,
            marginBlock: 2,
            marginInlineStart: 12,
            paddingInlineStart: 6,
            borderInlineStart: `1px solid ${palette.divider}`,
            '&.RaMenuItem-underIcon': { marginInlineStart: 19.5, paddingInlineStart: 9.5 },
        },
        '& .RaMenuItem-panel': {
            position: 'fixed',
            zIndex: zIndex.drawer,
            boxSizing: 'border-box',
            padding: spacing(1),
            overflowY: 'auto',
            color: palette.text.primary,
            backgroundColor: palette.background.paper,
        },
        '& .RaMenuItem-heading': {
            ...typography.subtitle1,
            padding: spacing(1, 1.25),
            color: palette.text.primary,
            fontWeight: 600,
        },
        [own('.RaMenuItem-active', '.RaMenuItem-button')]: { color: palette.text.primary, fontWeight: 600 },
        [own('.RaMenuItem-active', '.RaMenuItem-icon')]: { color: palette.primary.main },

        // Access rules and saved queries can leave a parent with nothing to open.
        [`&:has(${EMPTY}):not(:has(${CONTROL}))`]: { display: 'none' },
        '&:has(> .MuiCollapse-root > div > div > ul:empty)': {
            '& .RaMenuItem-toggle, & .MuiCollapse-root': { display: 'none' },
        },

        '&.RaMenuItem-row': { marginBlock: 1 },

        '&.RaMenuItem-tile': { marginBlock: 2 },
        [own('.RaMenuItem-tile', '.RaMenuItem-button')]: {
            flexDirection: 'column',
            justifyContent: 'center',
            gap: spacing(0.5),
            padding: 'var(--RaMenuItem-padding, 10px) 2px',
            fontSize: typography.pxToRem(12),
            textAlign: 'center',
            '& .RaMenuItem-label': { flex: 'none', maxWidth: '100%' },
            '& .RaMenuItem-icon > svg': { fontSize: 24 },
            '&[aria-expanded=true]:not([aria-current])': { backgroundColor: palette.action.selected },
        },
        '&.RaMenuItem-tile > div > .RaMenuItem-panel': {
            insetBlock: 0,
            insetInlineStart: 'var(--bar-end)',
            width: `min(${PANEL_WIDTH}px, 100vw - var(--bar-end))`,
            paddingTop: `calc(var(--bar-top) + ${spacing(1)})`,
            borderInline: `1px solid ${palette.divider}`,
            // An even shadow, clipped on the bar's side, is right with or without a plugin that flips styles.
            boxShadow: '0 0 32px rgb(0 0 0 / 18%)',
            clipPath: direction === 'rtl' ? 'inset(0 0 0 -48px)' : 'inset(0 -48px 0 0)',
            '--closed': direction === 'rtl' ? 'inset(0 0 0 100%)' : 'inset(0 100% 0 0)',
            '@media (prefers-reduced-motion: no-preference)': { animation: `${slideIn} 180ms ease-out` },
        },

        [own('.RaMenuItem-iconOnly', '.RaMenuItem-button')]: { justifyContent: 'center', paddingInline: 0 },
        [own('.RaMenuItem-iconOnly', '.RaMenuItem-label')]: visuallyHidden,

        '&.RaMenuItem-tab': { flex: 'none' },
        // A tab takes the colour of the bar that it is on.
        [own('.RaMenuItem-tab', '.RaMenuItem-button')]: {
            minHeight: 48,
            gap: spacing(0.75),
            paddingInline: spacing(1.5),
            borderRadius: 0,
            color: 'inherit',
            whiteSpace: 'nowrap',
            '& .RaMenuItem-icon': { color: 'inherit' },
            '&:focus-visible': { outlineColor: 'currentColor', outlineOffset: -4, borderRadius: 8 },
            '&[aria-current]:not(:hover)': { backgroundColor: 'transparent' },
            '&[aria-current]::after': {
                content: '""',
                position: 'absolute',
                insetInline: spacing(1),
                bottom: 0,
                borderTop: '3px solid var(--RaMenuItem-indicator, currentColor)',
                borderRadius: '3px 3px 0 0',
            },
        },
        '&.RaMenuItem-tab > div > .RaMenuItem-panel': {
            top: 'calc(var(--bar-bottom) + 4px)',
            insetInlineStart: `clamp(8px, var(--button-start), 100vw - ${PANEL_WIDTH + 8}px)`,
            width: PANEL_WIDTH,
            maxHeight: 'calc(100vh - var(--bar-bottom) - 12px)',
            border: `1px solid ${palette.divider}`,
            borderRadius: radius,
            boxShadow: shadows[4],
        },
    };
}
