import BrowserIcon from '@mui/icons-material/Language';
import FeatureIcon from '@mui/icons-material/ExtensionOutlined';
import GroupIcon from '@mui/icons-material/FolderOutlined';
import { Admin, Resource } from 'react-admin';
import { FeatureList } from './admin/FeatureList.js';
import { FeatureShow } from './admin/FeatureShow.js';
import { browserFilters, featureFilters, groupFilters } from './admin/filters.js';
import { i18nProvider } from './admin/i18nProvider.js';
import { PlaygroundLayout } from './admin/PlaygroundLayout.js';
import { BrowserList, GroupList } from './admin/referenceLists.js';
import { themes } from './admin/themes.js';
import { createDataProvider } from './data/dataProvider.js';

export default { title: 'Playground' };

const dataProvider = createDataProvider({
    features: featureFilters,
    groups: groupFilters,
    browsers: browserFilters,
});

// As narrow as the names of the filtered views allow.
const sidebar = { width: 184, closedWidth: 52 };

export const WebFeatures = () => (
    <Admin
        dataProvider={dataProvider}
        i18nProvider={i18nProvider}
        layout={PlaygroundLayout}
        disableTelemetry
        lightTheme={{ ...themes.lightTheme, sidebar }}
        darkTheme={{ ...themes.darkTheme, sidebar }}
    >
        <Resource name="features" list={FeatureList} show={FeatureShow} icon={FeatureIcon} />
        <Resource name="groups" list={GroupList} icon={GroupIcon} />
        <Resource name="browsers" list={BrowserList} icon={BrowserIcon} />
    </Admin>
);
