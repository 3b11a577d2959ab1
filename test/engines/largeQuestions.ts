import { toPredicate } from 'ra-stacked-filters/memory';
import type { Filter } from 'ra-stacked-filters/translators';
import { beforeAll, describe, expect, it } from 'vitest';
import type { ItemsBackend } from '../conformance/columns/suite.js';
import { nest, options, records } from '../conformance/questions/fixtures.js';

const many = <T>(length: number, item: (index: number) => T): T[] =>
    Array.from({ length }, (_, at) => item(at));

const words = (count: number): string => many(count, index => `w${index}x`).join(' ');

/** Groups that take turns, so that none can be merged with the next. */
const nested = (levels: number, inner: Filter): Filter =>
    levels
        ? { [levels % 2 ? '_or' : '_and']: [{ stars_neq: 100 + levels }, nested(levels - 1, inner)] }
        : inner;

const someLines = (count: number): Filter[] =>
    many(count, stars => ({ 'lines._some': { stars_neq: stars, lang_eq: 'en' } }));

/** Of all letters, `o` has the longest class. */
const FILTERS: Record<string, Filter> = {
    '20 letters with accents': { loose_q: 'o'.repeat(20) },
    '200 letters with accents': { loose_q: 'o'.repeat(200) },
    '30 words with accents': { loose_words_q: words(30) },
    '40 words': { wordy_q: words(40) },
    '300 words': { wordy_q: words(300) },
    '1,000 words': { wordy_q: words(1000) },
    '50 times _some': { _and: someLines(50) },
    '300 times _some': { _and: someLines(300) },
    '100 alternatives of _some': { _or: someLines(100) },
    '28 groups inside _some': { 'lines._some': nested(28, { lang_eq: 'fr' }) },
    '400 counts of items': { 'tags._count_eq_any': many(400, index => 2 * index) },
    'a count of two billion': { 'tags._count_between': [2, 2e9] },
};

const [first, ...others] = records.items;
const data = {
    ...records,
    items: [{ ...first, name: `${'ộ'.repeat(200)} ${words(1000)}`, note: words(30) }, ...others],
};

/** Declares that filters at the limits select the right rows, or fail with the code under which `refused` names them. */
export function describeLargeQuestions(
    backend: ItemsBackend,
    refused: { unsupported?: RegExp; too_large?: RegExp } = {},
): void {
    describe(`${backend.name}, on large questions`, () => {
        beforeAll(async () => void (await backend.load(structuredClone(data))));

        it.each(Object.entries(FILTERS))('answers or refuses %s', async (name, filter) => {
            const ids = nest(data)
                .filter(toPredicate(filter, options))
                .map(item => item.id);
            const select = async () => (await backend.select(filter, options)).sort((a, b) => a - b);
            const outcome = await select().catch(error =>
                error.name === 'FilterError' ? error.code : String(error).slice(0, 300),
            );
            expect(ids).not.toEqual([]);
            const [code] = Object.entries(refused).find(([, names]) => names.test(name)) ?? [];
            expect(outcome).toEqual(code ?? ids);
        });
    });
}
