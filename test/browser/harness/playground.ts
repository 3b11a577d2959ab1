import type { Page } from 'playwright-core';
import { expect, inject } from 'vitest';
import { featuresWhere, type Matcher } from '../../stories/webFeatures.js';

export const PLAYGROUND = 'playground--web-features';

export const storyUrl = (id: string, route = '') =>
    `${inject('playgroundUrl')}/iframe.html?viewMode=story&id=${id}${route && `#${route}`}`;

/** Opens a story without Storybook's frame. `route` is a path in its admin. */
export async function openStory(page: Page, id: string, route = '') {
    await page.goto(storyUrl(id, route), { timeout: 60_000 });
    await page.getByRole('main').waitFor({ timeout: 60_000 });
}

/** Opens the list of features, through a URL that holds `filter` if there is one. */
export const openPlayground = (page: Page, filter?: unknown) =>
    openStory(
        page,
        PLAYGROUND,
        filter ? `/features?filter=${encodeURIComponent(JSON.stringify(filter))}` : '',
    );

/** Waits until the list's total and first page are those of the matching features. */
export async function expectFeatures(page: Page, matches: Matcher) {
    const names = featuresWhere(matches).map(feature => feature.name);
    expect(names, 'a filter that selects nothing proves little').not.toHaveLength(0);
    const shown = async () => ({
        range: await page.getByText(/^\d+-\d+ of \d+$/).allTextContents(),
        names: await page.locator('main tbody td:first-child').allTextContents(),
    });
    await expect.poll(shown).toEqual({
        range: [`1-${Math.min(25, names.length)} of ${names.length}`],
        names: names.slice(0, 25),
    });
}

export const panelSection = (page: Page, title: string) => page.locator(`section[aria-label="${title}"]`);

export const panelJson = async (page: Page, title: string) =>
    JSON.parse((await panelSection(page, title).locator('pre').textContent())!);
