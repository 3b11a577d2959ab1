import {
    booleanFilter,
    choicesFilter,
    dateFilter,
    numberFilter,
    referenceFilter,
    textFilter,
    type FiltersConfig,
} from 'ra-stacked-filters';
import { DataTable, ReferenceField, SearchInput } from 'react-admin';
import { BaselineField } from '../admin/featureFields.js';
import { PlaygroundList } from '../admin/PlaygroundList.js';
import { baselines } from '../data/records.js';

/** The config asks for every operator. The form offers those that the server can answer. */
export const graphqlFilters: FiltersConfig = {
    name: textFilter({ operators: 'all' }),
    baseline: choicesFilter({ choices: baselines }),
    baseline_low_date: dateFilter({ operators: 'all', label: 'Newly available' }),
    chrome_version: numberFilter({ operators: 'all' }),
    browser_id: referenceFilter({ reference: 'Browser', label: 'First shipped in' }),
    discouraged: booleanFilter(),
};

// The server's own `q` looks in every column.
const search = [<SearchInput key="q" source="q" alwaysOn />];

export const GraphqlFeatureList = () => (
    <PlaygroundList
        config={graphqlFilters}
        title="Features on json-graphql-server"
        filters={search}
        filterDefaultValues={{ chrome_version_lt: 10 }}
    >
        <DataTable bulkActionButtons={false} rowClick={false}>
            <DataTable.Col source="name" />
            <DataTable.Col source="baseline" field={BaselineField} />
            <DataTable.NumberCol source="chrome_version" label="Chrome" />
            <DataTable.Col source="browser_id" label="First shipped in" disableSort>
                <ReferenceField source="browser_id" reference="Browser" link={false} />
            </DataTable.Col>
        </DataTable>
    </PlaygroundList>
);
