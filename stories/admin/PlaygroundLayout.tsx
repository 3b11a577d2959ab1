import FeatureIcon from '@mui/icons-material/ExtensionOutlined';
import GroupIcon from '@mui/icons-material/FolderOutlined';
import BrowserIcon from '@mui/icons-material/Language';
import {
    AppLocationContext,
    Breadcrumb,
    MultiLevelMenu,
    SavedQueryItems,
} from 'ra-stacked-filters/navigation';
import type { ReactNode } from 'react';
import { AppBar, Layout, TitlePortal, type AppBarProps } from 'react-admin';
import { view } from '../navigation/views.js';
import { Credit } from './Credit.js';

// By default the layout grows to fit its table, which would push the panel off the screen.
export const fitScreen = {
    minWidth: 0,
    '& .RaLayout-content': { minWidth: 0, px: { xs: 1, sm: 2 } },
    // On a phone, a page's actions would be a white band under the breadcrumb.
    '& .RaLayout-content .MuiToolbar-root': { backgroundColor: 'transparent' },
};

export const HeadingBar = (props: AppBarProps) => (
    <AppBar elevation={0} {...props}>
        <TitlePortal variantMapping={{ h6: 'h1' }} />
    </AppBar>
);

const Menu = () => (
    <MultiLevelMenu initialOpen sx={{ paddingInlineEnd: { sm: 0 } }}>
        <MultiLevelMenu.Item resource="features" icon={<FeatureIcon />}>
            <MultiLevelMenu.Item name="features.all" label="All" resource="features" filter={{}} />
            <MultiLevelMenu.Item {...view('newly')} />
            <MultiLevelMenu.Item {...view('limited')} />
            <MultiLevelMenu.Item {...view('discouraged')} />
            <SavedQueryItems resource="features" />
        </MultiLevelMenu.Item>
        <MultiLevelMenu.Item resource="groups" icon={<GroupIcon />} />
        <MultiLevelMenu.Item resource="browsers" icon={<BrowserIcon />} />
    </MultiLevelMenu>
);

export const PlaygroundLayout = ({ children }: { children: ReactNode }) => (
    <AppLocationContext>
        <Layout appBar={HeadingBar} menu={Menu} sx={fitScreen}>
            <Breadcrumb />
            {children}
            <Credit />
        </Layout>
    </AppLocationContext>
);
