import { FilterError } from '../../src/model/errors.js';
import type { ResolvedField } from '../../src/model/fields.js';

export type Scalar = string | number | boolean | null;

/** One demand on a column. `in` wants one of its values, `has` all of them, and the others take one value. */
export interface Test {
    key: string;
    field: ResolvedField;
    operator: 'in' | 'has' | 'neq' | 'gt' | 'gte' | 'lt' | 'lte';
    values: Scalar[];
}

export const SERVER = 'json-graphql-server';

export function refuse({ key }: Pick<Test, 'key'>, what: string): never {
    throw new FilterError('unsupported', key, `${SERVER} cannot ${what}. Change or remove it.`);
}

/** The server gives these columns the type ID, whatever they hold. */
export const isIdColumn = ({ column }: ResolvedField): boolean => /(^|_)id$/.test(column);
