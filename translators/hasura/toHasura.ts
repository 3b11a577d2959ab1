import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { withSchema, type SchemaOptions } from '../../src/schema/graphql/schemaFields.js';
import type { Translator } from '../../src/translate/backend.js';
import { translateTree } from '../../src/translate/translateTree.js';
import { hasura } from './backend.js';
import type { BoolExp } from './boolExp.js';

export interface Translation {
    where: BoolExp;
    /** Those that `where` was made of, with the values that it has. */
    conditions: SerializedCondition[];
}

export function translate(filter: Filter, given: SchemaOptions = {}): Translation {
    const options = withSchema(given, 'where');
    const conditions: SerializedCondition[] = [];
    const where = translateTree(
        parseMeaning(filter, options),
        hasura(options.schemaTable, conditions),
        options,
    );
    return { where, conditions };
}

/**
 * Translates a filter to a Hasura `bool_exp`. Given `schema` and `resource`, it needs no `fields`.
 *
 * @example
 * toHasura({ views_gt: 10 }); // { views: { _gt: 10 } }
 */
export const toHasura: Translator<BoolExp, SchemaOptions> = (filter, options) =>
    translate(filter, options).where;
