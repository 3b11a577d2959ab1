export { createHql, hql, hql as default, type HqlOptions } from './hql.js';
