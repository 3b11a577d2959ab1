import type { Filter } from '../../src/core/options.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import type { Dialect } from './dialect.js';
import { mysql } from './mysql.js';
import type { SqlCondition, SqlOptions } from './options.js';
import { parameters, withoutLists, type Parameters } from './parameters.js';
import { postgres } from './postgres.js';
import { sqlBackend } from './sqlBackend.js';
import { sqlite } from './sqlite.js';

const DIALECTS = { postgres, mysql, sqlite };

/** SQL that is being written, with a mark for each value. */
export interface Statement extends Pick<Parameters, 'split'> {
    engine: Dialect;
    /** A filter as a condition. Several can share the statement, each under options of its own. */
    condition: (filter: Filter, options: SqlOptions) => string;
    /** Turns the marks into placeholders, and lists their values. */
    finish: (marked: string) => SqlCondition;
}

export function statementFor({ dialect = 'postgres', firstParam = 1, placeholders }: SqlOptions): Statement {
    if (!Object.hasOwn(DIALECTS, dialect) || !Number.isInteger(firstParam) || firstParam < 1) {
        throw new TypeError('`dialect` is postgres, mysql or sqlite, and `firstParam` a positive integer.');
    }
    if (placeholders !== undefined && placeholders !== '?') {
        throw new TypeError("`placeholders` is '?', or left out for those of the dialect.");
    }
    const engine = DIALECTS[dialect];
    const { bind, numbered, split } = parameters(engine.maxParams);

    function finish(marked: string): SqlCondition {
        if (engine === postgres && !placeholders) return numbered(marked, firstParam);
        const { strings, values } = split(marked);
        if (engine !== postgres) return { sql: strings.join('?'), params: values };
        // Knex numbers every `?` that has no backslash, even in a name or as an operator of jsonb.
        const sql = strings.map(text => text.replaceAll('?', '\\?')).join('?');
        return { sql, params: values.map(withoutLists) };
    }

    return {
        engine,
        split,
        finish,
        condition: (filter, options) => defineTranslator(sqlBackend(engine, bind, options))(filter, options),
    };
}
