import { expect, test } from 'vitest';
import { form, translators } from '../bench/budgets.js';
import { gzippedSize } from '../bench/bundles.js';

test.each([form, ...translators])('$name adds at most $ceiling bytes', async ({ source, ceiling }) => {
    expect(await gzippedSize(source)).toBeLessThanOrEqual(ceiling);
});
