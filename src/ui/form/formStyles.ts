import { styled, type CSSObject, type SxProps, type Theme } from '@mui/material';
import type { ComponentType, ComponentPropsWithRef, ForwardRefExoticComponent, RefAttributes } from 'react';
import { chipListStyles, chipStyles } from '../chips/chipStyles.js';
import { FORM, formClasses } from './formClasses.js';
import { rowStyles } from './rowStyles.js';

export type StyledDiv = ComponentType<ComponentPropsWithRef<'div'> & { sx?: SxProps<Theme> }>;

/** A component whose `ref` is its root element. */
export type WithDivRef<Props> = ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>>;

/** Below this, a row wraps. It goes by the form's own width, so that a sidebar is laid out as a phone is. */
const NARROW = '@container stacked-filters (max-width: 579px)';

/** A relation's row has no input, so a hint stands in its place. */
const RELATION_HINT = `& [data-line]:has(> .${formClasses.related}) > .${formClasses.row} .${formClasses.note}:only-child`;

/** A line is an item after the word that joins it to the one before. */
const lineStyles = ({ palette, shape, spacing, typography }: Theme): CSSObject => ({
    '& [data-line]': {
        display: 'flex',
        flexWrap: 'wrap',
        '& > [role=group]': { flex: '1 1 0', minWidth: 0 },
    },
    // A container takes no width from its content, so this says what it needs in a toolbar or a dialog.
    '& > [data-line]': { container: 'stacked-filters / inline-size', containIntrinsicInlineSize: '636px' },
    [`& .${formClasses.joint}`]: {
        ...typography.body2,
        flex: '0 0 var(--joint)',
        lineHeight: '34px',
        whiteSpace: 'nowrap',
        color: palette.text.secondary,
    },
    [`&, & .${formClasses.related}`]: { '--joint': '50px' },
    [`& .${formClasses.group}`]: { '--joint': '34px' },
    // A relation's conditions take a line of their own, and start under its name.
    [`& [data-line] > .${formClasses.related}`]: {
        flexBasis: '100%',
        marginTop: spacing(0.75),
        marginInlineStart: 'var(--joint)',
        paddingTop: spacing(0.75),
    },
    [RELATION_HINT]: {
        minHeight: 34,
        paddingBottom: 0,
        paddingInlineStart: spacing(0.5),
    },
    // What is said of several rows together.
    [`& [data-line] ~ .${formClasses.note}`]: {
        order: 0,
        justifyContent: 'space-between',
        padding: spacing(0.5, 1),
        borderRadius: shape.borderRadius,
        backgroundColor: palette.action.hover,
        color: palette.text.primary,
    },
    // The word becomes a rule between rows, which tells apart those that wrap.
    [NARROW]: {
        [`& [data-line=first] > .${formClasses.joint}`]: { display: 'none' },
        [`& .${formClasses.related} > [data-line=first] > .${formClasses.joint}:not(:empty)`]: {
            display: 'block',
            lineHeight: 1.5,
            marginBottom: spacing(0.5),
        },
        [`& [data-line=next] > .${formClasses.joint}`]: {
            flexBasis: '100%',
            display: 'flex',
            alignItems: 'center',
            gap: spacing(1),
            marginBottom: spacing(0.75),
            lineHeight: 1.5,
            '&::after': { content: '""', flex: 1, borderTop: `1px solid ${palette.divider}` },
        },
        '& [data-line] > [role=group]': { flexBasis: '100%' },
        [`& [data-line] > .${formClasses.related}`]: { marginInlineStart: 0 },
        [RELATION_HINT]: { minHeight: 0 },
        [`& .${formClasses.sourceInput}`]: { flex: '1 1 120px' },
        [`& .${formClasses.operatorInput}`]: { flex: '1 1 120px', minWidth: 'auto', maxWidth: '100%' },
        [`& .${formClasses.valueInput}:not(:empty)`]: { flexBasis: '100%' },
    },
    // A slim sidebar has no room for two dates side by side.
    '@container stacked-filters (max-width: 279px)': {
        [`& .${formClasses.valueInput}:has(> [data-dash]) > div[data-date]`]: {
            flex: '0 0 calc(100% - 16px)',
        },
    },
});

const actionStyles = ({ palette, shape, spacing, typography }: Theme): CSSObject => ({
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: spacing(1),
    '& > [role=alert]': { overflowWrap: 'anywhere' },
    '& > [role=status]': {
        ...typography.body2,
        display: 'flex',
        alignItems: 'center',
        justifyContent: 'space-between',
        gap: spacing(1),
        minHeight: 32,
        paddingBlock: spacing(0.25),
        paddingInline: spacing(1.5, 0.5),
        borderRadius: shape.borderRadius,
        border: `1px solid ${palette.divider}`,
    },
    '& > div:last-child, & > div:last-child > div': {
        display: 'flex',
        flexWrap: 'wrap',
        gap: spacing(0.5, 1),
    },
    '& [data-end]': { marginInlineStart: 'auto', justifyContent: 'flex-end' },
});

export const FormRoot: StyledDiv = /* @__PURE__ */ styled('div', {
    name: FORM,
    overridesResolver: (_props, styles) => [
        ...Object.entries(formClasses).map(([slot, className]) => ({ [`& .${className}`]: styles[slot] })),
        styles.root,
    ],
})(({ theme, theme: { palette, shape, spacing } }) => ({
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    alignContent: 'start',
    gap: spacing(0.75),
    minWidth: 200,
    // Capitals would shout beside a sentence, and in German would not fit a phone.
    '& .MuiButton-root': { textTransform: 'none' },
    ...rowStyles(theme),
    [`& .${formClasses.group}, & .${formClasses.related}`]: {
        display: 'grid',
        gridTemplateColumns: 'minmax(0, 1fr)',
        gap: spacing(0.75),
        paddingBlock: spacing(0.25, 0.5),
        paddingInline: spacing(1, 0),
        border: `1px solid ${palette.divider}`,
        borderInlineStart: `3px solid ${palette.primary.main}`,
        borderRadius: shape.borderRadius,
    },
    ...lineStyles(theme),
    [`& .${formClasses.others}`]: {
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        gap: spacing(0.5, 1.5),
        paddingBlock: spacing(0.5),
        '& > ul': { ...chipListStyles(theme), minWidth: 0 },
    },
    ...chipStyles(FORM, theme),
    [`& .${formClasses.actions}`]: actionStyles(theme),
}));
