import FeatureIcon from '@mui/icons-material/ExtensionOutlined';
import GroupIcon from '@mui/icons-material/FolderOutlined';
import { StackedFiltersForm } from 'ra-stacked-filters';
import { filtersFromSchema } from 'ra-stacked-filters/graphql';
import { useState, type ReactNode } from 'react';
import {
    Admin,
    combineDataProviders,
    DataTable,
    memoryStore,
    Resource,
    TestMemoryRouter,
    type DataProvider,
} from 'react-admin';
import { groupFilters } from './admin/filters.js';
import { i18nProvider } from './admin/i18nProvider.js';
import { PlaygroundLayout } from './admin/PlaygroundLayout.js';
import { PlaygroundList } from './admin/PlaygroundList.js';
import { themes } from './admin/themes.js';
import { GraphqlFeatureList, graphqlFilters } from './backends/GraphqlFeatureList.js';
import { createGraphqlProvider } from './backends/graphqlServer.js';
import { hasuraSchema } from './backends/hasuraSchema.js';
import { createDataProvider } from './data/dataProvider.js';
import { Example } from './examples/Example.js';

export default { title: 'Backends' };

/** With its own router and store, a story neither inherits a filter nor leaves one behind. */
function StoryAdmin({ dataProvider, children }: { dataProvider: DataProvider; children: ReactNode }) {
    const [store] = useState(() => memoryStore());
    return (
        <TestMemoryRouter>
            <Admin
                dataProvider={dataProvider}
                i18nProvider={i18nProvider}
                layout={PlaygroundLayout}
                store={store}
                disableTelemetry
                {...themes}
            >
                {children}
            </Admin>
        </TestMemoryRouter>
    );
}

const graphql = createGraphqlProvider({ Feature: graphqlFilters });

export const JsonGraphqlServer = () => (
    <StoryAdmin dataProvider={graphql}>
        <Resource name="Feature" list={GraphqlFeatureList} icon={FeatureIcon} />
    </StoryAdmin>
);

const inferred = filtersFromSchema(hasuraSchema, 'features');

export const FromSchema = () => (
    <Example
        title="filtersFromSchema"
        note="One line reads this form’s fields, operators, choices and references from a Hasura schema."
        config={inferred}
        filter={{ name_q: 'css', baseline_eq: 'high', first_browser_id_eq: 'firefox' }}
    >
        <StackedFiltersForm config={inferred} />
    </Example>
);

const memory = createDataProvider({ groups: groupFilters });
const both = combineDataProviders(resource => (resource === 'groups' ? memory : graphql));

const MemoryGroupList = () => (
    <PlaygroundList config={groupFilters} title="Groups in memory">
        <DataTable bulkActionButtons={false}>
            <DataTable.Col source="name" />
            <DataTable.NumberCol source="feature_count" />
        </DataTable>
    </PlaygroundList>
);

/** Each list's form follows its own backend: only the groups offer "Contains" and "Match any". */
export const TwoApis = () => (
    <StoryAdmin dataProvider={both}>
        <Resource
            name="Feature"
            list={GraphqlFeatureList}
            icon={FeatureIcon}
            options={{ label: 'Features (GraphQL)' }}
        />
        <Resource
            name="groups"
            list={MemoryGroupList}
            icon={GroupIcon}
            options={{ label: 'Groups (memory)' }}
        />
    </StoryAdmin>
);
