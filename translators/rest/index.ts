export type { CriteriaOptions, Criterion } from './criteria.js';
export { fromCriteria } from './fromCriteria.js';
export { toCriteria } from './toCriteria.js';
export { withCriteriaFilters } from './withCriteriaFilters.js';
