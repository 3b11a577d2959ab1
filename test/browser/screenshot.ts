import { test } from './harness/fixtures.js';

import { expectFeatures, openPlayground } from './harness/playground.js';
import { threeFilters } from './threeFilters.js';

test("retakes the README's screenshot", async ({ page }) => {
    await page.setViewportSize({ width: 1400, height: 840 });
    await openPlayground(page, threeFilters.keys);
    await expectFeatures(page, threeFilters.matches);
    await page.getByRole('combobox', { name: 'Filter', exact: true }).fill('safari');
    await page.getByRole('option', { name: 'First shipped in is Safari', exact: true }).waitFor();
    await page.locator('.RaFilterBar-count').waitFor();
    await page.screenshot({ path: 'docs/images/playground.png', animations: 'disabled' });
});
