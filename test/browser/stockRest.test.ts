import { expect } from 'vitest';
import { chromeVersion } from '../stories/webFeatures.js';
import { test } from './harness/fixtures.js';
import { stackFilters } from './harness/form.js';
import { expectFeatures, openStory, panelJson } from './harness/playground.js';

test('a tab, a search box and stacked filters all hold on a stock REST server', async ({ page }) => {
    await openStory(page, 'backends--stock-rest-server');
    const removeChrome = page.getByRole('button', { name: /^Remove.*Chrome/ });
    await removeChrome.click();
    // react-admin writes list state late, and each control starts from the state that it last saw.
    await removeChrome.waitFor({ state: 'detached' });
    await stackFilters(
        page,
        ['Baseline', 'Is any of', { pick: ['Newly available', 'Widely available'] }],
        ['Chrome version', 'Is less than', '120'],
    );
    await removeChrome.waitFor();
    await page.getByRole('tab', { name: 'Newly available' }).click();
    await page.getByRole('tab', { name: 'Newly available', selected: true }).waitFor();
    await page.getByPlaceholder('Search', { exact: true }).fill('transform');

    const isEarly = feature => feature.status.baseline === 'low' && chromeVersion(feature) < 120;
    await expect
        .poll(() => panelJson(page, 'Sent to the server'))
        .toEqual({ q: 'transform', baseline: 'low', chrome_version_lt: 120, chrome_version_neq: null });

    await page.getByPlaceholder('Search', { exact: true }).fill('');
    await expectFeatures(page, isEarly);

    await page.getByRole('tab', { name: 'Limited availability' }).click();
    await page.getByText('Nothing: no row can match').waitFor();
    await page.getByRole('button', { name: /^Remove.*Limited availability/ }).click();
    await expectFeatures(page, feature => !!feature.status.baseline && chromeVersion(feature) < 120);
});
