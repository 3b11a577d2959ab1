import { printJson } from '../../src/core/printJson.js';
import type { Translator } from '../../src/translate/backend.js';
import { printJoin, relationsToJoin } from './joins.js';
import type { NestCrudOptions } from './options.js';
import { toClause } from './toClause.js';
import { checkUrlLength } from './urlLength.js';

type Pair = [name: string, value: string];

/**
 * Translates a filter to the query parameters of a NestJS CRUD request: `s`, and a `join` for each relation that
 * it needs. The server ignores `filter` and `or` beside an `s`.
 *
 * @example
 * toNestCrud({ views_gt: 10 }); // [['s', '{"views":{"$gt":10}}']]
 */
export const toNestCrud: Translator<[name: string, value: string][], NestCrudOptions> = (
    filter,
    options = {},
) => {
    const clause = toClause(filter, options);
    const relations = relationsToJoin(clause.joins, [], options);
    if (!Object.keys(clause.search).length) return [];
    const s = printJson(clause.search);
    checkUrlLength(s, clause, options);
    return [['s', s], ...relations.map((relation): Pair => ['join', printJoin(relation, options)])];
};
