import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import FeatureIcon from '@mui/icons-material/ExtensionOutlined';
import GroupIcon from '@mui/icons-material/FolderOutlined';
import BrowserIcon from '@mui/icons-material/Language';
import { Card, Typography } from '@mui/material';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { FilterChips } from 'ra-stacked-filters';
import { fr } from 'ra-stacked-filters/locales';
import { useLayoutEffect, useState } from 'react';
import {
    Admin,
    DataTable,
    List,
    memoryStore,
    Resource,
    TestMemoryRouter,
    Title,
    type AuthProvider,
    type LayoutComponent,
    type RaThemeOptions,
} from 'react-admin';
import rtlPlugin from 'stylis-plugin-rtl';
import { BaselineField, FeatureLink } from '../admin/featureFields.js';
import { FeatureShow } from '../admin/FeatureShow.js';
import { browserFilters, featureFilters, groupFilters } from '../admin/filters.js';
import { resources } from '../admin/i18nProvider.js';
import { BrowserList, GroupList } from '../admin/referenceLists.js';
import { themes } from '../admin/themes.js';
import { createDataProvider } from '../data/dataProvider.js';
import { besidePanel, QueryPanel } from '../panel/QueryPanel.js';
import { views } from './views.js';

const dataProvider = createDataProvider({
    features: featureFilters,
    groups: groupFilters,
    browsers: browserFilters,
});

const frenchResources = {
    features: { name: 'Fonctionnalités' },
    groups: { name: 'Groupes' },
    browsers: { name: 'Navigateurs' },
};

const i18nProvider = polyglotI18nProvider(
    locale =>
        locale === 'fr' ? { ...english, ...fr, resources: frenchResources } : { ...english, resources },
    'en',
    [
        { locale: 'en', name: 'English' },
        { locale: 'fr', name: 'Français' },
    ],
    { allowMissing: true },
);

/** Lets everyone in, so that the user menus have something to show. */
const authProvider: AuthProvider = {
    login: async () => {},
    logout: async () => '/',
    checkAuth: async () => {},
    checkError: async () => {},
    getIdentity: async () => ({ id: 'guest', fullName: 'Guest' }),
};

const savedQuery = {
    label: 'Grid features',
    value: { filter: { name_q: 'grid' }, sort: { field: 'name', order: 'ASC' }, perPage: 10 },
};

const caches = {
    ltr: createCache({ key: 'navigation-ltr' }),
    rtl: createCache({ key: 'navigation-rtl', stylisPlugins: [rtlPlugin] }),
};

const Dashboard = () => (
    <Card sx={{ mt: 2, p: 3 }}>
        <Title title="Dashboard" />
        <Typography>Pick a list or a filtered view from the menu.</Typography>
    </Card>
);

/** Code reads from the left on any page. */
const Queries = () => (
    <CacheProvider value={caches.ltr}>
        <div dir="ltr">
            <QueryPanel config={featureFilters} />
        </div>
    </CacheProvider>
);

const Features = () => (
    <List
        actions={false}
        aside={<Queries />}
        sx={[besidePanel, { mt: 1, '& .RaList-noActions, & section.MuiCard-root': { mt: 0 } }]}
    >
        <FilterChips config={featureFilters} sx={{ p: 1.5, borderBottom: 1, borderColor: 'divider' }} />
        <DataTable bulkActionButtons={false} rowClick={false}>
            <DataTable.Col source="name" field={FeatureLink} />
            <DataTable.Col source="baseline" field={BaselineField} />
        </DataTable>
    </List>
);

export interface StoryArgs {
    direction?: 'ltr' | 'rtl';
}

interface Props extends StoryArgs {
    layout: LayoutComponent;
    sidebar?: RaThemeOptions['sidebar'];
}

/** An admin with its own router and store, which opens on the view "Newly available". */
export function NavigationAdmin({
    layout,
    direction = 'ltr',
    sidebar = { width: 232, closedWidth: 56 },
}: Props) {
    const [store] = useState(() => memoryStore({ 'features.savedQueries': [savedQuery] }));
    useLayoutEffect(() => {
        document.dir = direction;
        return () => document.documentElement.removeAttribute('dir');
    }, [direction]);
    return (
        <TestMemoryRouter initialEntries={[`/features?filter=${JSON.stringify(views.newly.filter)}`]}>
            <CacheProvider value={caches[direction]}>
                <Admin
                    {...{ authProvider, dataProvider, i18nProvider, layout, store }}
                    title="Web features"
                    dashboard={Dashboard}
                    lightTheme={{ ...themes.lightTheme, direction, sidebar }}
                    darkTheme={{ ...themes.darkTheme, direction, sidebar }}
                    disableTelemetry
                >
                    <Resource name="features" list={Features} show={FeatureShow} icon={FeatureIcon} />
                    <Resource name="groups" list={GroupList} icon={GroupIcon} />
                    <Resource name="browsers" list={BrowserList} icon={BrowserIcon} />
                </Admin>
            </CacheProvider>
        </TestMemoryRouter>
    );
}
