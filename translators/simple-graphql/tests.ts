import { FilterError } from '../../src/core/errors.js';
import type { ResolvedField } from '../../src/core/fields.js';
import type { Operator } from '../../src/core/operators.js';

export type Scalar = string | number | boolean | null;

/** One demand on a column. `eq_any` stands for `eq` too, until keys are chosen. */
export interface Test {
    key: string;
    field: ResolvedField;
    operator: Exclude<Operator, `${string}between` | `${string}null` | 'gte_lt' | 'within'>;
    values: Scalar[];
    /** Its key, where only a richer server has the operator. Such a test is sent as it is. */
    richer?: string;
}

export const SERVER = 'json-graphql-server';

export function refuse({ key }: Pick<Test, 'key'>, what: string): never {
    throw new FilterError('unsupported', key, `${SERVER} cannot ${what}. Change or remove it.`);
}

/** The server gives these columns the type ID, whatever they hold. */
export const isIdColumn = ({ column }: ResolvedField): boolean => /(^|_)id$/.test(column);
