export type { SchemaOptions } from '../../src/schema/graphql/schemaFields.js';
export type { BoolExp } from './boolExp.js';
export { toHasura } from './toHasura.js';
export { withHasuraFilters } from './withHasuraFilters.js';
