import fakeRestProvider from 'ra-data-fakerest';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { en, fr } from 'ra-stacked-filters/locales';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { StrictMode } from 'react';
import { Admin, defaultTheme, Resource, type RaThemeOptions } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { data } from './data';
import { answers } from './graphql';
import { layouts, navigationTheme } from './layouts';
import { config, PostList, PostShow } from './posts';

const query = new URLSearchParams(location.search);

const dataProvider = withMemoryFilters(fakeRestProvider(data), resource =>
    resource === 'posts' ? { fields: config } : {},
);

const i18nProvider = polyglotI18nProvider(
    locale => ({ ...english, ...(locale === 'fr' ? fr : en) }),
    query.get('locale') ?? 'en',
    [],
    { allowMissing: true },
);

const theme: RaThemeOptions = {
    ...defaultTheme,
    components: {
        ...defaultTheme.components,
        RaStackedFilters: { styleOverrides: { formContainer: { width: 900 } } },
        ...navigationTheme,
    },
};

Object.assign(window, { graphqlAnswers: answers });

createRoot(document.getElementById('root')!).render(
    <StrictMode>
        <Admin
            dataProvider={dataProvider}
            i18nProvider={i18nProvider}
            layout={layouts[query.get('layout') ?? 'MultiLevelMenu']}
            theme={theme}
            disableTelemetry
        >
            <Resource name="posts" list={PostList} show={PostShow} />
        </Admin>
    </StrictMode>,
);
