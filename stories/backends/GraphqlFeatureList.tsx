import { Box } from '@mui/material';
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
import { QueryPanel } from '../panel/QueryPanel.js';
import { SentFilter } from './SentFilter.js';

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

const notOnPhones = { display: { xs: 'none', sm: 'table-cell' } };

export const GraphqlFeatureList = () => (
    <PlaygroundList
        config={graphqlFilters}
        title="json-graphql-server"
        aside={
            <Box>
                <SentFilter config={graphqlFilters} />
                <QueryPanel config={graphqlFilters} />
            </Box>
        }
        filters={search}
        filterDefaultValues={{ chrome_version_lt: 10 }}
    >
        <DataTable bulkActionButtons={false} rowClick={false}>
            <DataTable.Col source="name" />
            <DataTable.Col source="baseline" field={BaselineField} sx={notOnPhones} />
            <DataTable.Col source="browser_id" label="First shipped in" disableSort sx={notOnPhones}>
                <ReferenceField source="browser_id" reference="Browser" link={false} />
            </DataTable.Col>
            <DataTable.NumberCol source="chrome_version" label="Chrome" />
        </DataTable>
    </PlaygroundList>
);
