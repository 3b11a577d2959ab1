import { expect, inject } from 'vitest';
import { featuresWhere } from '../stories/webFeatures.js';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { openForm } from './harness/form.js';
import { expectFeatures, openPlayground, openStory, PLAYGROUND } from './harness/playground.js';
import { threeFilters } from './threeFilters.js';

test('Storybook opens on the admin', async ({ page }) => {
    await page.goto(inject('playgroundUrl'));
    const story = page.frameLocator('#storybook-preview-iframe');
    await story.getByRole('button', { name: /^Filters/ }).waitFor({ timeout: 60_000 });
    expect(page.url()).toContain(PLAYGROUND);
});

test('a feature links to its own page', async ({ page }) => {
    const [subgrid] = featuresWhere(f => f.id === 'subgrid');
    await openPlayground(page, { name_q: 'grid' });
    await page.getByRole('link', { name: subgrid.name }).click();
    await page.getByText(subgrid.description).waitFor();
    expect(await axeViolations(page)).toEqual([]);
});

test("a browser's count links to the features that it supports", async ({ page }) => {
    const count = featuresWhere(f => f.status.support.safari).length;
    await openStory(page, PLAYGROUND, '/browsers');
    await page.getByRole('link', { name: `${count} features in Safari`, exact: true }).click();
    await expectFeatures(page, f => f.status.support.safari);
});

test.for([
    ['light', 1440],
    ['dark', 1440],
    ['light', 375],
] as const)(
    'in %s at %i px, the list and the form fit and pass axe',
    async ([colorScheme, width], { page }) => {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 900 });
        await openPlayground(page, threeFilters.keys);
        await expectFeatures(page, threeFilters.matches);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
        expect(await axeViolations(page)).toEqual([]);

        await openForm(page);
        expect(await axeViolations(page)).toEqual([]);
    },
);

test('the harness notices a console error, and a request to another origin', async ({ page, problems }) => {
    await openPlayground(page);
    // The same server under another name.
    const url = inject('playgroundUrl').replace(/127\.0\.0\.1|localhost/, name =>
        name === 'localhost' ? '127.0.0.1' : 'localhost',
    );
    await page.evaluate(other => fetch(other).catch(() => console.error('Blocked')), url);
    await expect.poll(() => problems).toEqual(expect.arrayContaining([`Request to ${url}/`, 'Blocked']));
    await page.close();
    problems.length = 0;
});
