import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTypedNumber, writeTypedNumber } from '../../src/ui/i18n/typedNumbers.js';

it.each([
    ['en', ' 1,234.5\u00a0', 1234.5],
    ['en', '1 234', 1234],
    ['en', '12,34,567', 1234567],
    ['en', '−5', -5],
    ['en', '.5', 0.5],
    ['en', '1e3', 1000],
    ['en', '9007199254740993', '9007199254740993'],
    ['fr', '1\u202f234,5', 1234.5],
    ['fr', '1,500', 1.5],
    ['fr', '1.5', 1.5],
    ['fr', '0.125', 0.125],
    ['de', '1.500', 1500],
    ['de', '1.234,5', 1234.5],
    ['es', '1.500', 1500],
    ['de-CH', '1’234.5', 1234.5],
    ['ja', '１，２３４．５', 1234.5],
    ['ar', '١٬٢٣٤٫٥', 1234.5],
])('%s reads %j as %j', (locale, typed, expected) => {
    expect(readTypedNumber(typed, locale)).toBe(expected);
});

it.each([
    ['en', '1,5'],
    ['en', '0,500'],
    ['en', '1.234,5'],
    ['en', '1 2'],
    ['en', '1.2.3'],
    ['en', '12%'],
    ['en', '$5'],
    ['en', '0x10'],
    ['en', '10²'],
    ['en', '-'],
    ['fr', '1.500'],
    ['de', '1,234.5'],
])('%s refuses %j', (locale, typed) => {
    expect(readTypedNumber(typed, locale)).toBeUndefined();
});

it('reads back what Intl and the form itself write, in any locale', () => {
    const locales = fc.constantFrom(
        'en',
        'en-IN',
        'fr',
        'de',
        'de-CH',
        'es',
        'ja',
        'ar',
        'ar-EG',
        'fa',
        'pt-BR',
        'sv',
    );
    const numbers = fc.integer().map(thousandths => thousandths / 1000);
    fc.assert(
        fc.property(locales, numbers, (locale, number) => {
            expect(readTypedNumber(number.toLocaleString(locale), locale)).toBe(number);
            expect(readTypedNumber(writeTypedNumber(number, locale) as string, locale)).toBe(number);
        }),
        { seed: 1, numRuns: 500 },
    );
});
