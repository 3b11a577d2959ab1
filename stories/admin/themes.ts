import { defaultDarkTheme, defaultLightTheme, type RaThemeOptions } from 'react-admin';

const restyle = (base: RaThemeOptions, palette: RaThemeOptions['palette']): RaThemeOptions => ({
    ...base,
    palette,
    shape: { borderRadius: 8 },
    sidebar: { width: 156, closedWidth: 52 },
    typography: { fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, Arial, sans-serif' },
    components: {
        ...base.components,
        MuiCard: { defaultProps: { variant: 'outlined' } },
        MuiButton: { styleOverrides: { root: { textTransform: 'none', fontWeight: 600 } } },
        RaSingleFieldList: { styleOverrides: { root: { gap: 4 } } },
        RaDataTable: {
            styleOverrides: {
                root: {
                    '& th': { fontWeight: 600, paddingBlock: 10, whiteSpace: 'nowrap' },
                    '& .MuiTableCell-root': { paddingInline: 12 },
                },
            },
        },
    },
});

export const themes = {
    lightTheme: restyle(defaultLightTheme, {
        mode: 'light',
        primary: { main: '#3f46c4' },
        secondary: { main: '#23264f' },
        success: { main: '#1b6b35' },
        info: { main: '#0b5fa5' },
        warning: { main: '#92500a' },
        background: { default: '#f6f7fb' },
    }),
    darkTheme: restyle(defaultDarkTheme, {
        mode: 'dark',
        primary: { main: '#a9b1ff' },
        background: { default: '#12131c', paper: '#1a1c29' },
    }),
};
