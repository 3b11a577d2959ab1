import FeatureIcon from '@mui/icons-material/ExtensionOutlined';
import GroupIcon from '@mui/icons-material/FolderOutlined';
import { StackedFiltersForm } from 'ra-stacked-filters';
import { filtersFromSchema } from 'ra-stacked-filters/graphql';
import { combineDataProviders, DataTable, Resource } from 'react-admin';
import { groupFilters } from './admin/filters.js';
import { PlaygroundList } from './admin/PlaygroundList.js';
import { DatabaseAdmin } from './backends/DatabaseAdmin.js';
import { GraphqlFeatureList, graphqlFilters } from './backends/GraphqlFeatureList.js';
import { createGraphqlProvider } from './backends/graphqlServer.js';
import { hasuraSchema } from './backends/hasuraSchema.js';
import { RestFeatureList, restFilters } from './backends/RestFeatureList.js';
import { createRestProvider } from './backends/restServer.js';
import { StoryAdmin } from './backends/StoryAdmin.js';
import { createDataProvider } from './data/dataProvider.js';
import { Example } from './examples/Example.js';

export default { title: 'Backends' };

export const FromDatabase = () => <DatabaseAdmin />;

const rest = createRestProvider(restFilters);

export const StockRestServer = () => (
    <StoryAdmin
        dataProvider={rest}
        note="FakeRest runs in this page, behind ra-data-simple-rest. The app’s tabs, its search box and the stacked filters all hold, in one request."
    >
        <Resource name="features" list={RestFeatureList} icon={FeatureIcon} />
    </StoryAdmin>
);

const graphql = createGraphqlProvider({ Feature: graphqlFilters });

export const JsonGraphqlServer = () => (
    <StoryAdmin
        dataProvider={graphql}
        note="The real server runs in this page. The form offers only what it can answer, so names have no “Contains”."
    >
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

export const TwoApis = () => (
    <StoryAdmin
        dataProvider={both}
        note="Two APIs in one admin. Each form follows its own backend: only the list in memory offers “Contains” and “Add group”."
    >
        <Resource
            name="Feature"
            list={GraphqlFeatureList}
            icon={FeatureIcon}
            options={{ label: 'GraphQL' }}
        />
        <Resource name="groups" list={MemoryGroupList} icon={GroupIcon} options={{ label: 'In memory' }} />
    </StoryAdmin>
);
