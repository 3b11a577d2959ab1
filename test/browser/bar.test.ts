import type { Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { chromeVersion, featuresWhere } from '../stories/webFeatures.js';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { expectFeatures, openPlayground, openStory, panelJson } from './harness/playground.js';

const box = (page: Page) => page.locator('.RaFilterBar').getByRole('combobox');
const option = (page: Page, name: string | RegExp) => page.getByRole('option', { name });

/** Counts from now on. */
async function clickCounter(page: Page) {
    await page.evaluate("window.clicks = 0; addEventListener('pointerdown', () => window.clicks++, true)");
    return () => page.evaluate('window.clicks');
}

test('a choice takes three clicks, a second one more, and each shows its count first', async ({ page }) => {
    await openPlayground(page);
    const clicks = await clickCounter(page);
    await page.getByRole('combobox', { name: 'Filter', exact: true }).click();
    await option(page, 'Baseline').click();
    const newly = option(
        page,
        `Newly available ${featuresWhere(f => f.status.baseline === 'low').length} rows`,
    );
    const place = await newly.boundingBox();
    await newly.click();
    await expectFeatures(page, f => f.status.baseline === 'low');
    expect([await clicks(), await newly.boundingBox()]).toEqual([3, place]);
    await option(page, 'Widely available').click();
    await expectFeatures(page, f => !!f.status.baseline);
    expect(await clicks()).toBe(4);
});

test('a search takes one click and Enter', async ({ page }) => {
    await openPlayground(page);
    const clicks = await clickCounter(page);
    await box(page).click();
    await page.keyboard.type('observer');
    await page.keyboard.press('Enter');
    await expectFeatures(page, f => /observer/i.test(f.name));
    expect(await clicks()).toBe(1);
});

test('a query takes no click, and its copy pastes as the same filter', async ({ page }) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await openPlayground(page);
    await box(page).waitFor();
    await page.keyboard.type('/groups:CSS chrome_version>100 -baseline:limited');
    await page.keyboard.press('Enter');
    const matches = f => f.group?.includes('css') && chromeVersion(f) > 100 && !!f.status.baseline;
    await expectFeatures(page, matches);
    const keys = await panelJson(page, 'Keys');
    expect(keys).toEqual({ group_ids_inc: ['css'], chrome_version_gt: 100, baseline_neq: 'limited' });

    await page.getByRole('button', { name: 'Copy as text' }).click();
    await page.getByRole('button', { name: 'Clear all' }).click();
    await expect.poll(() => panelJson(page, 'Keys')).toEqual({});
    await page.keyboard.press('Control+V');
    await page.keyboard.press('Enter');
    await expect.poll(() => panelJson(page, 'Keys')).toEqual(keys);
});

test('Enter during a composition is left to the input method', async ({ page }) => {
    await openPlayground(page);
    await box(page).click();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'ぐりっど', selectionStart: 4, selectionEnd: 4 });
    await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
    });
    await session.send('Input.insertText', { text: 'グリッド' });
    expect([await box(page).inputValue(), await panelJson(page, 'Keys')]).toEqual(['グリッド', {}]);
    await page.keyboard.press('Enter');
    await expect.poll(() => panelJson(page, 'Keys')).toEqual({ q: 'グリッド' });
});

test('a cell takes two clicks, and so does a choice of a column', async ({ page }) => {
    await openPlayground(page, { name_q: 'grid' });
    await expectFeatures(page, f => /grid/i.test(f.name));
    const clicks = await clickCounter(page);
    const cell = page.locator('td.column-baseline').filter({ hasText: 'Widely' }).first();
    await cell.hover();
    await cell.getByRole('button', { name: 'Filter by this value' }).click();
    await page.getByRole('menuitem', { name: 'Exclude this value' }).click();
    await expectFeatures(page, f => /grid/i.test(f.name) && f.status.baseline !== 'high');
    await page.locator('th.column-baseline').getByRole('button', { name: 'Filter by this column' }).click();
    await option(page, 'Newly available').click();
    await expectFeatures(page, f => /grid/i.test(f.name) && !f.status.baseline);
    expect(await clicks()).toBe(4);
});

async function expectInWindow(page: Page, selector: string) {
    const { x, y, width, height } = (await page.locator(selector).boundingBox())!;
    expect(Math.min(x, y)).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(page.viewportSize()!.width);
    expect(y + height).toBeLessThanOrEqual(page.viewportSize()!.height);
}

test('in a low window, the list ends above its foot and scrolls', async ({ page }) => {
    await page.setViewportSize({ width: 1100, height: 480 });
    await openPlayground(page, { baseline_eq: 'high' });
    await box(page).click();
    await option(page, 'Baseline').waitFor();
    await expectInWindow(page, '.RaFilterBar-popup');
    await page.keyboard.press('ArrowUp');
    await vi.waitFor(() => expectInWindow(page, '[data-highlighted]'));
});

test.for([
    ['light', 1440],
    ['dark', 1440],
    ['light', 375],
] as const)(
    'in %s at %i px, its lists, its error and a chip fit and pass axe',
    async ([colorScheme, width], { page }) => {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 900 });
        await openPlayground(page, { baseline_eq: 'high' });
        await expectFeatures(page, f => f.status.baseline === 'high');
        const steps = [
            () => box(page).click(),
            () => option(page, 'Baseline').click(),
            async () => {
                await page.keyboard.press('Backspace');
                await page.keyboard.type('nme:grid');
                await page.getByRole('alert').getByText('Did you mean name?').waitFor();
            },
        ];
        for (const step of steps) {
            await step();
            await expectInWindow(page, '.RaFilterBar-popup');
            expect(await axeViolations(page)).toEqual([]);
        }
        await page.getByRole('button', { name: /^Baseline is/ }).click();
        await option(page, 'Is not').waitFor();
        expect(await axeViolations(page)).toEqual([]);
    },
);

test('the list moves down with the bar when a long text takes a line of its own', async ({ page }) => {
    await openPlayground(page, { baseline_eq: 'high' });
    await expectFeatures(page, f => f.status.baseline === 'high');
    const footOfBar = () =>
        page
            .locator('.RaFilterBar-line')
            .boundingBox()
            .then(place => place!.y + place!.height);
    await box(page).click();
    const before = await footOfBar();
    await box(page).fill('a long text that has no room beside the chip that is in the bar');
    const after = await footOfBar();
    expect(after).toBeGreaterThan(before);
    await expect
        .poll(async () => (await page.locator('.RaFilterBar-popup').boundingBox())!.y)
        .toBeGreaterThan(after);
});

test('beside a table that is wider than a phone, it keeps to the window', async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await openPlayground(page, { baseline_eq: 'high', chrome_version_gt: 100 });
    await page.addStyleTag({ content: '.RaList-content { min-width: 1200px }' });
    await expectInWindow(page, '.RaFilterBar-line');
});

test('from right to left, the list hangs from the start of the input', async ({ page }) => {
    await openStory(page, 'forms--bar');
    await page.getByRole('button', { name: /english/i }).click();
    await page.getByRole('menuitem', { name: 'العربية' }).click();
    await page.getByRole('combobox', { name: 'تصفية', exact: true }).click();
    const rightOf = async locator =>
        (await locator.boundingBox().then(({ x, width }) => x + width)) as number;
    expect(await rightOf(page.locator('.RaFilterBar-popup'))).toBeCloseTo(await rightOf(box(page)), -1);
});
