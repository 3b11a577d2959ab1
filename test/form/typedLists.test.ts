import fc from 'fast-check';
import { expect, it } from 'vitest';
import { valuesOf } from '../../src/ui/paste/cells.js';
import { readDateList } from '../../src/ui/paste/dateLists.js';
import { rankByName, resolveNames } from '../../src/ui/paste/names.js';
import { guessListedNumbers, readNumberList } from '../../src/ui/paste/numberLists.js';

it.each([
    ['a@x.org; b@x.org;', ['a@x.org', 'b@x.org']],
    ['a@x.org, b@x.org', ['a@x.org', 'b@x.org']],
    ['\ufeffa\tb\r\n\r\nc\r', ['a', 'b', 'c']],
    ['"Smith, Ann", “Jones; Bob” ,Lee', ['Smith, Ann', 'Jones; Bob', 'Lee']],
    ['"two\nlines"\t"say ""hi"""', ['two\nlines', 'say "hi"']],
    ['5" nail, 6" nail', ['5" nail', '6" nail']],
    ['"Best" of, "open', ['"Best" of', '"open']],
    ['"Smith, Ann" <a@x.org>; "Bo" <b@x.org>', ['"Smith, Ann" <a@x.org>', '"Bo" <b@x.org>']],
    ['東京、大阪，京都', ['東京', '大阪', '京都']],
])('splits %j', (text, expected) => {
    expect(valuesOf(text)).toEqual(expected);
});

it('gives back any values that were quoted as CSV does it', () => {
    const value = fc.string({ unit: fc.constantFrom(...'a ,;"\n\t'), minLength: 1 }).map(text => `<${text}>`);
    fc.assert(
        fc.property(fc.array(value), fc.constantFrom(',', '; ', '\r\n', '\t'), (values, separator) => {
            const text = values.map(each => `"${each.replaceAll('"', '""')}"`).join(separator);
            expect(valuesOf(text)).toEqual(values);
        }),
        { seed: 1 },
    );
});

it.each([
    ['en', '100, 101', [100, 101]],
    ['en', '1,2,3', [1, 2, 3]],
    ['en', '1 2 3', [1, 2, 3]],
    ['en', '1.5,2.5', [1.5, 2.5]],
    ['en', '1001,1002,', [1001, 1002]],
    ['en', '1,000', [1000]],
    ['en', '1 000; $5', [1000, 5]],
    ['en', '1,200\r\n3\r\n', [1200, 3]],
    ['en', '"1,200", 3', [1200, 3]],
    ['en', 'Price\n5', ['Price', 5]],
    ['en', '1,5\n2,5', ['1,5', '2,5']],
    ['de', '100, 101', [100, 101]],
    ['de', '1,5', [1.5]],
    ['de', '1.500', [1500]],
    ['de', '1,5 2,5', [1.5, 2.5]],
    ['de', '19,99; 29,99', [19.99, 29.99]],
    ['de', '1,2,3', [1, 2, 3]],
    ['fa', '۱،۰۰۰،۰۰۰', [1000000]],
    ['fa', '۱٬۲۳۴، ۵،۶', [1234, 5, 6]],
    ['ru', '1\u00a0234,5; 2 000', [1234.5, 2000]],
])('%s reads the numbers %j', (locale, text, expected) => {
    expect(readNumberList(text, locale)).toEqual(expected);
});

it.each([
    ['en', '100,101', [[100101], [100, 101]]],
    ['en', '100 200', [[100200], [100, 200]]],
    ['en', '1,5', [[1.5], [1, 5]]],
    ['de', '100,101', [[100.101], [100, 101]]],
    ['fr', '10,20', [[10.2], [10, 20]]],
    ['en', '10%', [[10], [0.1]]],
    ['fa', '۱۰۰،۱۰۱', [[100101], [100, 101]]],
])('%s leaves %j as text, and asks', (locale, text, guesses) => {
    expect(readNumberList(text, locale)).toEqual([text]);
    expect(guessListedNumbers(text, locale)).toEqual(guesses);
});

it('asks about lines that could all be several numbers', () => {
    expect(readNumberList('100,101\n', 'en')).toEqual(['100,101']);
    expect(readNumberList('100,101\n200,201', 'de')).toEqual(['100,101', '200,201']);
});

it('asks about a decimal comma on a field of whole numbers', () => {
    expect(readNumberList('1,5', 'de', true)).toEqual(['1,5']);
});

it.each([
    ['March 7, 2024, Mar 8, 2024', ['2024-03-07', '2024-03-08']],
    ['2024-03-07,2024-03-08;', ['2024-03-07', '2024-03-08']],
    ['01/04/2024\n02/04/2024', ['2024-01-04', '2024-02-04']],
    ['Day\n01/04/2024\n25/03/2024', ['Day', '2024-04-01', '2024-03-25']],
    ['01/04/2024\n25/03/2024\n03/26/2024', ['01/04/2024', '2024-03-25', '2024-03-26']],
])('reads the dates %j in one order', (text, expected) => {
    expect(readDateList(text, 'en', false)).toEqual(expected);
});

it('lets the order of a list settle nothing but the order of a date', () => {
    const items = readDateList('25/03/2024; 01/04/2024; 3 months; 30 days ago', 'en', false);
    expect(items).toEqual(['2024-03-25', '2024-04-01', '3 months', '30 days ago']);
});

it.each([
    ['ЕЛКА', 'Ёлка'],
    ["м'ята", 'Мʼята'],
    ['lodz', 'Łódź'],
    ['北京', '中国北京市'],
    ['ａ１', 'A1区'],
    ['كيف', 'کیف'],
    ['کتاب ها', 'کتاب\u200cها'],
    ['منطقه 2', 'منطقه ۲'],
])('finds %j in %j', (typed, name) => {
    expect(rankByName(['other', name], typed, String)).toEqual([name]);
});

it('takes the name that is spelled as pasted, where two fold alike', () => {
    const names = [
        { id: 1, name: 'мой' },
        { id: 2, name: 'мои' },
    ];
    expect(resolveNames('Мои', names).ids).toEqual([2]);
});
