import type { DataProvider } from 'react-admin';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import type { WrapperOptions } from 'ra-stacked-filters/translators';

// The provider reads the whole collection for each page, so ask for one page only.
const clientFallback = { pageSize: 100_000 };

export const withFirebaseFilters = (firebase: DataProvider, options: Record<string, WrapperOptions>) =>
    withMemoryFilters(firebase, resource => resource in options && { ...options[resource], clientFallback });
