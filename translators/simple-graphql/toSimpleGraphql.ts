import type { Filter } from '../../src/core/options.js';
import { parseFilter } from '../../src/core/parseFilter.js';
import { translateTree } from '../../src/translate/translateTree.js';
import { withSchema } from '../../src/schema/graphql/schemaFields.js';
import { backend } from './backend.js';
import { richerKeys, type SimpleGraphqlOptions } from './dialect.js';
import { filterObject } from './filterObject.js';

/**
 * Translates a filter to the `filter` argument of json-graphql-server. What that server cannot answer exactly,
 * such as a text search on one field, is `unsupported`, unless `suffixes` or `schema` show a richer server.
 *
 * @example
 * toSimpleGraphql({ views_between: [10, 20] }); // { views_gte: 10, views_lte: 20 }
 */
export function toSimpleGraphql(filter: Filter, options: SimpleGraphqlOptions & { json: true }): string;
export function toSimpleGraphql(filter: Filter, options?: SimpleGraphqlOptions & { json?: false }): Filter;
export function toSimpleGraphql(filter: Filter, options?: SimpleGraphqlOptions): Filter | string;
export function toSimpleGraphql(filter: Filter, given: SimpleGraphqlOptions = {}): Filter | string {
    const options = withSchema(given, 'filter');
    const richerKey = richerKeys(options, options.schemaTable);
    const constraints = translateTree(parseFilter(filter, options), backend(richerKey), options);
    const query = filterObject(constraints, richerKey, options.schemaTable?.input);
    return options.json ? JSON.stringify(query) : query;
}
