import type { CSSObject, Theme } from '@mui/material';
import { barClasses } from './barClasses.js';

const OPTION = `.${barClasses.option}`;

const tickStyles = ({ palette }: Theme): CSSObject => ({
    '&[data-tick]::before': {
        content: '""',
        flex: 'none',
        boxSizing: 'border-box',
        width: 16,
        height: 16,
        border: `1.5px solid ${palette.text.secondary}`,
        borderRadius: 4,
        fontSize: 12,
        fontWeight: 700,
        lineHeight: '13px',
        textAlign: 'center',
    },
    '&[data-tick=one]::before': { borderRadius: '50%' },
    '&[data-tick][aria-selected=true]::before': {
        // The empty text after the slash keeps the mark out of the option's name.
        content: '"✓" / ""',
        borderColor: palette.primary.main,
        backgroundColor: palette.primary.main,
        color: palette.primary.contrastText,
    },
});

const operatorStyles = ({ palette, spacing }: Theme): CSSObject => ({
    display: 'flex',
    flexWrap: 'wrap',
    gap: spacing(0.5),
    padding: spacing(0.5, 0.75, 1),
    [`& ${OPTION}`]: {
        minHeight: 28,
        paddingBlock: 0,
        border: `1px solid ${palette.divider}`,
        borderRadius: 14,
        fontSize: 13,
        '&[aria-selected=true]': {
            borderColor: palette.primary.main,
            backgroundColor: palette.primary.main,
            color: palette.primary.contrastText,
        },
        '&[data-highlighted]': { outline: `2px solid ${palette.primary.main}`, outlineOffset: 1 },
    },
});

/** The rules for a list of suggestions, under the bar or in a popover. */
export function listStyles(theme: Theme): CSSObject {
    const { palette, spacing, typography } = theme;
    return {
        '& [role=listbox]': {
            ...typography.body2,
            maxHeight: 'min(440px, 52vh)',
            padding: spacing(0.5),
            overflowY: 'auto',
            overscrollBehavior: 'contain',
            outline: 0,
            '& > div + div': {
                marginTop: spacing(0.5),
                paddingTop: spacing(0.5),
                borderTop: `1px solid ${palette.divider}`,
            },
        },
        '& [data-section]:not([data-section=operators], [data-section=values])::before': {
            ...typography.caption,
            content: 'attr(aria-label)',
            display: 'block',
            padding: spacing(0.5, 1.25, 0.25),
            color: palette.text.secondary,
        },
        [`& ${OPTION}`]: {
            display: 'flex',
            alignItems: 'center',
            gap: spacing(1.25),
            boxSizing: 'border-box',
            minHeight: 34,
            padding: spacing(0.5, 1.25),
            borderRadius: 6,
            cursor: 'pointer',
            '@media (pointer: coarse)': { minHeight: 42 },
            '&[data-highlighted]': {
                backgroundColor: palette.action.selected,
                outline: '1px solid transparent',
            },
            '& > span': {
                flex: 1,
                minWidth: 0,
                overflowWrap: 'anywhere',
                display: '-webkit-box',
                WebkitBoxOrient: 'vertical',
                WebkitLineClamp: 3,
                overflow: 'hidden',
            },
            '& > small': {
                maxWidth: '45%',
                overflow: 'hidden',
                textOverflow: 'ellipsis',
                whiteSpace: 'nowrap',
                fontSize: 12,
                fontVariantNumeric: 'tabular-nums',
                color: palette.text.secondary,
            },
            '& b': { fontWeight: 600 },
            ...tickStyles(theme),
        },
        '& [data-section=operators]': operatorStyles(theme),
        [`& .${barClasses.note}`]: {
            ...typography.caption,
            margin: 0,
            padding: spacing(1, 1.75),
            color: palette.text.secondary,
            overflowWrap: 'anywhere',
        },
        [`& [role=listbox] + .${barClasses.note}`]: { borderTop: `1px solid ${palette.divider}` },
        [`& .${barClasses.error}`]: {
            ...typography.body2,
            margin: 0,
            padding: spacing(0.75, 1.5, 0),
            color: palette.mode === 'dark' ? palette.error.light : palette.error.main,
            overflowWrap: 'anywhere',
            whiteSpace: 'pre-wrap',
        },
    };
}
