import { Typography } from '@mui/material';
import { createContext, useContext, useState, type ReactNode } from 'react';
import { Admin, Layout, memoryStore, TestMemoryRouter, type DataProvider } from 'react-admin';
import { Credit } from '../admin/Credit.js';
import { i18nProvider } from '../admin/i18nProvider.js';
import { fitScreen, HeadingBar } from '../admin/PlaygroundLayout.js';
import { themes } from '../admin/themes.js';

interface Props {
    dataProvider: DataProvider;
    /** What to look for. It stands above every page. */
    note: string;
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
export function StoryAdmin({ dataProvider, note, children }: Props) {
    const [store] = useState(() => memoryStore());
    return (
        <TestMemoryRouter>
            <Note.Provider value={note}>
                <Admin
                    dataProvider={dataProvider}
                    i18nProvider={i18nProvider}
                    layout={StoryLayout}
                    store={store}
                    disableTelemetry
                    {...themes}
                >
                    {children}
                </Admin>
            </Note.Provider>
        </TestMemoryRouter>
    );
}
