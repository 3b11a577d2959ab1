import { filterError } from '../../src/core/errors.js';
import { isIdentifier, isTextual } from '../../src/core/fieldTypes.js';
import { plainDigits } from '../../src/core/numbers.js';
import { isLongNumber } from '../../src/translate/precision.js';
import { anyOf, type Subject } from './dialect.js';

// MySQL and SQLite convert between text and numbers without a word, so a value's own type matters to both.

/** The value as a driver should bind it. `decimals` is how many the engine can compare. */
export function operand(subject: Subject, value: unknown, decimals: number): unknown {
    if (isLongNumber(subject, value) && value.split('.')[1]?.length > decimals) {
        throw filterError(
            'unsupported',
            subject.key,
            'the database would round this. Use fewer digits.',
            'digits',
        );
    }
    if (typeof value === 'boolean') return value ? 1 : 0;
    if (typeof value !== 'number') return value;
    // Past 2^53, a double is not quite the integer that it prints as.
    const needsDigits = isTextual(subject.field) || Math.abs(value) >= 2 ** 53;
    return needsDigits ? plainDigits(String(value)) : value;
}

/** The values as a JSON array. A column may keep ids as numbers or as text, so there they come both ways. */
export function jsonLists(subject: Subject, values: unknown[]): string[] {
    const isNumericId = (value: unknown) =>
        isIdentifier(subject.field) && plainDigits(String(value)) === String(value);
    const asJson = (value: unknown) =>
        isLongNumber(subject, value) || typeof value === 'bigint' ? String(value) : JSON.stringify(value);
    const asNumbers = values.map(value => (isNumericId(value) ? String(value) : asJson(value)));
    const asTexts = values.map(value => (isNumericId(value) ? `"${value}"` : asJson(value)));
    return [`[${asNumbers.join(',')}]`, `[${asTexts.join(',')}]`];
}

/** The test holds for one of these spellings of a list. */
export const anySpelling = (lists: string[], test: (list: string) => string): string =>
    anyOf([...new Set(lists)].map(test));

/** A JSON path in which each key is quoted, so that it is neither an index nor a wildcard. */
export const pathTo = (keys: string[]): string => ['$', ...keys.map(key => JSON.stringify(key))].join('.');
