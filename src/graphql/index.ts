export { filtersFromSchema, type FiltersFromSchemaOptions } from './filtersFromSchema.js';
