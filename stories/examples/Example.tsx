import { Box, CssBaseline, Typography } from '@mui/material';
import fakeRestProvider from 'ra-data-fakerest';
import type { FiltersConfig } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import type { Filter } from 'ra-stacked-filters/translators';
import { useState, type ReactNode } from 'react';
import { get } from 'react-hook-form';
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
    /** Rows of the story's own, in place of the features. */
    rows?: object[];
    /** In place of a column for each field of the config. */
    columns?: ReactNode;
    /** Replaces the playground's providers or themes. */
    admin?: Partial<AdminContextProps>;
}

/** The frame of a small story: the features, a column for each field of the config, and the panel. */
export function Example({ title, note, config, filter, children, rows, columns, admin }: Props) {
    const [dataProvider] = useState(() =>
        rows
            ? withMemoryFilters(fakeRestProvider({ products: rows }), { fields: config })
            : createDataProvider({ features: config }),
    );
    const shown = Object.keys(config).filter(name => config[name].operators);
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
                        resource={rows ? 'products' : 'features'}
                        filterDefaultValues={filter}
                        actions={false}
                        aside={<QueryPanel config={config} />}
                        sx={besidePanel}
                    >
                        <Box sx={{ p: 2, borderBottom: 1, borderColor: 'divider' }}>{children}</Box>
                        <DataTable bulkActionButtons={false}>
                            {columns ??
                                [...new Set(['name', ...shown])].map(source => (
                                    <DataTable.Col
                                        key={source}
                                        source={source}
                                        render={record => [get(record, source)].flat().join(', ')}
                                        disableSort
                                    />
                                ))}
                        </DataTable>
                    </List>
                    {!rows && <Credit />}
                </Box>
            </AdminContext>
        </TestMemoryRouter>
    );
}
