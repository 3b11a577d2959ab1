import simpleRestProvider from 'ra-data-simple-rest';
import { dateFilter, FilterBar, numberFilter, StackedFilters, textFilter } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { Admin, DataTable, List, Resource, TopToolbar } from 'react-admin';

const config = { title: textFilter(), views: numberFilter(), published_at: dateFilter() };
const options = { fields: config, search: ['title'] };
const provider = withMemoryFilters(simpleRestProvider('/api'), name => name === 'posts' && options);

const PostList = () => (
    <List actions={<TopToolbar><StackedFilters config={config} /></TopToolbar>}>
        <FilterBar config={config} sx={{ p: 1 }} />
        <DataTable><DataTable.Col source="title" /></DataTable>
    </List>
);
export const App = () => <Admin dataProvider={provider}><Resource name="posts" list={PostList} /></Admin>;
