export type { SimpleGraphqlOptions } from './dialect.js';
export { toSimpleGraphql } from './toSimpleGraphql.js';
export { withSimpleGraphqlFilters } from './withSimpleGraphqlFilters.js';
