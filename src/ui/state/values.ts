import { shapeOf, takesValue } from '../config/operators.js';
import { readTypedNumber, writeTypedNumber } from '../i18n/typedNumbers.js';
import { FilterError } from '../../core/errors.js';
import type { ResolvedField } from '../../core/fields.js';
import { checkLimit } from '../../core/limits.js';
import { meaningOf } from '../../core/meanings.js';
import { isOperator } from '../../core/operators.js';
import { isPlainObject } from '../../core/options.js';
import type { Problem, Row } from './items.js';

export function isEmpty(value: unknown): boolean {
    if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isEmpty);
    return value == null || value === '';
}

/** Text as it was meant: composed, with plain spaces, and with nothing invisible at its ends. */
const cleanText = (text: string): string =>
    text
        .normalize('NFC')
        .replace(/[\u00a0\u2007\u202f]/g, ' ')
        .replace(/^[\s\u200b\u200e\u200f]+|(?<![\s\u200b\u200e\u200f])[\s\u200b\u200e\u200f]+$/g, '');

/** The row with what the user entered as its value, cleaned, and with the problem that it has, if any. */
export function enterValue(row: Row, entered: unknown, locale: string): Row {
    const { definition, operator } = row;
    const shape = shapeOf(operator.value);
    let problem: Problem | undefined;

    function clean(value: unknown): unknown {
        if (Array.isArray(value)) return Array.from(value, clean);
        if (isPlainObject(value)) {
            return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, clean(part)]));
        }
        if (typeof value !== 'string') return value ?? null;
        const text = definition.built?.picker ? value : cleanText(value);
        // A date input takes a year typed as 24 for the year 0024.
        if (definition.type?.startsWith('date') && text[0] === '0') problem ??= { text: 'errors.date' };
        if (
            !text ||
            definition.type !== 'number' ||
            definition.built?.picker ||
            !isOperator(operator.value)
        ) {
            return text || null;
        }
        const number = readTypedNumber(text, locale, shape === 'multiple');
        if (number !== undefined) return number;
        const example = String(writeTypedNumber(1234.5, locale));
        problem ??= { text: 'errors.number', args: { value: text, example } };
        return value;
    }

    let value = takesValue(operator) ? clean(entered) : true;
    if (Array.isArray(value)) {
        if (shape === 'multiple') value = [...new Set(value)].filter(item => item !== null);
        else if (shape === 'range' && value.length === 1) value = [value[0], null];
    }
    const cleaned = { ...row, value, origin: undefined };
    if (isEmpty(value)) problem = { text: 'errors.required' };
    return { ...cleaned, problem: problem ?? valueProblem(cleaned) ?? rangeProblem(cleaned) };
}

/** What the model has against a row's value. An app's own suffix or untyped input is the app's to judge. */
export function valueProblem(row: Row): Problem | undefined {
    const { definition, operator, value } = row;
    if (!isOperator(operator.value) || (operator.input && !definition.type)) return undefined;
    try {
        if (Array.isArray(value)) checkLimit('list items', value.length, '');
        meaningOf(operator.value, value, { key: '', field: definition as ResolvedField, options: {} });
        return undefined;
    } catch (error) {
        if (!(error instanceof FilterError)) throw error;
        if (error.code === 'too_large') return { text: 'errors.too_large' };
        if (error.code !== 'invalid_value') return undefined;
        if (operator.value === 'within') return { text: 'errors.days' };
        return { text: definition.type?.startsWith('date') ? 'errors.date' : 'errors.invalid' };
    }
}

function rangeProblem({ definition: { type }, operator, value }: Row): Problem | undefined {
    if (shapeOf(operator.value) !== 'range' || !Array.isArray(value)) return undefined;
    const [from, to] = value as unknown[];
    if (from === null || to === null) return undefined;
    // Other text follows the backend's collation. A day includes its own times, hence the cut.
    const isReversed = type?.startsWith('date')
        ? String(from).slice(0, String(to).length) > String(to) && typeof from === 'string'
        : (type === 'number' || typeof from === 'number') && Number(from) > Number(to);
    return isReversed ? { text: 'errors.reversed' } : undefined;
}
