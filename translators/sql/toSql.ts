import type { Translator } from '../../src/translate/backend.js';
import type { SqlCondition, SqlOptions, SqlTemplate } from './options.js';
import { asTemplate, withoutLists } from './parameters.js';
import { statementFor } from './statement.js';

/**
 * Translates a filter to a condition for WHERE. Values only ever travel in `params`.
 *
 * @example
 * toSql({ views_gt: 10 }); // { sql: '"views" > $1', params: [10] }
 */
export const toSql: Translator<SqlCondition, SqlOptions> = (filter, options = {}) => {
    const { condition, finish } = statementFor(options);
    return finish(condition(filter, options));
};

/**
 * The same condition, as the arguments of a tagged template such as Kysely's or Drizzle's `sql`.
 *
 * @example
 * db.selectFrom('posts').selectAll().where(sql<boolean>(...toSqlTemplate(filter, options)));
 */
export const toSqlTemplate: Translator<SqlTemplate, SqlOptions> = (filter, options = {}) => {
    const { condition, split } = statementFor(options);
    const { strings, values } = split(condition(filter, options));
    // Postgres.js would encode the text of a jsonb parameter once more.
    const asText = strings.map((text, index) =>
        index > 0 && text.startsWith('::jsonb') ? `::text${text}` : text,
    );
    return asTemplate(asText, values.map(withoutLists));
};
