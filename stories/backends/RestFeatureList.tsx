import { Box, Card, Tab, Tabs } from '@mui/material';
import stringify from 'json-stringify-pretty-compact';
import {
    booleanFilter,
    choicesFilter,
    dateFilter,
    numberFilter,
    referenceFilter,
    textFilter,
    type FiltersConfig,
} from 'ra-stacked-filters';
import { DataTable, ReferenceField, SearchInput, useListContext } from 'react-admin';
import { BaselineField } from '../admin/featureFields.js';
import { PlaygroundList } from '../admin/PlaygroundList.js';
import { baselines } from '../data/records.js';
import { OutputSection } from '../panel/OutputSection.js';
import { QueryPanel } from '../panel/QueryPanel.js';

export const restFilters: FiltersConfig = {
    name: textFilter({ operators: 'all', nullable: false }),
    baseline: choicesFilter({ choices: baselines, nullable: false }),
    baseline_low_date: dateFilter({ operators: 'all', label: 'Newly available' }),
    chrome_version: numberFilter({ operators: 'all', integer: true }),
    first_browser_id: referenceFilter({ reference: 'browsers', label: 'First shipped in' }),
    discouraged: booleanFilter({ nullable: false }),
};

/** The app's own tabs, which set the bare key `baseline` and know nothing of stacked filters. */
function BaselineTabs() {
    const { filterValues, displayedFilters, setFilters } = useListContext();
    const current = baselines.find(({ id }) => id === filterValues.baseline)?.id ?? '';
    return (
        <Tabs
            aria-label="Baseline"
            variant="scrollable"
            value={current}
            onChange={(_event, baseline) => setFilters({ ...filterValues, baseline }, displayedFilters)}
            sx={{ borderBottom: 1, borderColor: 'divider', '& .MuiTab-root': { textTransform: 'none' } }}
        >
            <Tab value="" label="All" />
            {baselines.map(({ id, name }) => (
                <Tab key={id} value={id} label={name} />
            ))}
        </Tabs>
    );
}

function SentParams() {
    const { meta, isPending } = useListContext();
    const print = () =>
        meta || isPending ? stringify(meta?.sent ?? {}, { maxLength: 48 }) : 'Nothing: no row can match';
    return (
        <Card sx={{ mt: { md: 2 }, mb: { xs: 2, md: 0 }, '& section': { border: 0 } }}>
            <OutputSection
                output={{ title: 'Sent to the server', origin: 'filter', print, open: true }}
                filter={{}}
                options={{}}
            />
        </Card>
    );
}

const search = [<SearchInput key="q" source="q" alwaysOn />];

const notOnPhones = { display: { xs: 'none', sm: 'table-cell' } };

export const RestFeatureList = () => (
    <PlaygroundList
        config={restFilters}
        title="Stock REST server"
        aside={
            <Box>
                <SentParams />
                <QueryPanel config={restFilters} />
            </Box>
        }
        filters={search}
        tabs={<BaselineTabs />}
        filterDefaultValues={{ baseline: 'high', chrome_version_lt: 10 }}
    >
        <DataTable bulkActionButtons={false} rowClick={false}>
            <DataTable.Col source="name" />
            <DataTable.Col source="baseline" field={BaselineField} sx={notOnPhones} />
            <DataTable.Col source="first_browser_id" label="First shipped in" disableSort sx={notOnPhones}>
                <ReferenceField source="first_browser_id" reference="browsers" link={false} />
            </DataTable.Col>
            <DataTable.NumberCol source="chrome_version" label="Chrome" />
        </DataTable>
    </PlaygroundList>
);
