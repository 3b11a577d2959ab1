import fakeRestProvider from 'ra-data-fakerest';
import type { FiltersConfig } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { browsers, features, groups } from './records.js';

const provider = fakeRestProvider({ features, groups, browsers });

/** What the provider and the panel both translate with. A bare `q` looks in names. */
export const translateOptions = (config: FiltersConfig | undefined) => ({ fields: config, search: ['name'] });

export const createDataProvider = (configs: Record<string, FiltersConfig>) =>
    withMemoryFilters(provider, resource => translateOptions(configs[resource]));
