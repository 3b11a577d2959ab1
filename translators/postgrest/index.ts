export { toPostgrest, type PostgrestOptions } from './toPostgrest.js';
export { withPostgrestFilters } from './withPostgrestFilters.js';
