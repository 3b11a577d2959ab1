import { Tab, Tabs } from '@mui/material';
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
import { useListContext } from 'react-admin';
import { baselines } from '../data/records.js';
import { ServerFeatureList } from './ServerFeatureList.js';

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

export const RestFeatureList = () => (
    <ServerFeatureList
        config={restFilters}
        title="Stock REST server"
        browser={{ source: 'first_browser_id', reference: 'browsers' }}
        printSent={({ meta, isPending }) =>
            meta || isPending ? stringify(meta?.sent ?? {}, { maxLength: 48 }) : 'Nothing: no row can match'
        }
        tabs={<BaselineTabs />}
        filterDefaultValues={{ baseline: 'high', chrome_version_lt: 10 }}
    />
);
