import type { Storing } from '../../src/core/columns/storedTree.js';
import { isUnsupported } from '../../src/core/errors.js';
import type { Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { translateTree } from '../../src/translate/translateTree.js';
import { withSchema } from '../../src/schema/graphql/schemaFields.js';
import { backend } from './backend.js';
import { daysOrInstants } from './days.js';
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
    const { schemaTable: table, suffixes, json } = options;
    const richerKey = richerKeys(options, table);
    const tree = parseMeaning(filter, options);

    function write(days?: Storing['days']): Filter {
        const constraints = translateTree(tree, { ...backend(richerKey, options), days }, options);
        return filterObject(constraints, richerKey, table?.input);
    }

    /** Only ranges suit days and instants alike. What they cannot say is sent as days, as its field declares. */
    function writeForAnyColumn(): Filter {
        try {
            return write(daysOrInstants);
        } catch (error) {
            if (!isUnsupported(error)) throw error;
            return write();
        }
    }

    // A schema tells days from instants, and how a richer server reads a time is not known.
    const query = table || suffixes ? write() : writeForAnyColumn();
    return json ? JSON.stringify(query) : query;
}
