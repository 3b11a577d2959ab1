import { test } from './harness/fixtures.js';
import { openForm } from './harness/form.js';
import { expectFeatures, openPlayground } from './harness/playground.js';
import { threeFilters } from './threeFilters.js';

test("retakes the README's screenshot", async ({ page }) => {
    await page.setViewportSize({ width: 1400, height: 840 });
    await openPlayground(page, threeFilters.keys);
    await expectFeatures(page, threeFilters.matches);
    await openForm(page);
    await page.mouse.move(0, 0);
    await page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await page.screenshot({ path: 'docs/images/playground.png', animations: 'disabled' });
});
