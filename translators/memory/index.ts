export { toPredicate } from './toPredicate.js';
export { withMemoryFilters } from './withMemoryFilters.js';
