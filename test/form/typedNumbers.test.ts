import fc from 'fast-check';
import { expect, it } from 'vitest';
import { guessNumbers, readTypedNumber, writeTypedNumber } from '../../src/ui/i18n/typedNumbers.js';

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
    ['en', '$10', 10],
    ['en', '-$1,200.50', -1200.5],
    ['en', 'US$ -3', -3],
    ['en', '10 EUR', 10],
    ['en', 'Rs. 500', 500],
    ['en', 'Rs.500', 500],
    ['en', '$.50', 0.5],
    ['en', "'42", 42],
    ['fr', '1 000,50 €', 1000.5],
    ['de', '10,- €', 10],
    ['sv', '10 kr', 10],
    ['ja', '￥１，０００', 1000],
    ['ru', '1\u00a0234,5 ₽', 1234.5],
    ['uk', '100 грн.', 100],
    ['fi', '−1\u202f234,5', -1234.5],
    ['cs', '100,- Kč', 100],
    ['pt-BR', 'R$ 1.234,50', 1234.5],
    ['zh', '１。５', 1.5],
    ['fa', '\u200e−۱٬۲۳۴٫۵', -1234.5],
    ['fa', '۱،۲۳۴', 1234],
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
    ['en', '1.500 €'],
    ['de', '$1,500'],
    ['en', '10 PCS'],
    ['en', '10-20'],
    ['en', '--5'],
    ['en', '>5'],
    ['en', '0x10'],
    ['en', '10²'],
    ['en', '-'],
    ['fr', '1.500'],
    ['de', '1,234.5'],
    ['pl', '1.500'],
    ['zh', '3亿'],
    ['fa', '۱۲/۵'],
    ['fa', '۱۰۰ تومان'],
])('%s refuses %j', (locale, typed) => {
    expect(readTypedNumber(typed, locale)).toBeUndefined();
});

it.each([
    ['en', '10%', [10, 0.1]],
    ['de', '7,5 %', [7.5, 0.075]],
    ['en', '1.5k', [1.5, 1500]],
    ['en', '($20)', [20, -20]],
    ['en', '20-', [20, -20]],
    ['en', '50¢', [50, 0.5]],
    ['en', '10 kg', [10]],
    ['en', '1,5', [1.5]],
    ['fr', '1.500', [1.5, 1500]],
    ['en', '1.500 €', [1.5, 1500]],
    ['en', 'many', []],
])('%s asks whether %j is one of %j', (locale, typed, expected) => {
    expect(readTypedNumber(typed, locale)).toBeUndefined();
    expect(guessNumbers(typed, locale)).toEqual(expected);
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
