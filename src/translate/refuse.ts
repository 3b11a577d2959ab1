import { FilterError } from '../core/errors.js';

/** What a backend cannot do, and the way out. */
export type Reason = [what: string, wayOut: string];

export const NO_CHOICE: Reason = [
    'select the rows that meet any one of several conditions',
    'Keep one of them, or require them all.',
];
export const NO_EMPTY_CHOICE: Reason = ['be asked for no rows, which is all that this selects', 'Remove it.'];
export const NO_LIST: Reason = ['compare this field with a list of values', 'Pick one value.'];
export const NO_NULL_GUARD: Reason = [
    'negate this and keep the rows where the field has no value',
    'Use the positive operator, or declare the field `nullable: false` if it always has one.',
];
export const NO_SAME_ROW: Reason = [
    'test or count related rows in this way',
    'Use a field of the relation by itself.',
];
export const NO_COUNT: Reason = ['compare this count', 'Ask whether there is any, or none.'];
export const NO_ACCENTS: Reason = ['ignore accents in this search', 'Take `ignoreAccents` off the field.'];
export const TOO_MANY_DIGITS: Reason = ['hold so many digits', 'Use fewer.'];

export const noOperator = (wayOut: string): Reason => ['answer this operator on this field', wayOut];

/** Throws "<backend> cannot <what>. <wayOut>", about one key of the filter. */
export function refuse(backend: string, key: string, what: string, wayOut = 'Change or remove it.'): never {
    throw new FilterError('unsupported', key, `${backend} cannot ${what}. ${wayOut}`);
}

export const refuseOperator = (backend: string, key: string): never =>
    refuse(backend, key, ...noOperator('Use another operator.'));
