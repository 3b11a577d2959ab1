import type { Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import { mysql } from './mysql.js';
import type { SqlCondition, SqlOptions } from './options.js';
import { parameters } from './parameters.js';
import { postgres } from './postgres.js';
import { sqlBackend } from './sqlBackend.js';
import { sqlite } from './sqlite.js';

const DIALECTS = { postgres, mysql, sqlite };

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
    const engine = DIALECTS[dialect];
    const { bind, finish } = parameters(engine.maxParams, dialect === 'postgres' ? firstParam : undefined);
    const translate = defineTranslator(sqlBackend(engine, bind, options));
    return finish(translate(filter, options));
};
