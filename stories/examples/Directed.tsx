import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { createTheme, ThemeProvider, useTheme } from '@mui/material';
import { useEffect, useMemo, type ReactNode } from 'react';
import { useLocaleState } from 'react-admin';
import rtlPlugin from 'stylis-plugin-rtl';

const caches = {
    ltr: createCache({ key: 'ltr' }),
    rtl: createCache({ key: 'rtl', stylisPlugins: [rtlPlugin] }),
};

/** MUI's set-up for the direction of the current locale. */
export function Directed({ children }: { children: ReactNode }) {
    const [locale] = useLocaleState();
    const direction = ['ar', 'fa'].includes(locale) ? 'rtl' : 'ltr';
    const outer = useTheme();
    const theme = useMemo(() => createTheme(outer, { direction }), [outer, direction]);
    // On the document, since popovers and menus are portalled out of any wrapper.
    useEffect(() => {
        Object.assign(document.documentElement, { dir: direction, lang: locale });
        return () => void Object.assign(document.documentElement, { dir: 'ltr', lang: 'en' });
    }, [direction, locale]);
    return (
        <CacheProvider value={caches[direction]}>
            <ThemeProvider theme={theme}>{children}</ThemeProvider>
        </CacheProvider>
    );
}
