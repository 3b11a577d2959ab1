import {
    dateFilter,
    FilterChips,
    numberFilter,
    referenceArrayFilter,
    SavedFilters,
    StackedFilters,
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

export const PostList = () => (
    <List actions={<Actions />}>
        <FilterChips config={config} sx={{ p: 1 }} />
        <Datagrid bulkActionButtons={false}>
            <TextField source="title" />
            <TextField source="views" />
        </Datagrid>
    </List>
);

export const PostShow = () => (
    <Show>
        <TextField source="views" />
    </Show>
);
