import {
    FilterBar,
    SavedFilters,
    StackedFilters,
    TableFilters,
    type FiltersConfig,
    type SavedFiltersProps,
} from 'ra-stacked-filters';
import type { ReactNode } from 'react';
import { List, TopToolbar, type ListProps } from 'react-admin';
import { besidePanel, QueryPanel } from '../panel/QueryPanel.js';

// On a phone, react-admin would stack the toolbar on a background of its own.
const oneLineToolbar = {
    '& .RaList-actions': { flexFlow: 'row nowrap', gap: 1, bgcolor: 'transparent' },
    '& .RaList-actions > .MuiToolbar-root': { flex: 'none', bgcolor: 'transparent' },
};

interface Props extends ListProps {
    config: FiltersConfig;
    presets?: SavedFiltersProps['presets'];
    /** They stand above the chips, so that they do not move as chips come and go. */
    tabs?: ReactNode;
}

export const PlaygroundList = ({ config, presets, tabs, children, ...props }: Props) => (
    <List
        actions={
            <TopToolbar>
                <SavedFilters presets={presets} />
                <StackedFilters config={config} />
            </TopToolbar>
        }
        aside={<QueryPanel config={config} />}
        perPage={25}
        // Retrying a refused filter would only hold its message back for several seconds.
        queryOptions={{ retry: false }}
        sx={[besidePanel, oneLineToolbar]}
        {...props}
    >
        {tabs}
        <FilterBar
            config={config}
            presets={presets}
            sx={{ p: 1.5, borderBottom: 1, borderColor: 'divider' }}
        />
        <TableFilters config={config}>{children}</TableFilters>
    </List>
);
