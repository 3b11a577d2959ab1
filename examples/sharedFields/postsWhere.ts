import { toSql, type SqlCondition } from 'ra-stacked-filters/sql';
import type { Filter } from 'ra-stacked-filters/translators';
import { postFields } from './postFields.js';

export const postsWhere = (filter: Filter): SqlCondition =>
    toSql(filter, { fields: postFields, strict: true, timeZone: 'Europe/Berlin' });
