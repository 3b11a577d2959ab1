import type { CSSObject, Theme } from '@mui/material';

export const chipListStyles = ({ spacing }: Theme): CSSObject => ({
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-start',
    gap: spacing(0.75),
    margin: 0,
    padding: 0,
    listStyle: 'none',
});

/** The rules for the chips inside the component that has this theme name. */
export const chipStyles = (owner: string, { palette, spacing }: Theme): CSSObject => ({
    [`& .${owner}-chip`]: {
        height: 'auto',
        borderRadius: 15,
        overflow: 'hidden',
        '& .MuiChip-label': { display: 'flex', padding: 0, whiteSpace: 'normal' },
        // A border would make it taller than its neighbours.
        '&.MuiChip-outlined': { border: 0, outlineOffset: -1 },
        [`&.MuiChip-outlined:not(.${owner}-flagged)`]: { outline: `1px solid ${palette.action.disabled}` },
        '& button': {
            font: 'inherit',
            minHeight: 30,
            borderRadius: 15,
            '&:hover': { backgroundColor: palette.action.hover },
            '&.Mui-focusVisible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: -2 },
        },
        '& .MuiChip-label > :not(:last-child)': {
            display: 'inline-flex',
            alignItems: 'center',
            gap: spacing(0.75),
            paddingBlock: spacing(0.5),
            paddingInline: spacing(1.5, 0.5),
            textAlign: 'start',
            lineHeight: 1.4,
            overflowWrap: 'anywhere',
        },
        '& button:last-of-type': { flex: '0 0 30px' },
        '& .MuiChip-label > * > span[id]': {
            display: '-webkit-box',
            WebkitBoxOrient: 'vertical',
            WebkitLineClamp: 3,
            overflow: 'hidden',
        },
        '& svg': { fontSize: 16 },
        // Not the theme's medium weight, which many system fonts draw as regular.
        '& b': { fontWeight: 600 },
    },
    [`& .${owner}-flagged`]: {
        backgroundColor: 'transparent',
        outline: `1px dashed ${palette.warning.main}`,
        outlineOffset: -1,
    },
});
