import { readNumber } from '../../core/numbers.js';
import { isOperator } from '../../core/operators.js';
import { isPlainObject } from '../../core/options.js';
import { shapeOf, takesValue } from '../config/operators.js';
import { cleanText } from '../i18n/typedCharacters.js';
import { readTypedNumber } from '../i18n/typedNumbers.js';
import { readListedNumber } from '../paste/numberLists.js';
import type { Row } from './items.js';

export function isEmpty(value: unknown): boolean {
    if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isEmpty);
    return value == null || value === '';
}

/** Whether list state would hold the same for both. It is kept as JSON, where a Date is its text. */
export const isSame = (first: unknown, second: unknown): boolean =>
    JSON.stringify(first) === JSON.stringify(second);

/** Whether the row's numbers are typed as text, in the app's locale. */
export const takesTypedNumbers = ({ definition, operator }: Row): boolean =>
    definition.type === 'number' && !definition.built?.picker && isOperator(operator.value);

/** A typed number that was understood is no longer text, unless it has more digits than a double holds. */
export const isUnreadNumber = (value: unknown): boolean =>
    typeof value === 'string' && readNumber(value) !== value;

/** Whether the numbers that people mean on this field have no fractions. */
export const isWhole = ({ definition }: Pick<Row, 'definition'>): boolean =>
    !!definition.integer && !definition.scale;

/** The row with what the user entered as its value. A stored row that was not edited stays as it is. */
export function enterValue(row: Row, entered: unknown, locale: string): Row {
    const isUntouched = row.origin && (isSame(entered, row.value) || !takesValue(row.operator));
    if (isUntouched) return row;
    const value = takesValue(row.operator) ? fitShape(clean(entered, row, locale), row) : true;
    return { ...row, value, origin: undefined, problem: undefined };
}

/** A value as it was meant. What is empty becomes null, and text that is no clear number stays as it is. */
function clean(value: unknown, row: Row, locale: string): unknown {
    if (Array.isArray(value)) return Array.from(value, item => clean(item, row, locale));
    if (isPlainObject(value)) {
        const parts = Object.entries(value).map(([name, part]) => [name, clean(part, row, locale)]);
        return Object.fromEntries(parts);
    }
    if (typeof value !== 'string') return value ?? null;

    const text = row.definition.built?.picker ? value : cleanText(value);
    if (!text) return null;
    if (!takesTypedNumbers(row)) return text;
    const isListItem = shapeOf(row.operator.value) === 'multiple';
    const number = isListItem ? readListedNumber(text, locale, isWhole(row)) : readTypedNumber(text, locale);
    return number ?? text;
}

/** A list loses its repeated and empty items, and a range gains the end that was never touched. */
function fitShape(value: unknown, { operator }: Row): unknown {
    if (!Array.isArray(value)) return value;
    const shape = shapeOf(operator.value);
    if (shape === 'multiple') return [...new Set(value)].filter(item => item !== null);
    return shape === 'range' && value.length === 1 ? [value[0], null] : value;
}
