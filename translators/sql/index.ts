export type { SqlCondition, SqlJoin, SqlListOptions, SqlOptions } from './options.js';
export { toSql, toSqlTemplate } from './toSql.js';
export { toSqlList } from './toSqlList.js';
