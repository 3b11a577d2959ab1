import {
    AppLocationContext,
    Breadcrumb,
    ContainerLayout,
    Header,
    HorizontalMenu,
    IconMenu,
    MenuItemList,
    MenuItemNode,
    MultiLevelMenu,
    SolarLayout,
    SolarMenu,
} from 'ra-stacked-filters/navigation';
import type { ComponentType } from 'react';
import { Layout, type LayoutProps, type RaThemeOptions } from 'react-admin';

const views = { name: 'views', label: 'Views', icon: <span aria-hidden>★</span> };
const popular = { label: 'Popular', resource: 'posts', filter: { views_gt: 1000 } };

const Levels = () => (
    <MultiLevelMenu>
        <MultiLevelMenu.Item resource="posts" />
        <MultiLevelMenu.Item {...views}>
            <MultiLevelMenu.Item {...popular} />
        </MultiLevelMenu.Item>
    </MultiLevelMenu>
);

const Icons = () => (
    <IconMenu>
        <IconMenu.Item resource="posts" />
        <IconMenu.Item {...views}>
            <MenuItemList>
                <MenuItemNode {...popular} />
            </MenuItemList>
        </IconMenu.Item>
    </IconMenu>
);

const Tabs = () => (
    <HorizontalMenu>
        <HorizontalMenu.Item value="posts" />
        <HorizontalMenu.Item value="views" label="Views">
            <MenuItemNode {...popular} />
        </HorizontalMenu.Item>
    </HorizontalMenu>
);

const Strip = () => (
    <SolarMenu>
        <SolarMenu.ResourceItem name="posts" />
        <SolarMenu.Item {...views}>
            <SolarMenu.List>
                <SolarMenu.Item {...popular} />
            </SolarMenu.List>
        </SolarMenu.Item>
    </SolarMenu>
);

const withSidebar =
    (menu: ComponentType) =>
    ({ children }: LayoutProps) => (
        <AppLocationContext>
            <Layout menu={menu}>
                <Breadcrumb />
                {children}
            </Layout>
        </AppLocationContext>
    );

// @ts-expect-error The props are those of MUI's AppBar.
export const header = <Header position="left" />;

export const navigationTheme: RaThemeOptions['components'] = {
    RaBreadcrumb: { defaultProps: { separator: '›' } },
};

export const layouts: Record<string, ComponentType<LayoutProps>> = {
    MultiLevelMenu: withSidebar(Levels),
    IconMenu: withSidebar(Icons),
    ContainerLayout: ({ children }) => (
        <ContainerLayout menu={<Tabs />}>
            <Breadcrumb />
            {children}
        </ContainerLayout>
    ),
    SolarLayout: ({ children }) => (
        <SolarLayout menu={Strip}>
            <Breadcrumb />
            {children}
        </SolarLayout>
    ),
};
