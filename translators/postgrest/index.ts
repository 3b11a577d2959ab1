export type { PostgrestOptions } from './options.js';
export { toPostgrest } from './toPostgrest.js';
export { withPostgrestFilters } from './withPostgrestFilters.js';
