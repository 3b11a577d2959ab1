import { DataTable, List } from 'react-admin';

export const PostList = () => (
    <List>
        <DataTable>
            <DataTable.Col source="title" />
            <DataTable.Col source="status" />
            <DataTable.Col source="views" />
            <DataTable.Col source="created_at" />
        </DataTable>
    </List>
);
