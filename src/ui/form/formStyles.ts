import { styled, type SxProps, type Theme } from '@mui/material';
import type { ComponentType, ComponentPropsWithRef } from 'react';
import { chipListStyles, chipStyles } from '../chips/chipStyles.js';

export const FORM = 'RaStackedFiltersForm';

export const formClasses = {
    sourceInput: `${FORM}-sourceInput`,
    operatorInput: `${FORM}-operatorInput`,
    valueInput: `${FORM}-valueInput`,
    row: `${FORM}-row`,
    group: `${FORM}-group`,
    others: `${FORM}-others`,
    actions: `${FORM}-actions`,
};

export type FormSlot = keyof typeof formClasses;

export type StyledDiv = ComponentType<ComponentPropsWithRef<'div'> & { sx?: SxProps<Theme> }>;

export const FormRoot: StyledDiv = /* @__PURE__ */ styled('div', {
    name: FORM,
    overridesResolver: (_props, styles) => [
        ...Object.entries(formClasses).map(([slot, className]) => ({ [`& .${className}`]: styles[slot] })),
        styles.root,
    ],
})(({ theme, theme: { palette, shape, spacing } }) => ({
    display: 'flex',
    flexDirection: 'column',
    gap: spacing(1),
    minWidth: 0,
    // The cells wrap by the room that they have, so a narrow sidebar stacks them as a phone does.
    [`& .${formClasses.row}`]: {
        display: 'grid',
        gridTemplateColumns: 'minmax(0, 1fr) auto',
        alignItems: 'start',
        columnGap: spacing(0.5),
        '& > div': { display: 'flex', flexWrap: 'wrap', alignItems: 'flex-start', gap: spacing(1) },
        '& > button': { marginTop: spacing(0.75) },
        '& > p': { gridColumn: '1 / -1', margin: spacing(0.5, 1.5, 0), overflowWrap: 'anywhere' },
        '& .MuiFormControl-root': { margin: 0, minWidth: 0, width: '100%' },
        '& .MuiAutocomplete-root .MuiFormControl-root': { minWidth: 0 },
        '& .MuiAutocomplete-tag': { height: 22, marginBlock: 0.5 },
        // MUI's red has too little contrast on the grey of a filled input, or of a dark popover.
        '& :is(.MuiFormLabel-root, .MuiFormHelperText-root).Mui-error': {
            color: palette.mode === 'light' ? palette.error.dark : palette.error.light,
        },
        '& .MuiFormHelperText-root:empty': { display: 'none' },
    },
    [`& .${formClasses.sourceInput}`]: { flex: '3 1 200px', minWidth: 0, width: 'auto' },
    [`& .${formClasses.operatorInput}`]: { flex: '2 1 170px', minWidth: 0 },
    [`& .${formClasses.valueInput}`]: {
        flex: '4 1 240px',
        minWidth: 0,
        display: 'flex',
        alignItems: 'flex-start',
        gap: spacing(1),
        flexWrap: 'wrap',
        '& > *': { flex: '1 1 96px', minWidth: 0 },
        // A date input cuts its text off instead of scrolling it.
        '& > :has([type=date], [type=time])': { flexBasis: 140 },
        '& > :has([type=datetime-local])': { flexBasis: 220 },
    },
    [`& .${formClasses.group}`]: {
        display: 'flex',
        flexDirection: 'column',
        gap: spacing(1),
        padding: spacing(0.5, 0.5, 0.5, 1.5),
        border: `1px solid ${palette.divider}`,
        borderInlineStart: `3px solid ${palette.primary.main}`,
        borderRadius: shape.borderRadius,
    },
    [`& .${formClasses.others}`]: {
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        gap: spacing(0.5, 1.5),
        padding: spacing(0.5),
        '& > ul': { ...chipListStyles(theme), minWidth: 0 },
    },
    ...chipStyles(FORM, theme),
    [`& .${formClasses.actions}`]: {
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        gap: spacing(0.5, 1),
        '& > [role=alert]': { flexBasis: '100%', marginBottom: spacing(0.5), overflowWrap: 'anywhere' },
    },
    [`@media (max-width: 599px)`]: {
        [`& .${formClasses.row} + .${formClasses.row}`]: { marginTop: spacing(2) },
    },
}));
