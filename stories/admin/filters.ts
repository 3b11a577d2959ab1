import {
    booleanFilter,
    choicesArrayFilter,
    choicesFilter,
    dateFilter,
    dateTimeFilter,
    numberFilter,
    referenceArrayFilter,
    referenceFilter,
    textFilter,
    type FiltersConfig,
} from 'ra-stacked-filters';
import { baselines, browsers } from '../data/records.js';

const sort = { field: 'name', order: 'ASC' } as const;

export const featureFilters: FiltersConfig = {
    name: textFilter({ operators: 'all', nullable: false }),
    description: textFilter({ operators: ['q', 'nq'], nullable: false }),
    baseline: choicesFilter({ choices: baselines, nullable: false }),
    baseline_low_date: dateFilter({ operators: 'all', storage: 'date' }),
    baseline_high_date: dateFilter({ operators: 'all', storage: 'date' }),
    group_ids: referenceArrayFilter({ reference: 'groups', sort, perPage: 200, operators: 'all' }),
    browser_ids: choicesArrayFilter({ choices: browsers }),
    chrome_version: numberFilter({ operators: 'all', integer: true }),
    firefox_version: numberFilter({ operators: 'all' }),
    safari_version: numberFilter({ operators: 'all' }),
    first_browser_id: referenceFilter({ reference: 'browsers', sort }),
    first_shipped_at: dateTimeFilter({ operators: 'all' }),
    discouraged: booleanFilter({ nullable: false }),
};

export const groupFilters: FiltersConfig = {
    name: textFilter({ nullable: false }),
    parent_id: referenceFilter({ reference: 'groups', sort, perPage: 200, operators: 'all' }),
    feature_count: numberFilter({ integer: true, nullable: false }),
};

export const browserFilters: FiltersConfig = {
    name: textFilter({ nullable: false }),
    latest_release_date: dateFilter({ nullable: false, storage: 'date' }),
    feature_count: numberFilter({ integer: true, nullable: false }),
};
