export { toSimpleGraphql } from './toSimpleGraphql.js';
export { withSimpleGraphqlFilters } from './withSimpleGraphqlFilters.js';
