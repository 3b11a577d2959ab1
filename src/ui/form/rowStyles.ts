import type { CSSObject, Theme } from '@mui/material';
import { formClasses } from './formClasses.js';

const HEIGHT = 34;
const AS_PLACEHOLDER = { transform: 'none', top: 7, insetInlineStart: 9 };

/** MUI's red has too little contrast on some papers. */
const errorColor = ({ palette }: Theme): string =>
    palette.mode === 'light' ? palette.error.dark : palette.error.light;

/** The inputs of a row, which `CompactInputs` has made outlined. */
const inputStyles = (theme: Theme): CSSObject => ({
    '& .MuiFormControl-root, & .MuiAutocomplete-root .MuiFormControl-root': {
        margin: 0,
        minWidth: 0,
        width: '100%',
    },
    '& .MuiOutlinedInput-root': {
        minHeight: HEIGHT,
        marginTop: 0,
        fontSize: theme.typography.body2.fontSize,
        // A phone zooms in on an input with smaller text.
        '@media (pointer: coarse)': { fontSize: 16 },
    },
    '& input.MuiOutlinedInput-input, & .MuiSelect-select.MuiOutlinedInput-input': {
        paddingBlock: 6,
        paddingInlineStart: 9,
    },
    '& input.MuiOutlinedInput-input': { paddingInlineEnd: 4 },
    '& .MuiSelect-select.MuiSelect-select.MuiOutlinedInput-input': { paddingInlineEnd: 24 },
    '& .MuiSelect-icon': { insetInlineEnd: 3 },
    '& .MuiAutocomplete-root.MuiAutocomplete-root .MuiOutlinedInput-root.MuiInputBase-root': {
        paddingBlock: 3,
        paddingInlineStart: 3,
        '& .MuiAutocomplete-input': { paddingBlock: 3, paddingInline: '6px 0' },
        '& .MuiAutocomplete-endAdornment': { insetInlineEnd: 3 },
    },
    '& .MuiAutocomplete-hasPopupIcon.MuiAutocomplete-root .MuiOutlinedInput-root': { paddingInlineEnd: 26 },
    '& .MuiAutocomplete-hasPopupIcon.MuiAutocomplete-hasClearIcon.MuiAutocomplete-root .MuiOutlinedInput-root':
        { paddingInlineEnd: 52 },
    // Or an empty line would follow the last chip.
    '& .MuiAutocomplete-root .MuiAutocomplete-tag ~ input.MuiAutocomplete-input:not(:focus)': { minWidth: 0 },
    '& .MuiAutocomplete-tag': { height: 22, margin: 2 },
    '& .MuiInputLabel-outlined': { padding: 0, fontSize: theme.typography.body2.fontSize },
    '& .MuiInputLabel-outlined:not(.MuiInputLabel-shrink)': AS_PLACEHOLDER,
    '& :is(.MuiFormLabel-root, .MuiFormHelperText-root).Mui-error': { color: errorColor(theme) },
    '& .MuiFormHelperText-root': { marginBlock: '2px 0', marginInline: '9px 0', lineHeight: 1.4 },
    '& .MuiFormHelperText-root:empty': { display: 'none' },
    // In a sentence, a label is a placeholder: it goes once there is a value. An app's own input keeps its label.
    [`& :is(.${formClasses.sourceInput}, .${formClasses.operatorInput}, [data-plain])`]: {
        '& .MuiInputLabel-outlined.MuiInputLabel-shrink': {
            opacity: 0,
            pointerEvents: 'none',
            transition: 'none',
        },
        '& .MuiInputLabel-outlined.Mui-focused:not(.MuiFormLabel-filled, :has(+ * :is(.MuiChip-root, [placeholder])))':
            {
                ...AS_PLACEHOLDER,
                opacity: 1,
                color: theme.palette.text.secondary,
            },
        '& fieldset > legend': { maxWidth: 0, padding: 0 },
    },
    // Digits run from left to right in any script, so a date keeps its order.
    '& [data-digits] input': { unicodeBidi: 'plaintext', textAlign: 'left' },
});

const valueStyles = ({ spacing }: Theme): CSSObject => ({
    flex: '4 1 180px',
    minWidth: 0,
    display: 'flex',
    alignItems: 'flex-start',
    gap: spacing(0.5),
    flexWrap: 'wrap',
    '&:empty': { display: 'none' },
    '& > *': { flex: '1 1 96px', minWidth: 0 },
    // With no width to ask for, the ends of a range cannot wrap. The whole cell moves to a new line instead.
    '&:has(> [data-dash]) > *': { flexBasis: 0 },
    '&:has(> [data-dash] + [data-date])': { flexBasis: 236 },
    '&:has(> [data-dash] + [data-date=time])': { flexBasis: 340 },
    '& > [data-dash][data-dash]': { flex: 'none', lineHeight: `${HEIGHT}px` },
    '& > [data-date]': {
        position: 'relative',
        '& input.MuiOutlinedInput-input': { paddingInlineEnd: 26 },
        '& > button': { position: 'absolute', top: 4, insetInlineEnd: 2, padding: 4, fontSize: 18 },
    },
    // An app's native date input cuts its text off instead of scrolling it.
    '& > :has([type=date], [type=time])': { flexBasis: 140 },
    '& > :has([type=datetime-local])': { flexBasis: 220 },
    '& > [data-count]': { flex: 'none', height: HEIGHT, whiteSpace: 'nowrap' },
    [`&[data-fault="1"] > .${formClasses.message}`]: { textAlign: 'end' },
});

/** The rules for a row, its cells and what is said under them. */
export function rowStyles(theme: Theme): CSSObject {
    const { palette, spacing, typography } = theme;
    const said = {
        ...typography.caption,
        lineHeight: 1.4,
        overflowWrap: 'anywhere',
        color: palette.text.secondary,
    } as const;
    return {
        [`& .${formClasses.row}`]: {
            display: 'grid',
            gridTemplateColumns: 'minmax(0, 1fr) auto',
            alignItems: 'start',
            columnGap: spacing(0.25),
            '& > div': { display: 'flex', flexWrap: 'wrap', alignItems: 'flex-start', gap: spacing(0.75) },
            '& > button': { marginTop: 2 },
            '& > div[data-sentence]': {
                ...typography.body2,
                display: 'block',
                lineHeight: `${HEIGHT}px`,
                whiteSpace: 'nowrap',
                overflow: 'hidden',
                textOverflow: 'ellipsis',
            },
            ...inputStyles(theme),
        },
        [`& .${formClasses.sourceInput}`]: {
            flex: '0 1 clamp(max(140px, 26%), var(--field-letters) * 0.5rem + 40px, 45%)',
            minWidth: 0,
            width: 'auto',
        },
        [`& .${formClasses.operatorInput}`]: {
            flex: '0 1 auto',
            minWidth: 'max(138px, 25%)',
            // A message takes the width of the cell, and does not add to it.
            [`& > .${formClasses.message}`]: { width: 0, minWidth: '100%' },
        },
        [`& .${formClasses.valueInput}`]: valueStyles(theme),
        [`& .${formClasses.valueInput} > :is(.${formClasses.message}, .${formClasses.note}):not(#_)`]: {
            flex: '0 0 100%',
            boxSizing: 'border-box',
        },
        [`& .${formClasses.message}`]: {
            ...said,
            display: 'block',
            order: 1,
            paddingTop: 2,
            '&[role=alert]': { color: errorColor(theme) },
        },
        [`& .${formClasses.note}`]: {
            ...said,
            order: 2,
            display: 'flex',
            flexWrap: 'wrap',
            alignItems: 'center',
            gap: spacing(0.5, 0.75),
            paddingBottom: 2,
            '&[role=alert]': {
                color: palette.text.primary,
                paddingInlineStart: spacing(0.75),
                borderInlineStart: `3px solid ${palette.warning.main}`,
            },
            '& b': { fontWeight: 600 },
            '& button': {
                minWidth: 32,
                minHeight: 24,
                paddingBlock: 0,
                paddingInline: 8,
                fontSize: 'inherit',
                overflowWrap: 'anywhere',
            },
            '& > [data-values]': {
                flexBasis: '100%',
                display: 'flex',
                flexWrap: 'wrap',
                gap: spacing(0.5),
                // Half a line shows that it scrolls.
                maxHeight: 152,
                overflowY: 'auto',
            },
        },
    };
}
