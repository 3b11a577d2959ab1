import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { featuresWhere, type Matcher } from '../stories/webFeatures.js';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { expectFeatures, openPlayground, openStory } from './harness/playground.js';

const menu = (page: Page) => page.getByRole('navigation', { name: 'Main menu' });
const link = (page: Page, name: string) => menu(page).getByRole('link', { name, exact: true });
const button = (page: Page, name: string) => menu(page).getByRole('button', { name, exact: true });
const focused = (page: Page) =>
    page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);

test('a view shows its chips, and the breadcrumb of a record leads back to it', async ({ page }) => {
    const limited: Matcher = f => !f.status.baseline && !f.discouraged;
    const [feature] = featuresWhere(limited);
    const breadcrumb = page.getByRole('navigation', { name: 'Breadcrumb' });
    const chips = page.getByRole('list', { name: 'Active filters' }).getByRole('listitem');
    async function expectView() {
        await expectFeatures(page, limited);
        await expect
            .poll(() => chips.allTextContents())
            .toEqual(
                expect.arrayContaining([
                    expect.stringMatching(/Baseline.*Limited availability/),
                    expect.stringMatching(/Discouraged.*No/),
                ]),
            );
        expect(await menu(page).locator('[aria-current=page]').allTextContents()).toEqual(['Limited']);
    }

    await openPlayground(page);
    await link(page, 'Limited').click();
    await expectView();

    await page.getByRole('link', { name: feature.name, exact: true }).click();
    await expect
        .poll(() => breadcrumb.getByRole('listitem').allTextContents())
        .toEqual(['Features', feature.name]);
    expect(await axeViolations(page)).toEqual([]);

    await breadcrumb.getByRole('link', { name: 'Features' }).click();
    await expectView();
});

/** Each story, and the button of its panel. */
const stories = [
    ['multi-level'],
    ['custom-breadcrumb'],
    ['icons', 'Features'],
    ['container', 'Views'],
    ['solar', 'Features'],
];
const looks = [
    ['light', 1280, 'ltr'],
    ['dark', 1280, 'rtl'],
    ['light', 375, 'rtl'],
    ['dark', 375, 'ltr'],
] as const;

for (const [story, panel] of stories) {
    test.for(looks)(
        `${story} in %s at %i px, %s, fits and passes axe`,
        async ([colorScheme, width, direction], { page }) => {
            await page.emulateMedia({ colorScheme });
            await page.setViewportSize({ width, height: 800 });
            await openStory(page, `navigation--${story}&args=direction:${direction}`);
            await page.locator('main tbody td').first().waitFor();
            expect(await page.evaluate(() => document.dir)).toBe(direction);
            expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
                width,
            );

            if (width < 600 && story !== 'container')
                await page.getByRole('button', { name: 'Open menu' }).click();
            if (panel) await button(page, panel).click();
            expect(await axeViolations(page)).toEqual([]);

            // A click fails on a link that is covered or off the screen.
            const target = link(page, story === 'custom-breadcrumb' ? 'Groups' : 'Limited');
            const { x, width: size } = (await target.boundingBox())!;
            expect([x >= 0, x + size <= width]).toEqual([true, true]);
            await target.click();
            if (width < 600)
                await page.locator('.MuiModal-root:not(.MuiModal-hidden)').waitFor({ state: 'detached' });
        },
    );
}

test.for(stories.filter(([, panel]) => panel))(
    'the panel of %s works by keyboard',
    async ([story, panel], { page }) => {
        await openStory(page, `navigation--${story}`);
        await button(page, panel).press('Enter');
        await page.keyboard.press('Tab');
        expect(await page.evaluate(() => !!document.activeElement!.closest('nav [role=group]'))).toBe(true);

        await page.keyboard.press('Escape');
        expect(await button(page, panel).getAttribute('aria-expanded')).toBe('false');
        expect(await page.evaluate(() => document.activeElement!.ariaExpanded)).toBe('false');
        await page.keyboard.press('Tab');
        expect(await focused(page)).toBe('Groups');
    },
);

test('the parents of MultiLevelMenu open by keyboard, and Tab passes over closed children', async ({
    page,
}) => {
    await openStory(page, 'navigation--multi-level');
    await link(page, 'Features').press('Tab');
    await page.keyboard.press('Space');
    expect(await button(page, 'Features Submenu').getAttribute('aria-expanded')).toBe('false');
    await link(page, 'Limited').waitFor({ state: 'hidden' });

    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('Reference');
    await page.keyboard.press('Enter');
    await link(page, 'Groups').waitFor();
    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('Groups');
    // Nothing is saved for groups, so that item has no button to unfold it.
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect
        .poll(() => menu(page).locator('[aria-current=page]').allTextContents())
        .toEqual(['Browsers']);
});

test('the tabs leave out an empty parent, and an open panel stays under its tab', async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 400 });
    await openStory(page, 'navigation--container');
    await page.locator('main tbody td').first().waitFor();
    expect(await menu(page).getByRole('button').allTextContents()).toEqual(['Views']);

    await button(page, 'Views').click();
    async function offset() {
        const tab = (await button(page, 'Views').boundingBox())!;
        const panel = (await menu(page).getByRole('group').boundingBox())!;
        return [Math.round(panel.x - tab.x), Math.round(panel.y - tab.y)];
    }
    const atFirst = await offset();
    await page.evaluate(() => scrollTo(0, 30));
    await expect.poll(offset).toEqual(atFirst);
    await page.setViewportSize({ width: 800, height: 400 });
    await expect.poll(offset).toEqual(atFirst);
});

test("on a right-to-left page, a record's name keeps its own direction in the breadcrumb", async ({
    page,
}) => {
    await openStory(page, 'navigation--custom-breadcrumb&args=direction:rtl');
    await page.locator('main tbody a').first().click();
    const name = page.getByRole('navigation', { name: 'Breadcrumb' }).getByText(/^About /);
    expect(await name.evaluate(element => getComputedStyle(element).direction)).toBe('ltr');
});

test("SolarMenu's user panel passes axe, and switches the theme and the language", async ({ page }) => {
    await openStory(page, 'navigation--solar');
    await button(page, 'Profile').click();
    await button(page, 'Language').click();
    expect(await axeViolations(page)).toEqual([]);

    const background = () => menu(page).evaluate(nav => getComputedStyle(nav).backgroundColor);
    const light = await background();
    await button(page, 'Toggle light/dark mode').click();
    await expect.poll(background).not.toBe(light);
    await button(page, 'Français').click();
    await page.getByRole('navigation', { name: 'Fil d’Ariane' }).getByText('Fonctionnalités').waitFor();
});

test("on a phone, Escape closes SolarLayout's panel, then its drawer", async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await openStory(page, 'navigation--solar');
    await page.getByRole('button', { name: 'Open menu' }).press('Enter');
    await button(page, 'Features').click();
    await page.keyboard.press('Escape');
    expect(await button(page, 'Features').getAttribute('aria-expanded')).toBe('false');
    await page.keyboard.press('Escape');
    await expect.poll(() => focused(page)).toBe('Open menu');
});

test.for(['container', 'solar'])('the first stop of %s skips to the page', async (story, { page }) => {
    await openStory(page, `navigation--${story}`);
    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('Skip to content');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('Dashboard');
    expect(await page.evaluate(() => !!document.activeElement!.closest('main'))).toBe(true);
});
