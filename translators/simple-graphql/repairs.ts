import { passes } from '../../src/core/bounds.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { isTemporal } from '../../src/core/fieldTypes.js';
import type { Constraint, Scalar } from '../../src/translate/flat/constraints.js';
import { isBoundConstraint } from '../../src/translate/flat/mergeConstraints.js';
import { cannot, isIdColumn } from './server.js';

/** The constraints on one column, changed so that the provider and the server do not misread them. */
export const repaired = (column: Constraint[]): Constraint[] =>
    withOneKeyForBlanks(withNullGuard(column.flatMap(withoutRounding)));

/** "Neither NULL nor ''" would need `_neq` twice. Any other text is above ''. */
function withOneKeyForBlanks(column: Constraint[]): Constraint[] {
    const blanks = column.filter(
        ({ field, operator, values: [value] }) =>
            field.type === 'text' && operator === 'neq' && (value ?? '') === '',
    );
    if (blanks.length < 2) return column;
    return [...column.filter(each => !blanks.includes(each)), { ...blanks[0], operator: 'gt', values: [''] }];
}

const mayBeInt = (field: ResolvedField): boolean =>
    field.integer !== false && field.type !== 'text' && !isTemporal(field) && !isIdColumn(field);

/** The provider reads an Int with `parseInt`, which makes 10 of 10.7, and 1 of 1e21. */
function isCutAsInt(value: Scalar): boolean {
    const number = Number(value);
    return !Number.isNaN(number) && (!Number.isInteger(number) || Math.abs(number) >= 1e21);
}

/** A value under a bare key is cut if its column is an Int. Bounds are not: they are exact, or else an error. */
function withoutRounding(constraint: Constraint): Constraint[] {
    const { field, operator, values } = constraint;
    if (!mayBeInt(field) || !values.some(isCutAsInt)) return [constraint];
    if (operator === 'inc')
        cannot(constraint, 'setup', 'look for a fraction here', 'Declare the field `integer: false`.');
    if (operator !== 'eq_any' || values.length > 1) return [constraint];
    return [
        { ...constraint, operator: 'gte' },
        { ...constraint, operator: 'lte' },
    ];
}

/** Adds "is not NULL" where the server would let NULL pass. */
function withNullGuard(column: Constraint[]): Constraint[] {
    const [first] = column;
    if (!first || first.field.nullable === false || !letsNullPass(column)) return column;
    return [...column, { ...first, operator: 'neq', values: [null] }];
}

/** The server takes NULL for 0, or for the start of 1970. */
function letsNullPass(column: Constraint[]): boolean {
    const [first] = column;
    const { type } = first.field;

    function asNumber(value: Scalar): number {
        const isTime = type === 'datetime' || (!type && Number.isNaN(Number(value)));
        return isTime ? Date.parse(String(value)) : Number(value);
    }

    if (first.operator === 'eq_any') return type === 'datetime' && asNumber(first.values[0]) === 0;
    if (!isBoundConstraint(first)) return false;
    return column
        .filter(isBoundConstraint)
        .every(({ operator, values }) => passes(0, operator, asNumber(values[0])));
}
