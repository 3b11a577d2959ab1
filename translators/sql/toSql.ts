import { FilterError } from '../../src/core/errors.js';
import type { Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import { mysql } from './mysql.js';
import type { SqlCondition, SqlOptions } from './options.js';
import { postgres } from './postgres.js';
import { sqlBackend } from './sqlBackend.js';
import { sqlite } from './sqlite.js';

const DIALECTS = { postgres, mysql, sqlite };

// SQLite takes 32,766 and the others 65,535. The rest are left to the caller's own query.
const MAX_PARAMS = 32_000;

/**
 * Translates a filter to a condition for WHERE. Values only ever travel in `params`.
 *
 * @example
 * toSql({ views_gt: 10 }); // { sql: '"views" > $1', params: [10] }
 */
export const toSql: Translator<SqlCondition, SqlOptions> = (filter, options = {}) => {
    const { dialect = 'postgres', firstParam = 1 } = options;
    if (!Object.hasOwn(DIALECTS, dialect) || !Number.isInteger(firstParam) || firstParam < 1) {
        throw new TypeError('`dialect` is postgres, mysql or sqlite, and `firstParam` a positive integer.');
    }
    const params: unknown[] = [];
    function bind(value: unknown): string {
        params.push(value);
        if (params.length > MAX_PARAMS) {
            throw new FilterError('too_large', '', `more than ${MAX_PARAMS} parameters. Use fewer.`);
        }
        return dialect === 'postgres' ? `$${firstParam + params.length - 1}` : '?';
    }
    const translate = defineTranslator(sqlBackend(DIALECTS[dialect], bind, options));
    return { sql: translate(filter, options), params };
};
