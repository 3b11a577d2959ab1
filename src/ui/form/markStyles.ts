import type { CSSObject, Theme } from '@mui/material';

/** The rules for a button whose `data-mark` is a word such as "Draft". An icon alone gets a dot instead. */
export const markStyles = ({ palette }: Theme): CSSObject => ({
    '& [data-mark]:not(.MuiIconButton-root)::after': {
        content: 'attr(data-mark)',
        marginInlineStart: '6px',
        paddingInline: '6px',
        border: `1px dashed ${palette.warning.main}`,
        borderRadius: '9px',
        color: palette.text.primary,
        fontSize: 11,
        lineHeight: '16px',
        textTransform: 'none',
        whiteSpace: 'nowrap',
    },
    '& .MuiIconButton-root[data-mark]::after': {
        content: '""',
        position: 'absolute',
        top: 'calc(50% + 4px)',
        insetInlineEnd: 'calc(50% - 14px)',
        width: 9,
        height: 9,
        borderRadius: '50%',
        backgroundColor: palette.warning.main,
    },
});
