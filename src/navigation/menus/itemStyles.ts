import { alpha, keyframes, type CSSObject, type Theme } from '@mui/material';
import { FULL_COLOR, visuallyHidden } from '../themed.js';

export const plainList: CSSObject = { margin: 0, padding: 0, listStyle: 'none' };

/** In a flex column, `marginTop: 'auto'` sends an item to the bottom. */
export const column: CSSObject = { display: 'flex', flexDirection: 'column' };

/** A list that holds all of a menu's items fills it, so that they can still go to the bottom. */
export const itemColumn: CSSObject = { ...plainList, ...column, flex: 1, '& > ul:only-child': { flex: 1 } };

/** A menu that fills react-admin's sidebar, unless it shares it. */
export const sidebarMenu: CSSObject = {
    ...column,
    flex: 'none',
    boxSizing: 'border-box',
    '&:only-child': { minHeight: '100%' },
    '& > ul': itemColumn,
};

export const denseItems = { '--RaMenuItem-height': '30px', '--RaMenuItem-padding': '5px' };

const MIN_PANEL_WIDTH = 248;
const EMPTY = 'ul:empty, .RaMenuItem-panel:empty, .RaMenuItem-heading:only-child';
const CONTROL = 'a, input, select, textarea, button:not([aria-expanded])';

// Items nest, so a rule for one shape names the item's own button, with or without the wrapper of a panel.
const own = (shape: string, part = '') =>
    [`&${shape} >`, `&${shape} > div >`].map(start => `${start} div.RaMenuItem-controls ${part}`).join(', ');

const OVERRIDABLE =
    /\.RaMenuItem-(button|icon|iconOnly|label|active|children|panel|controls|row|tile|tab)\b/g;

/** Takes the weight off our classes, so that an app's `'& .RaMenuItem-button'` wins from a menu or a layout too. */
const overridable = (styles: CSSObject): CSSObject =>
    Object.fromEntries(
        Object.entries(styles).map(([key, value]) => [
            key.includes(':has(') ? key : key.replace(OVERRIDABLE, ':where($&)'),
            typeof value === 'object' ? overridable(value as CSSObject) : value,
        ]),
    );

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
        color: 'inherit',
        cursor: 'pointer',
        transition: 'background-color 120ms',
        '&:hover': { backgroundColor: palette.action.hover, color: FULL_COLOR },
        '&:disabled': {
            backgroundColor: 'transparent',
            opacity: palette.action.disabledOpacity,
            cursor: 'default',
        },
        '&:focus-visible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: -2 },
    };
    return overridable({
        // What an item's `sx` may set is set here, and inherited. A shape changes it through a variable.
        ...typography.body2,
        fontSize: 'var(--RaMenuItem-fontSize)',
        '--RaMenuItem-fontSize': typography.body2.fontSize,
        flex: 'none',
        marginBlock: 'var(--RaMenuItem-margin)',
        '--RaMenuItem-margin': '1px',
        '&.RaMenuItem-dense': denseItems,

        '& .RaMenuItem-button': {
            ...control,
            font: 'inherit',
            letterSpacing: 'inherit',
            textTransform: 'inherit',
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
            '&[aria-current], &[aria-pressed=true]': { color: FULL_COLOR, fontWeight: 600 },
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
            '& > img, & > svg:not(.MuiSvgIcon-root)': { maxWidth: 32, maxHeight: 32 },
        },
        '& [data-initials]::before': {
            content: 'attr(data-initials)',
            fontSize: typography.pxToRem(15),
            fontWeight: 600,
            lineHeight: '24px',
        },
        '& .RaMenuItem-toggle': {
            ...control,
            position: 'relative',
            flex: 'none',
            alignSelf: 'stretch',
            // It lies over the end of the link.
            width: 34,
            marginInlineStart: -34,
            padding: spacing(0, 1),
        },
        // ListItem would lay a `secondaryAction` over the label and the chevron.
        '& .RaMenuItem-controls > div.MuiListItemSecondaryAction-root': {
            position: 'static',
            flex: 'none',
            paddingInline: spacing(1),
            transform: 'none',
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
            ...typography.body1,
            position: 'fixed',
            zIndex: zIndex.drawer,
            boxSizing: 'border-box',
            width: 'max-content',
            minWidth: `min(${MIN_PANEL_WIDTH}px, var(--room))`,
            maxWidth: 'var(--room)',
            padding: spacing(1),
            overflow: 'auto',
            color: palette.text.primary,
            backgroundColor: palette.background.paper,
        },
        '& .RaMenuItem-heading': {
            ...typography.subtitle1,
            padding: spacing(1, 1.25),
            color: palette.text.primary,
            fontWeight: 600,
        },
        [own('.RaMenuItem-active', '.RaMenuItem-button')]: { color: FULL_COLOR, fontWeight: 600 },
        [own('.RaMenuItem-active', '.RaMenuItem-icon')]: { color: palette.primary.main },

        // Access rules and saved queries can leave a parent with nothing to open.
        [`&:has(${EMPTY}):not(:has(${CONTROL}))`]: { display: 'none' },
        '&:has(> .MuiCollapse-root > div > div > ul:empty)': {
            '& .RaMenuItem-toggle, & .MuiCollapse-root': { display: 'none' },
        },

        '&.RaMenuItem-tile': { '--RaMenuItem-fontSize': typography.pxToRem(12) },
        [own('.RaMenuItem-tile', '.RaMenuItem-button')]: {
            flexDirection: 'column',
            justifyContent: 'center',
            gap: spacing(0.5),
            padding: 'var(--RaMenuItem-padding, 10px) 2px',
            textAlign: 'center',
            '& .RaMenuItem-label': { flex: 'none', maxWidth: '100%' },
            '& .RaMenuItem-icon > svg': { fontSize: 24 },
            '&[aria-expanded=true]:not([aria-current])': { backgroundColor: palette.action.selected },
        },
        // A tile has no room beside its label, so the action takes its corner.
        [own('.RaMenuItem-tile', '> div.MuiListItemSecondaryAction-root')]: {
            position: 'absolute',
            insetBlockStart: 2,
            insetInline: 'auto 2px',
            padding: 0,
        },
        '&.RaMenuItem-tile > div > .RaMenuItem-panel': {
            insetBlock: 0,
            insetInlineStart: 'var(--bar-end)',
            '--room': 'calc(100vw - var(--bar-end))',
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
        [own('.RaMenuItem-iconOnly', '> div.MuiListItemSecondaryAction-root')]: { display: 'none' },

        '&.RaMenuItem-tab': { '--RaMenuItem-margin': '0px' },
        [own('.RaMenuItem-tab', '.RaMenuItem-button')]: {
            minHeight: 48,
            gap: spacing(0.75),
            paddingInline: spacing(1.5),
            borderRadius: 0,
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
            insetInlineStart: 'max(8px, var(--button-start))',
            // Moves back by as much as would leave the screen. Here, 100% is the panel's own width.
            translate: `calc(${direction === 'rtl' ? -1 : 1} * min(0px, 100vw - 8px - max(8px, var(--button-start)) - 100%))`,
            '--room': 'calc(100vw - 16px)',
            maxHeight: 'calc(100vh - var(--bar-bottom) - 12px)',
            border: `1px solid ${palette.divider}`,
            borderRadius: radius,
            boxShadow: shadows[4],
            // On a dark page a shadow does not show, so the panel is lighter, as MUI's menus are.
            ...(palette.mode === 'dark' && { backgroundImage: 'linear-gradient(#ffffff14, #ffffff14)' }),
        },
    });
}
