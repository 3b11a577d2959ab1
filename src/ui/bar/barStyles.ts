import { styled, type CSSObject, type Theme } from '@mui/material';
import { chipStyles } from '../chips/chipStyles.js';
import type { StyledDiv } from '../form/formStyles.js';
import { markStyles } from '../form/markStyles.js';
import { BAR, barClasses } from './barClasses.js';
import { listStyles } from './listStyles.js';

/** The input lies over a copy of its text, in which a fault can be underlined. */
const inputStyles = ({ palette, spacing }: Theme): CSSObject => ({
    position: 'relative',
    flex: '1 1 0',
    display: 'flex',
    alignItems: 'center',
    minWidth: 80,
    '& > input, & > div': {
        boxSizing: 'border-box',
        height: 30,
        padding: spacing(0, 0.5),
        font: 'inherit',
        letterSpacing: 'inherit',
        lineHeight: '30px',
        // The side of the page, which its stylis plugin flips, and not that of the text.
        textAlign: 'left',
        // iOS zooms in on any smaller text that has the focus.
        '@media (pointer: coarse)': { fontSize: 16 },
    },
    '& > input': {
        flex: 1,
        width: 0,
        border: 0,
        outline: 0,
        background: 'none',
        color: palette.text.primary,
        '&::placeholder': { color: palette.text.secondary, opacity: 1, textOverflow: 'ellipsis' },
    },
    '& > div': {
        position: 'absolute',
        inset: 0,
        overflow: 'hidden',
        whiteSpace: 'pre',
        color: 'transparent',
        pointerEvents: 'none',
    },
    '& mark': {
        background: 'none',
        color: 'transparent',
        textDecoration: `underline wavy ${palette.error.main}`,
        textDecorationSkipInk: 'none',
        textUnderlineOffset: 3,
    },
});

const lineStyles = ({ palette, shape, spacing, typography }: Theme): CSSObject => ({
    ...typography.body2,
    display: 'flex',
    alignItems: 'flex-start',
    gap: spacing(0.75),
    paddingBlock: 5,
    paddingInline: spacing(1.25, 0.75),
    border: `1px solid ${palette.action.disabled}`,
    borderRadius: shape.borderRadius,
    backgroundColor: palette.background.paper,
    color: palette.text.primary,
    cursor: 'text',
    '&:has(input:focus)': { borderColor: palette.primary.main, outline: `1px solid ${palette.primary.main}` },
    '&:has(input[aria-invalid])': { borderColor: palette.error.main, outlineColor: palette.error.main },
    '& > svg': { marginTop: 5, color: palette.text.secondary },
    '& > div': { flex: 1, minWidth: 0, display: 'flex', flexWrap: 'wrap', gap: spacing(0.5, 0.75) },
    '& ul': { display: 'contents' },
    '& > div > div': { flexGrow: 1, minWidth: 0, display: 'flex', alignItems: 'center', gap: spacing(0.5) },
    '& .MuiIconButton-root': { padding: 5 },
    '& kbd': {
        marginInlineEnd: spacing(0.5),
        padding: spacing(0, 0.75),
        border: `1px solid ${palette.divider}`,
        borderRadius: 4,
        font: 'inherit',
        fontSize: 12,
        color: palette.text.secondary,
        '@media (pointer: coarse)': { display: 'none' },
    },
    '&:focus-within kbd': { visibility: 'hidden' },
});

export const BarRoot: StyledDiv = /* @__PURE__ */ styled('div', {
    name: BAR,
    overridesResolver: (_props, styles) => [
        ...Object.entries(barClasses).map(([slot, className]) => ({ [`& .${className}`]: styles[slot] })),
        styles.root,
    ],
})(({ theme, theme: { palette, shadows, shape, spacing, zIndex } }) => ({
    position: 'relative',
    flex: '1 1 auto',
    minWidth: 0,
    // react-admin's list grows as wide as its table, and the page then scrolls sideways.
    boxSizing: 'border-box',
    maxWidth: `calc(100vw - ${spacing(1)})`,
    [`& .${barClasses.line}`]: lineStyles(theme),
    [`& .${barClasses.input}`]: inputStyles(theme),
    ...chipStyles(BAR, theme),
    ...markStyles(theme),
    [`& .${barClasses.stage}`]: {
        gap: spacing(0.5),
        maxWidth: '100%',
        minHeight: 30,
        paddingInline: spacing(1.5, 1),
        border: `1px dashed ${palette.primary.main}`,
        borderRadius: 15,
        font: 'inherit',
        fontSize: 13,
        fontWeight: 600,
        '& small': {
            minWidth: 18,
            borderRadius: 9,
            lineHeight: '18px',
            backgroundColor: palette.primary.main,
            color: palette.primary.contrastText,
        },
        '&.Mui-focusVisible': { outline: `2px solid ${palette.primary.main}` },
    },
    [`& .${barClasses.popup}`]: {
        zIndex: zIndex.modal,
        display: 'flex',
        flexDirection: 'column',
        width: 'min(460px, calc(100vw - 16px))',
        border: `1px solid ${palette.divider}`,
        borderRadius: shape.borderRadius,
        backgroundColor: palette.background.paper,
        color: palette.text.primary,
        // No shadow shows on a dark page, so there it is lighter, as MUI's menus are.
        backgroundImage: palette.mode === 'dark' ? 'linear-gradient(#ffffff14, #ffffff14)' : undefined,
        boxShadow: shadows[8],
        overflow: 'hidden',
    },
    ...listStyles(theme),
    '& > [role=status]': {
        position: 'absolute',
        width: 1,
        height: 1,
        overflow: 'hidden',
        clipPath: 'inset(50%)',
    },
}));
