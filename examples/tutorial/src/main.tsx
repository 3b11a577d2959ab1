import { Admin, Resource } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { dataProvider } from './dataProvider';
import { PostList } from './PostList';

createRoot(document.getElementById('root')!).render(
    <Admin dataProvider={dataProvider} disableTelemetry>
        <Resource name="posts" list={PostList} />
    </Admin>,
);
