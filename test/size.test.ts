import { expect, test } from 'vitest';
import { form, translators } from '../bench/budgets.js';
import { gzippedSize, peersOf } from '../bench/bundles.js';

test.each([form, ...translators])('$name adds at most $ceiling bytes', async ({ source, ceiling }) => {
    expect(await gzippedSize(source)).toBeLessThanOrEqual(ceiling);
});

test('the form needs React, and no translator does', async () => {
    expect(await peersOf(form.source)).toContain('react');
    for (const { source } of translators) expect(await peersOf(source)).toEqual([]);
});
