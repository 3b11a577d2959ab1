import DashboardIcon from '@mui/icons-material/HomeOutlined';
import FeatureIcon from '@mui/icons-material/ExtensionOutlined';
import GroupIcon from '@mui/icons-material/FolderOutlined';
import LogoIcon from '@mui/icons-material/Layers';
import BrowserIcon from '@mui/icons-material/Language';
import { ListSubheader, Stack } from '@mui/material';
import {
    AppLocationContext,
    Breadcrumb,
    ContainerLayout,
    Header,
    HorizontalMenu,
    IconMenu,
    IconMenuResources,
    MenuItemList,
    MenuItemNode,
    MultiLevelMenu,
    SavedQueryItems,
    SolarAppBar,
    SolarLayout,
    SolarMenu,
    theme,
} from 'ra-stacked-filters/navigation';
import type { ComponentType, ReactNode } from 'react';
import { Layout, UserMenu, type LayoutProps } from 'react-admin';
import { Credit } from './admin/Credit.js';
import { fitScreen, HeadingBar } from './admin/PlaygroundLayout.js';
import { NavigationAdmin, type StoryArgs } from './navigation/NavigationAdmin.js';
import { view } from './navigation/views.js';

export default {
    title: 'Navigation',
    args: { direction: 'ltr' },
    argTypes: { direction: { control: 'inline-radio', options: ['ltr', 'rtl'] } },
};

// The button shows the user's name, which its label must match.
const Bar = () => <HeadingBar userMenu={<UserMenu label="Guest" />} />;

const withSidebar =
    (menu: ComponentType, breadcrumb: ReactNode = <Breadcrumb />) =>
    ({ children }: LayoutProps) => (
        <AppLocationContext>
            <Layout appBar={Bar} menu={menu} sx={fitScreen}>
                {breadcrumb}
                {children}
                <Credit />
            </Layout>
        </AppLocationContext>
    );

const MultiLevelLayout = withSidebar(() => (
    <MultiLevelMenu>
        <MultiLevelMenu.Item name="dashboard" label="ra.page.dashboard" to="/" icon={<DashboardIcon />} />
        <MultiLevelMenu.Item resource="features" icon={<FeatureIcon />}>
            <MultiLevelMenu.Item name="features.all" label="All" resource="features" filter={{}} />
            <MultiLevelMenu.Item name="features.baseline" label="By Baseline">
                <MultiLevelMenu.Item {...view('newly')} />
                <MultiLevelMenu.Item {...view('limited')} />
            </MultiLevelMenu.Item>
            <SavedQueryItems resource="features" />
        </MultiLevelMenu.Item>
        <MultiLevelMenu.Item name="reference" label="Reference" icon={<GroupIcon />}>
            <MultiLevelMenu.Item resource="groups">
                <SavedQueryItems resource="groups" />
            </MultiLevelMenu.Item>
            <MultiLevelMenu.Item resource="browsers" />
        </MultiLevelMenu.Item>
    </MultiLevelMenu>
));

export const MultiLevel = (args: StoryArgs) => <NavigationAdmin layout={MultiLevelLayout} {...args} />;

const IconLayout = withSidebar(() => (
    <IconMenu>
        <IconMenu.Item name="dashboard" label="ra.page.dashboard" to="/" icon={<DashboardIcon />} />
        <IconMenu.Item resource="features" icon={<FeatureIcon />}>
            <Stack direction={{ sm: 'row' }} useFlexGap spacing={1} sx={{ '& > ul': { minWidth: 170 } }}>
                <MenuItemList subheader={<ListSubheader>By Baseline</ListSubheader>}>
                    <MenuItemNode {...view('newly')} />
                    <MenuItemNode {...view('limited')} />
                    <MenuItemNode {...view('discouraged')} />
                </MenuItemList>
                <MenuItemList subheader={<ListSubheader>Saved</ListSubheader>}>
                    <SavedQueryItems resource="features" />
                </MenuItemList>
            </Stack>
        </IconMenu.Item>
        <IconMenu.Item resource="groups" icon={<GroupIcon />} />
        <IconMenu.Item resource="browsers" icon={<BrowserIcon />} sx={{ marginTop: 'auto' }} />
    </IconMenu>
));

export const Icons = (args: StoryArgs) => (
    <NavigationAdmin layout={IconLayout} sidebar={theme.sidebar} {...args} />
);

const BreadcrumbLayout = withSidebar(
    IconMenuResources,
    <Breadcrumb separator="›">
        <Breadcrumb.DashboardItem label="Home" />
        <Breadcrumb.Item name="features" label="Web platform" to="/features">
            <Breadcrumb.Item name="show" label={({ record }) => `About ${record.name}`} />
        </Breadcrumb.Item>
        <Breadcrumb.ResourceItem resource="groups" label="Feature groups" />
        <Breadcrumb.ResourceItems resources={['browsers']} />
    </Breadcrumb>,
);

/** A breadcrumb of the app's own, beside `IconMenuResources`. */
export const CustomBreadcrumb = (args: StoryArgs) => (
    <NavigationAdmin layout={BreadcrumbLayout} sidebar={theme.sidebar} {...args} />
);

const tabs = (
    <HorizontalMenu>
        <HorizontalMenu.Item value="dashboard" />
        <HorizontalMenu.Item value="features" />
        <HorizontalMenu.Item label="Views">
            <HorizontalMenu.Item {...view('newly')} />
            <HorizontalMenu.Item {...view('limited')} />
            <SavedQueryItems resource="features" />
        </HorizontalMenu.Item>
        <HorizontalMenu.Item value="groups" />
        <HorizontalMenu.Item label="Saved groups">
            <SavedQueryItems resource="groups" />
        </HorizontalMenu.Item>
        <HorizontalMenu.Item value="browsers" />
    </HorizontalMenu>
);

const TopBarLayout = ({ children }: LayoutProps) => (
    <ContainerLayout menu={tabs} appBar={<Header />} maxWidth="lg">
        <Breadcrumb />
        {children}
        <Credit />
    </ContainerLayout>
);

export const Container = (args: StoryArgs) => <NavigationAdmin layout={TopBarLayout} {...args} />;

const Strip = () => (
    <SolarMenu>
        <SolarMenu.DashboardItem />
        <SolarMenu.ResourceItem
            name="features"
            subMenu={
                <SolarMenu.List>
                    <SolarMenu.Item {...view('newly')} />
                    <SolarMenu.Item {...view('limited')} />
                    <SolarMenu.Item {...view('discouraged')} />
                    <SavedQueryItems resource="features" />
                </SolarMenu.List>
            }
        />
        <SolarMenu.ResourceItem name="groups" />
        <SolarMenu.ResourceItem name="browsers" />
    </SolarMenu>
);

const StripLayout = ({ children }: LayoutProps) => (
    <SolarLayout menu={Strip} appBar={SolarAppBar} logo={<LogoIcon color="primary" fontSize="large" />}>
        <Breadcrumb />
        {children}
        <Credit />
    </SolarLayout>
);

export const Solar = (args: StoryArgs) => <NavigationAdmin layout={StripLayout} {...args} />;
