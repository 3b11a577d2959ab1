import { useState, type ReactNode } from 'react';
import { Admin, Layout, memoryStore, TestMemoryRouter, type DataProvider } from 'react-admin';
import { Credit } from '../admin/Credit.js';
import { i18nProvider } from '../admin/i18nProvider.js';
import { fitScreen, HeadingBar } from '../admin/PlaygroundLayout.js';
import { themes } from '../admin/themes.js';

const StoryLayout = ({ children }: { children: ReactNode }) => (
    <Layout appBar={HeadingBar} sx={fitScreen}>
        {children}
        <Credit />
    </Layout>
);

/** With its own router and store, a story neither inherits a filter nor leaves one behind. */
export function StoryAdmin({ dataProvider, children }: { dataProvider: DataProvider; children: ReactNode }) {
    const [store] = useState(() => memoryStore());
    return (
        <TestMemoryRouter>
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
        </TestMemoryRouter>
    );
}
