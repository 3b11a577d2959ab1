import { HttpLink } from '@apollo/client';
import JsonGraphqlServer from 'json-graphql-server';
import buildGraphQLProvider from 'ra-data-graphql-simple';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import type { FiltersConfig } from 'ra-stacked-filters';
import { browsers, features } from '../data/records.js';

// The server takes `browser_id` for a key into `browsers`, by its name.
const data = {
    features: features.map(feature => ({
        id: feature.id,
        name: feature.name,
        baseline: feature.baseline,
        baseline_low_date: feature.baseline_low_date,
        chrome_version: feature.chrome_version,
        discouraged: feature.discouraged,
        browser_id: feature.first_browser_id,
    })),
    browsers,
};

/** The real ra-data-graphql-simple on the real json-graphql-server, which runs in the page. */
export function createGraphqlProvider(configs: Record<string, FiltersConfig>) {
    const handle = JsonGraphqlServer({ data, url: '/graphql' }).getHandler();
    const link = new HttpLink({
        async fetch(url, request) {
            const { body, ...init } = await handle(url, request);
            return new Response(body, init);
        },
    });
    const provider = buildGraphQLProvider({ clientOptions: { link } });
    return withSimpleGraphqlFilters(provider, resource => ({ fields: configs[resource] }));
}
