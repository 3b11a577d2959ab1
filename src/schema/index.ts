export type { Catalog } from './catalog.js';
export { describeDatabase } from './database/describeDatabase.js';
export { describePostgrest } from './describePostgrest.js';
export { describeRecords } from './describeRecords.js';
export { describeGraphql } from './graphql/describeGraphql.js';
export { tableOptions, type TableOptions } from './tableOptions.js';
