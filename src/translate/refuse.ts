import { filterError } from '../core/errors.js';
import type { RefusalKind } from '../core/refusalKinds.js';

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

const NO_OPERATOR = 'answer this operator on this field';

export const noOperator = (wayOut: string): Reason => [NO_OPERATOR, wayOut];

/** The kind of a reason that was handed on. A dialect's own reason has none. */
export function kindOf(reason: Reason, otherwise: RefusalKind): RefusalKind {
    if (reason === NO_CHOICE) return 'or';
    if (reason === NO_EMPTY_CHOICE) return 'no_rows';
    if (reason === NO_LIST) return 'list';
    if (reason === NO_NULL_GUARD) return 'negation';
    if (reason === TOO_MANY_DIGITS) return 'digits';
    return reason[0] === NO_OPERATOR ? 'operator' : otherwise;
}

/** Throws "<backend> cannot <what>. <wayOut>", about one key of the filter. `kind` picks what a user is told. */
export function refuse(
    backend: string,
    key: string,
    kind: RefusalKind,
    what: string,
    wayOut = 'Change or remove it.',
): never {
    throw filterError('unsupported', key, `${backend} cannot ${what}. ${wayOut}`, kind);
}

export const refuseOperator = (backend: string, key: string): never =>
    refuse(backend, key, 'operator', ...noOperator('Use another operator.'));
