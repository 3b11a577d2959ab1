export type { SqlCondition, SqlJoin, SqlOptions } from './options.js';
export { toSql } from './toSql.js';
