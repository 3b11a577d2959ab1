import type { ResolvedField } from '../../src/core/fields.js';
import type { SchemaOptions } from '../../src/schema/graphql/schemaFields.js';
import type { Table } from '../../src/schema/graphql/table.js';
import type { Test } from './tests.js';

/** The options of `toSimpleGraphql`. */
export interface SimpleGraphqlOptions extends SchemaOptions {
    /**
     * The suffixes of a richer server, by the operator whose meaning each one has.
     *
     * @example
     * toSimpleGraphql({ title_q: 'a' }, { suffixes: { q: '_contains' } }); // { title_contains: 'a' }
     */
    suffixes?: Partial<Record<Test['operator'], string>>;
    /** Gives the filter as one JSON string, for a server whose `filter` argument is a `String`. */
    json?: boolean;
}

/** The key under which a richer server answers an operator on a field, if it does. */
export type RicherKey = (field: ResolvedField, operator: Test['operator']) => string | undefined;

export const richerKeys =
    ({ suffixes = {} }: SimpleGraphqlOptions, table?: Table): RicherKey =>
    ({ column }, operator) => {
        const declared = suffixes[operator];
        const key = column + (declared ?? `_${operator}`);
        // A schema declares the suffixes that it spells as we do, unless the key is another column's name.
        const isOffered = table?.input
            ? table.input[key] &&
              (declared !== undefined || (!table.row[key] && !/^(neq|[gl]te?)$/.test(operator)))
            : declared !== undefined;
        return isOffered ? key : undefined;
    };
