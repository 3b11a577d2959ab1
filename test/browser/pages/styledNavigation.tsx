// An admin that styles its navigation as an app would. The query string names the layout and the direction.
import fakeRestProvider from 'ra-data-fakerest';
import { StackedFilters, textFilter } from 'ra-stacked-filters';
import {
    AppLocationContext,
    Breadcrumb,
    ContainerLayout,
    Header,
    HorizontalMenu,
    IconMenu,
    MultiLevelMenu,
    SolarAppBar,
    SolarLayout,
    SolarMenu,
} from 'ra-stacked-filters/navigation';
import { createRoot } from 'react-dom/client';
import { Admin, AppBar, defaultTheme, Layout, ListGuesser, Resource, UserMenu } from 'react-admin';

const styled = Menu => (
    <Menu sx={{ color: 'rgb(0, 100, 0)', '& .RaMenuItem-button': { paddingTop: '7px' } }}>
        <Menu.Item label="Plain" to="/plain" secondaryAction={<b>7</b>} />
        <Menu.Item label="Styled" to="/styled" sx={{ color: 'rgb(200, 0, 0)', fontSize: 17 }} />
        <Menu.Item label="Narrow">
            <Menu.Item label="Roomy" to="/roomy" />
            <Menu.Item label="Dense" to="/dense" dense />
            <Menu.Item label="A label that is long enough" to="/counted" secondaryAction={<b>1,234</b>} />
        </Menu.Item>
        <Menu.Item
            label="Wide"
            sx={Menu === HorizontalMenu ? { marginInlineStart: 'auto' } : { marginTop: 'auto' }}
        >
            <div style={{ width: 600 }}>Columns</div>
        </Menu.Item>
    </Menu>
);

const breadcrumb = (
    <Breadcrumb variant="actions" sx={{ '& ul': { padding: '11px' } }}>
        <Breadcrumb.ResourceItem resource="posts" sx={{ color: 'rgb(0, 0, 200)', display: 'block' }} />
    </Breadcrumb>
);

const toolbar = { '& .MuiToolbar-root': { paddingLeft: '33px' } };
const barStyles = { color: 'rgb(90, 0, 90)' };

const withSidebar =
    Menu =>
    ({ children }) => (
        <AppLocationContext>
            <Layout menu={() => styled(Menu)}>{children}</Layout>
        </AppLocationContext>
    );

const logo = <svg width="200" height="200" viewBox="0 0 1 1" data-logo />;

const layouts = {
    SolarList: ({ children }) => (
        <SolarLayout
            logo={logo}
            appBar={AppBar}
            menu={
                <SolarMenu userMenu={UserMenu}>
                    <SolarMenu.List>
                        <SolarMenu.DashboardItem icon={logo} />
                        <SolarMenu.Item label="Last" to="/last" sx={{ marginTop: 'auto' }} />
                    </SolarMenu.List>
                </SolarMenu>
            }
        >
            {children}
        </SolarLayout>
    ),
    StockBar: ({ children }) => <ContainerLayout appBar={<AppBar alwaysOn />}>{children}</ContainerLayout>,
    MultiLevelMenu: withSidebar(MultiLevelMenu),
    IconMenu: withSidebar(IconMenu),
    SolarMenu: ({ children }) => (
        <SolarLayout menu={styled(SolarMenu)} appBar={<SolarAppBar alwaysOn sx={barStyles} />} sx={toolbar}>
            {breadcrumb}
            {children}
        </SolarLayout>
    ),
    HorizontalMenu: ({ children }) => (
        <ContainerLayout menu={styled(HorizontalMenu)} appBar={<Header sx={barStyles} />} sx={toolbar}>
            {breadcrumb}
            {children}
        </ContainerLayout>
    ),
};

const config = { title: textFilter() };
const actions = (
    <div>
        <StackedFilters config={config} BadgeProps={{ showZero: true }} />
        <StackedFilters config={config} BadgeProps={{ variant: 'dot' }} />
        <StackedFilters config={config} />
    </div>
);

const pass = async () => {};
const authProvider = {
    login: pass,
    logout: pass,
    checkAuth: pass,
    checkError: pass,
    getIdentity: async () => ({ id: 1, fullName: 'Wilhelmina Doe' }),
};

const query = new URLSearchParams(location.search);
document.dir = query.get('direction')!;

createRoot(document.getElementById('root')!).render(
    <Admin
        dataProvider={fakeRestProvider({ posts: [{ id: 1, title: 'Hello' }] })}
        authProvider={query.get('menu') === 'SolarList' ? authProvider : undefined}
        layout={layouts[query.get('menu')!]}
        theme={{ ...defaultTheme, direction: document.dir }}
        disableTelemetry
    >
        <Resource name="posts" list={<ListGuesser enableLog={false} actions={actions} />} />
    </Admin>,
);
