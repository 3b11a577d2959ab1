import { expect, test } from 'vitest';
import { everything, form, query, translators } from '../bench/budgets.js';
import { filesIn, gzippedSize, peersOf } from '../bench/bundles.js';

test.each([form, everything, query, ...translators])(
    '$name adds at most $ceiling bytes',
    async ({ source, ceiling }) => {
        expect(await gzippedSize(source)).toBeLessThanOrEqual(ceiling);
    },
);

test('the form needs React, and no translator does', async () => {
    expect(await peersOf(form.source)).toContain('react');
    for (const { source } of [query, ...translators]) expect(await peersOf(source)).toEqual([]);
});

test('an app that leaves the bar out has none of its code', async () => {
    const isOfBar = (path: string) => /^src\/(query|ui\/(bar|conditions|table))\//.test(path);
    const without = `${form.source} export { FilterChips, SavedFilters } from './src/index.ts';`;
    expect((await filesIn(without)).filter(isOfBar)).toEqual([]);
    expect((await filesIn(everything.source)).some(isOfBar)).toBe(true);
});
