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
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { baselines } from '../data/records.js';
import { ServerFeatureList } from './ServerFeatureList.js';

/** The config asks for every operator. The form offers those that the server can answer. */
export const graphqlFilters: FiltersConfig = {
    name: textFilter({ operators: 'all' }),
    baseline: choicesFilter({ choices: baselines }),
    baseline_low_date: dateFilter({ operators: 'all', label: 'Newly available' }),
    chrome_version: numberFilter({ operators: 'all' }),
    browser_id: referenceFilter({ reference: 'Browser', label: 'First shipped in' }),
    discouraged: booleanFilter(),
};

export const GraphqlFeatureList = () => (
    <ServerFeatureList
        config={graphqlFilters}
        title="json-graphql-server"
        browser={{ source: 'browser_id', reference: 'Browser' }}
        // The wrapper passes a bare `q` on as it is.
        printSent={({ filterValues: { q, ...keys } }) =>
            stringify({ q, ...toSimpleGraphql(keys, { fields: graphqlFilters }) }, { maxLength: 48 })
        }
        filterDefaultValues={{ chrome_version_lt: 10 }}
    />
);
