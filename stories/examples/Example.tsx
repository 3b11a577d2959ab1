import { Box, CssBaseline, Typography } from '@mui/material';
import type { FiltersConfig } from 'ra-stacked-filters';
import type { Filter } from 'ra-stacked-filters/translators';
import { useState, type ReactNode } from 'react';
import {
    AdminContext,
    DataTable,
    List,
    memoryStore,
    TestMemoryRouter,
    type AdminContextProps,
} from 'react-admin';
import { Credit } from '../admin/Credit.js';
import { i18nProvider } from '../admin/i18nProvider.js';
import { themes } from '../admin/themes.js';
import { createDataProvider } from '../data/dataProvider.js';
import { besidePanel, QueryPanel } from '../panel/QueryPanel.js';

interface Props {
    title: string;
    note: string;
    config: FiltersConfig;
    /** The filter that the story opens with. */
    filter: Filter;
    /** The filter UI, which goes above the rows. */
    children: ReactNode;
    /** Replaces the playground's providers or themes. */
    admin?: Partial<AdminContextProps>;
}

/** The frame of a small story: the features, a column for each field of the config, and the panel. */
export function Example({ title, note, config, filter, children, admin }: Props) {
    const [dataProvider] = useState(() => createDataProvider({ features: config }));
    // With its own router and store, a story neither inherits a filter nor leaves one behind.
    const [store] = useState(() => memoryStore());
    return (
        <TestMemoryRouter>
            <AdminContext
                dataProvider={dataProvider}
                i18nProvider={i18nProvider}
                store={store}
                {...themes}
                {...admin}
            >
                <CssBaseline enableColorScheme />
                <Box component="main" sx={{ p: { xs: 1, sm: 3 } }}>
                    <Typography variant="h5" component="h1" sx={{ fontWeight: 600 }}>
                        {title}
                    </Typography>
                    <Typography color="textSecondary">
                        <bdi>{note}</bdi>
                    </Typography>
                    <List
                        resource="features"
                        filterDefaultValues={filter}
                        actions={false}
                        aside={<QueryPanel config={config} />}
                        sx={besidePanel}
                    >
                        <Box sx={{ p: 2, borderBottom: 1, borderColor: 'divider' }}>{children}</Box>
                        <DataTable bulkActionButtons={false}>
                            {[...new Set(['name', ...Object.keys(config)])].map(source => (
                                <DataTable.Col
                                    key={source}
                                    source={source}
                                    render={record => [record[source]].flat().join(', ')}
                                    disableSort
                                />
                            ))}
                        </DataTable>
                    </List>
                    <Credit />
                </Box>
            </AdminContext>
        </TestMemoryRouter>
    );
}
