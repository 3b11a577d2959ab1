export type { NestCrudOptions } from './options.js';
export { toNestCrud } from './toNestCrud.js';
export { withNestCrudFilters } from './withNestCrudFilters.js';
