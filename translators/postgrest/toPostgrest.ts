import type { Translator } from '../../src/translate/backend.js';
import type { Pair } from './clause.js';
import { noRow } from './noRow.js';
import type { PostgrestOptions } from './options.js';
import { NO_ROW, toClause } from './toClause.js';
import { checkUrlLength } from './urlLength.js';

/**
 * Translates a filter to the query parameters of a PostgREST request. A name can occur more than once.
 *
 * @example
 * new URLSearchParams(toPostgrest({ views_gt: 10 })).toString(); // 'views=gt.10'
 */
export const toPostgrest: Translator<[name: string, value: string][], PostgrestOptions> = (
    filter,
    options = {},
) => {
    const translated = toClause(filter, options);
    const clause = translated === NO_ROW ? noRow(filter, options) : translated;
    const { select } = options;
    const { embeds } = clause;
    const columns: Pair[] = select || embeds.length ? [['select', [select || '*', ...embeds].join()]] : [];
    const pairs = [...columns, ...clause.pairs, ...clause.embedded];
    checkUrlLength(pairs, clause, options);
    return pairs;
};
