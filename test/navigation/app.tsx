import { act, render } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import { AppLocationContext, useAppLocationState } from 'ra-stacked-filters/navigation';
import { StrictMode } from 'react';
import {
    AdminContext,
    CoreAdminUI,
    defaultI18nProvider,
    EditBase,
    ListBase,
    memoryStore,
    reactRouterProvider,
    Resource,
    ShowBase,
    TestMemoryRouter,
} from 'react-admin';
import { vi } from 'vitest';

const { Route, Routes } = reactRouterProvider;

const data = {
    posts: [
        { id: 1, title: 'Hello', views: 5 },
        { id: 2, title: 'ra.action.save', views: 500 },
        { id: 'a/b é%', title: 'Odd id', views: 0 },
        { id: 'a%20b', title: 'Either |||| or', views: 0 },
    ],
    tags: [{ id: 1, name: 'News' }],
    'posts/drafts': [{ id: 7, title: 'Draft' }],
};

export const List = props => (
    <ListBase {...props} render={list => <p data-testid="filter">{JSON.stringify(list.filterValues)}</p>} />
);
export const Edit = props => (
    <EditBase {...props} render={({ record }) => record && <p>Editing {record.id}</p>} />
);
const Show = () => <ShowBase>Showing</ShowBase>;
export const pages = { list: List, edit: Edit, show: Show, create: <p>Creating</p> };

function Probe() {
    const [{ path, values }] = useAppLocationState();
    return <output>{[path, values.record?.title].filter(Boolean).join(' ')}</output>;
}

/** Renders an admin in StrictMode, with `ui` in a bare layout. */
export function renderAdmin(ui, options = {}) {
    const {
        at = '/posts',
        routes = ['posts', 'tags'].map(name => <Resource key={name} name={name} {...pages} />),
        layout = ({ children }) => (
            <AppLocationContext>
                <Probe />
                {ui}
                {children}
            </AppLocationContext>
        ),
        dashboard,
        stored,
        getOne,
        ...context
    } = options;
    const provider = fakeRestProvider(data);
    const dataProvider = { ...provider, getOne: vi.fn(getOne ?? provider.getOne) };
    const store = memoryStore(stored);
    const router = {};
    const admin = (
        <AdminContext i18nProvider={defaultI18nProvider} {...{ dataProvider, store }} {...context}>
            <CoreAdminUI layout={layout} dashboard={dashboard} disableTelemetry>
                {routes}
            </CoreAdminUI>
        </AdminContext>
    );
    render(
        <TestMemoryRouter
            initialEntries={[at]}
            navigateCallback={navigate => (router.navigate = navigate)}
            locationCallback={location => (router.location = location)}
        >
            <StrictMode>
                <Routes>
                    <Route path={`${context.basename ?? ''}/*`} element={admin} />
                </Routes>
            </StrictMode>
        </TestMemoryRouter>,
    );
    return { dataProvider, store, router, go: (to: string) => act(async () => router.navigate(to)) };
}

export const texts = (selector: string) =>
    [...document.querySelectorAll(selector)].map(node => node.textContent);

export const authProvider = (extra = {}) => ({
    login: async () => {},
    logout: async () => {},
    checkAuth: async () => {},
    checkError: async () => {},
    ...extra,
});

export const filtered = (filter, list = '/posts') =>
    `${list}?filter=${encodeURIComponent(JSON.stringify(filter))}`;
