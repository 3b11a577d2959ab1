import { isPlainObject } from '../../src/core/options.js';
import { printJson } from '../../src/core/printJson.js';
import { nameField } from '../../src/provider/defaultSearch.js';
import type {
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withRecovery, type RecoveringAdapter } from '../../src/provider/withRecovery.js';
import type { Clause } from './clause.js';
import { hideJoins, type JoiningParams } from './hideJoins.js';
import { printJoin, relationsToJoin } from './joins.js';
import type { ClauseOptions, NestCrudOptions } from './options.js';
import { readProviderRequest } from './providerRequest.js';
import { recover } from './recover.js';
import { allOf } from './search.js';
import { toClause } from './toClause.js';
import { checkUrlLength } from './urlLength.js';

const adapter: RecoveringAdapter<Clause, ClauseOptions> = {
    send(params, clause, options): JoiningParams {
        if (!Object.keys(clause.search).length) return params;
        // Beside an `s` the server drops every other condition, so they all move into it.
        const { searches, joins, parameters } = readProviderRequest(params);
        const added = relationsToJoin(clause.joins, joins, options);
        const s = printJson(allOf([...searches, clause.search]));
        checkUrlLength(s, clause, options);
        const join = [...joins, ...added.map(relation => printJoin(relation, options))];
        const request = { ...params, filter: { q: { ...parameters, s, ...(join.length > 0 && { join }) } } };
        return added.length ? { ...request, hiddenJoins: added.map(relation => relation.path) } : request;
    },
    recover,
    isNative: (key, value) => key === 'q' && isPlainObject(value),
    // The server ignores a text under `q`.
    defaultSearch: nameField,
};

/**
 * Teaches ra-data-nestjsx-crud the filter keys, for a server on `@dataui/crud` and PostgreSQL.
 *
 * @example
 * const dataProvider = withNestCrudFilters(crudProvider(apiUrl), { fields: config, join: { author: {} } });
 */
export const withNestCrudFilters = <Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<NestCrudOptions & WrapperOptions>,
): FilteringProvider<Provider> => withRecovery(hideJoins(dataProvider), toClause, options, adapter);
