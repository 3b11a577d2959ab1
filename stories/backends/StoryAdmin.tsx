import { Typography } from '@mui/material';
import { createContext, useContext, useState, type ReactNode } from 'react';
import {
    Admin,
    Layout,
    memoryStore,
    TestMemoryRouter,
    type DataProvider,
    type RaThemeOptions,
} from 'react-admin';
import { Credit } from '../admin/Credit.js';
import { i18nProvider } from '../admin/i18nProvider.js';
import { fitScreen, HeadingBar } from '../admin/PlaygroundLayout.js';
import { themes } from '../admin/themes.js';

interface Props {
    dataProvider: DataProvider;
    /** What to look for. It stands above every page. */
    note: string;
    /** In pixels, for resources with long names. */
    sidebarWidth?: number;
    children: ReactNode;
}

const Note = createContext('');

const StoryLayout = ({ children }: { children: ReactNode }) => (
    <Layout appBar={HeadingBar} sx={fitScreen}>
        <Typography color="textSecondary" sx={{ mt: 2 }}>
            {useContext(Note)}
        </Typography>
        {children}
        <Credit />
    </Layout>
);

/** With its own router and store, a story neither inherits a filter nor leaves one behind. */
export function StoryAdmin({ dataProvider, note, sidebarWidth, children }: Props) {
    const [store] = useState(() => memoryStore());
    const widened = (theme: RaThemeOptions): RaThemeOptions =>
        sidebarWidth ? { ...theme, sidebar: { ...theme.sidebar, width: sidebarWidth } } : theme;
    return (
        <TestMemoryRouter>
            <Note.Provider value={note}>
                <Admin
                    dataProvider={dataProvider}
                    i18nProvider={i18nProvider}
                    layout={StoryLayout}
                    store={store}
                    disableTelemetry
                    lightTheme={widened(themes.lightTheme)}
                    darkTheme={widened(themes.darkTheme)}
                >
                    {children}
                </Admin>
            </Note.Provider>
        </TestMemoryRouter>
    );
}
