import { isBound } from '../../src/core/bounds.js';
import type { ResolvedField } from '../../src/core/fields.js';
import type { SchemaOptions } from '../../src/schema/graphql/schemaFields.js';
import type { Table } from '../../src/schema/graphql/table.js';
import type { FlatOperator } from '../../src/translate/flat/constraints.js';

/** The options of `toSimpleGraphql`. */
export interface SimpleGraphqlOptions extends SchemaOptions {
    /**
     * The suffixes of a richer server, by the operator whose meaning each one has.
     *
     * @example
     * toSimpleGraphql({ title_q: 'a' }, { suffixes: { q: '_contains' } }); // { title_contains: 'a' }
     */
    suffixes?: Partial<Record<FlatOperator, string>>;
    /** Gives the filter as one JSON string, for a server whose `filter` argument is a `String`. */
    json?: boolean;
}

/** The key under which a richer server answers an operator on a field, if it does. */
export type RicherKey = (field: ResolvedField, operator: FlatOperator) => string | undefined;

/** The stock server has a suffix for these. It takes `eq` and `inc` under the bare name of the column. */
export const hasStockSuffix = (operator: FlatOperator): boolean => operator === 'neq' || isBound(operator);

export const richerKeys =
    ({ suffixes = {} }: SimpleGraphqlOptions, table?: Table): RicherKey =>
    ({ column }, operator) => {
        const declared = suffixes[operator];
        if (declared !== undefined) {
            const key = column + declared;
            return !table?.input || table.input[key] ? key : undefined;
        }
        // A suffix that a schema spells as we do needs no declaring, unless that key is another column's name.
        const key = `${column}_${operator}`;
        const isInSchema = table?.input?.[key] && !table.row[key];
        return isInSchema && !hasStockSuffix(operator) ? key : undefined;
    };
