import {
    dateFilter,
    FilterBar,
    FilterChips,
    numberFilter,
    referenceArrayFilter,
    SavedFilters,
    StackedFilters,
    TableFilters,
    textFilter,
    type FiltersConfig,
} from 'ra-stacked-filters';
import { Datagrid, List, Show, TextField, TopToolbar } from 'react-admin';
import type { Post } from './data';

export const config: FiltersConfig<Post> = {
    title: textFilter({ operators: 'all' }),
    views: numberFilter(),
    day: dateFilter({ operators: 'all' }),
    tag_ids: referenceArrayFilter({ reference: 'tags', label: 'Tags' }),
};

const Actions = () => (
    <TopToolbar>
        <SavedFilters />
        <StackedFilters config={config} />
    </TopToolbar>
);

const Conditions = location.search === '?bar' ? FilterBar : FilterChips;

export const PostList = () => (
    <List actions={<Actions />}>
        <Conditions config={config} sx={{ p: 1 }} />
        <TableFilters config={config}>
            <Datagrid bulkActionButtons={false}>
                <TextField source="title" />
                <TextField source="views" />
            </Datagrid>
        </TableFilters>
    </List>
);

export const PostShow = () => (
    <Show>
        <TextField source="views" />
    </Show>
);
