import { ThemeProvider, useTheme, type Theme } from '@mui/material';
import { useCallback, type ReactElement, type ReactNode, type RefObject } from 'react';

const COMPACT = { variant: 'outlined', size: 'small', margin: 'none' } as const;

interface CompactInputsProps {
    form: RefObject<HTMLElement | null>;
    children: ReactNode;
}

/** Gives every input in the rows one small outlined look, the app's own inputs too. */
export function CompactInputs({ form, children }: CompactInputsProps): ReactElement {
    const theme = useTheme();
    // A function, since MUI would write the CSS variables of a theme object into the page again.
    const compact = useCallback(() => compactTheme(theme, form), [form, theme]);
    return <ThemeProvider theme={compact}>{children}</ThemeProvider>;
}

function compactTheme(theme: Theme, form: RefObject<HTMLElement | null>): Theme {
    const { MuiTextField, MuiFormControl, MuiAutocomplete } = theme.components ?? {};
    const popper = {
        placement: 'bottom-start' as const,
        // A screen reader sees nothing outside a modal dialog, so the options go inside it.
        container: () => form.current?.closest('[role=dialog], main') ?? document.body,
        popperOptions: { strategy: 'fixed' as const },
        sx: {
            minWidth: 220,
            '& .MuiAutocomplete-paper': {
                typography: 'body2',
                boxShadow: 8,
                outline: `1px solid ${theme.palette.divider}`,
            },
        },
    };
    const { slotProps, ...autocomplete } = MuiAutocomplete?.defaultProps ?? {};
    return {
        ...theme,
        components: {
            ...theme.components,
            MuiTextField: { ...MuiTextField, defaultProps: { ...MuiTextField?.defaultProps, ...COMPACT } },
            MuiFormControl: {
                ...MuiFormControl,
                defaultProps: { ...MuiFormControl?.defaultProps, ...COMPACT },
            },
            MuiAutocomplete: {
                ...MuiAutocomplete,
                defaultProps: { ...autocomplete, size: 'small', slotProps: { popper, ...slotProps } },
            },
        },
    };
}
