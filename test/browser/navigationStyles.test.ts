import { build } from 'esbuild';
import type { Locator, Page } from 'playwright-core';
import { beforeAll, expect, inject } from 'vitest';
import { test } from './harness/fixtures.js';

let script: string;

beforeAll(async () => {
    const { outputFiles } = await build({
        entryPoints: ['test/browser/pages/styledNavigation.tsx'],
        tsconfig: 'stories/tsconfig.json',
        jsx: 'automatic',
        bundle: true,
        write: false,
        logLevel: 'error',
    });
    script = outputFiles[0].text;
});

async function open(page: Page, menu: string, direction = 'ltr') {
    const body = '<!doctype html><meta charset="utf-8"><div id="root"></div>';
    await page.route('**/styled?*', route => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(`${inject('playgroundUrl')}/styled?menu=${menu}&direction=${direction}`);
    await page.addScriptTag({ content: script });
    await page.getByText('Hello').waitFor();
}

const control = (page: Page, text: string) => page.locator('.RaMenuItem-button', { hasText: text });
const css = (element: Locator, property: string) =>
    element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);
const box = (element: Locator) => element.evaluate(node => node.getBoundingClientRect().toJSON());

async function expectItemStyles(page: Page) {
    expect(await css(control(page, 'Plain'), 'color')).toBe('rgb(0, 100, 0)');
    expect(await css(control(page, 'Plain'), 'padding-top')).toBe('7px');
    expect(await css(control(page, 'Styled'), 'color')).toBe('rgb(200, 0, 0)');
    expect(await css(control(page, 'Styled'), 'font-size')).toBe('17px');

    await control(page, 'Narrow').click();
    expect((await box(control(page, 'Dense'))).height).toBeLessThan(
        (await box(control(page, 'Roomy'))).height,
    );
    const [label, count] = [await box(page.getByText('A label that')), await box(page.getByText('1,234'))];
    expect(label.right <= count.left || count.right <= label.left).toBe(true);
}

async function expectPanelsToFit(page: Page) {
    const panel = page.locator('.RaMenuItem-panel:visible');
    expect((await box(panel)).width).toBeLessThan(350);
    await page.keyboard.press('Escape');
    await control(page, 'Wide').click();
    const { left, right, width } = await box(panel);
    // Its padding and its border come to 18 px.
    expect([Math.round(width), left >= 0, right <= 1440]).toEqual([618, true, true]);

    await page.setViewportSize({ width: 610, height: 900 });
    await expect.poll(async () => (await box(panel)).right <= 610 && (await box(panel)).left >= 0).toBe(true);
}

async function expectLayoutStyles(page: Page) {
    expect(await css(page.locator('header .MuiToolbar-root'), 'padding-left')).toBe('33px');
    expect(await css(page.locator('header'), 'color')).toBe('rgb(90, 0, 90)');
    const breadcrumb = page.getByRole('navigation', { name: 'Breadcrumb' });
    expect(await css(breadcrumb.getByRole('list'), 'padding')).toBe('11px');
    expect(await css(breadcrumb.getByRole('listitem'), 'display')).toBe('block');
    // The current step is drawn at full strength, which Chromium writes as a share of 255.
    expect(await css(breadcrumb.getByText('Posts'), 'color')).toMatch(/^color\(srgb 0 0 0\.784/);
}

test.for(['MultiLevelMenu', 'IconMenu', 'SolarMenu'])(
    '%s heeds sx, and sends an item to the bottom',
    async (menu, { page }) => {
        await open(page, menu);
        const { bottom } = await box(control(page, 'Wide'));
        expect([bottom > 800, bottom <= 900]).toEqual([true, true]);
        if (menu === 'SolarMenu') await expectLayoutStyles(page);
        await expectItemStyles(page);
        if (menu !== 'MultiLevelMenu') await expectPanelsToFit(page);
    },
);

test.for(['ltr', 'rtl'])(
    'HorizontalMenu heeds sx, and sends a tab to the far end, %s',
    async (direction, { page }) => {
        await open(page, 'HorizontalMenu', direction);
        const end = direction === 'rtl' ? 'left' : 'right';
        const menu = await box(page.getByRole('navigation', { name: 'Main menu' }));
        expect((await box(control(page, 'Wide')))[end]).toBeCloseTo(menu[end], 0);
        await expectLayoutStyles(page);
        await expectItemStyles(page);
        await expectPanelsToFit(page);
    },
);

test("a secondary action leaves an IconMenu's tile its width", async ({ page }) => {
    await open(page, 'IconMenu');
    const tile = await box(control(page, 'Plain'));
    expect(tile.width).toBe((await box(control(page, 'Styled'))).width);
    const action = await box(page.getByText('7', { exact: true }));
    expect([action.right <= tile.right, action.left > tile.left + tile.width / 2]).toEqual([true, true]);
});

test("a large logo, a list and react-admin's user menu fit SolarMenu's strip", async ({ page }) => {
    await open(page, 'SolarList');
    const logos = await Promise.all((await page.locator('[data-logo]').all()).map(box));
    expect(logos.map(({ width, height }) => [width, height])).toEqual([
        [40, 40],
        [32, 32],
    ]);
    expect((await box(control(page, 'Last'))).bottom).toBeGreaterThan(750);
    const strip = page.getByRole('navigation', { name: 'Main menu' });
    expect((await box(strip.locator('.RaUserMenu-userButton'))).right).toBeLessThan((await box(strip)).right);
});

test.for(['SolarList', 'StockBar'])("react-admin's AppBar covers nothing, in %s", async (menu, { page }) => {
    await open(page, menu);
    const [bar, main] = [await box(page.locator('header')), await box(page.getByRole('main'))];
    expect([bar.bottom <= main.top, bar.left <= main.left]).toEqual([true, true]);
    if (menu === 'SolarList') return expect(bar.left).toBe(main.left);

    await page.getByRole('main').evaluate(node => (node.style.height = '3000px'));
    await page.evaluate(() => scrollTo(0, 500));
    expect((await box(page.locator('header'))).top).toBe(0);
});

test('with no filter, only a badge with showZero shows', async ({ page }) => {
    await open(page, 'MultiLevelMenu');
    expect(await page.locator('.MuiBadge-badge').count()).toBe(3);
    expect(await page.locator('.MuiBadge-badge:visible').allTextContents()).toEqual(['0']);
});
