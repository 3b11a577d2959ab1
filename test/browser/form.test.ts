import { expect, inject } from 'vitest';
import { chromeVersion, newlyAvailable } from '../stories/webFeatures.js';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { addRow, apply, control, formRows, openForm } from './harness/form.js';
import { expectFeatures, openPlayground, openStory, panelJson, storyUrl } from './harness/playground.js';

const chips = page => page.getByRole('list', { name: 'Active filters' }).getByRole('listitem');
const popover = page => page.locator('.RaStackedFilters-popover .MuiPopover-paper');

/** Presses Tab until the control with this name has the focus. */
async function tabTo(page, name: string, key = 'Tab') {
    for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press(key);
        const focused = await page.evaluate(
            () => document.activeElement.ariaLabel ?? document.activeElement.textContent,
        );
        if (focused === name) return;
    }
    throw new Error(`${key} never reached "${name}".`);
}

/** Picks from the focused select by its type-ahead. */
async function choose(page, start: string) {
    await page.keyboard.press('Enter');
    await page.getByRole('listbox').waitFor();
    await page.keyboard.type(start);
    await page.keyboard.press('Enter');
    await page.locator('.MuiMenu-root').waitFor({ state: 'detached' });
}

test('a nested filter is built by keyboard alone, and survives a reload and Back', async ({ page }) => {
    const { keyboard } = page;
    await openPlayground(page);
    await expectFeatures(page, () => true);
    await tabTo(page, 'Filters');
    await keyboard.press('Enter');
    await control(formRows(page), 'Field').and(page.locator(':focus')).waitFor();
    await keyboard.type('Baseline\nWidely\n');
    await tabTo(page, 'Add group');
    await keyboard.type('\nChrome v\n4');
    await tabTo(page, 'Add filter');
    await keyboard.type('\nName\ngrid');
    await keyboard.press('Shift+Tab');
    await choose(page, 'Ends');
    await keyboard.press('Tab');
    await keyboard.press('Enter');

    const matches = f => f.status.baseline === 'high' && (chromeVersion(f) === 4 || /grid$/i.test(f.name));
    await expectFeatures(page, matches);
    await page.getByRole('button', { name: 'Filters', exact: true }).and(page.locator(':focus')).waitFor();
    const texts = ['Baseline is Widely available', 'Chrome version equals 4 or Name ends with grid'];
    expect(await chips(page).allTextContents()).toEqual(texts);

    await page.reload();
    await expectFeatures(page, matches);
    expect(await chips(page).allTextContents()).toEqual(texts);
    await chips(page)
        .last()
        .getByRole('button', { name: /^Remove/ })
        .click();
    await expectFeatures(page, f => f.status.baseline === 'high');
    await page.goBack();
    await expectFeatures(page, matches);
});

test('a chip is edited in place, and the filter is saved and applied again', async ({ page }) => {
    await openPlayground(page, { chrome_version_gt: 100, group_ids_inc: ['css'] });
    await page.getByRole('button', { name: 'Groups include CSS', exact: true }).waitFor();
    await page.getByRole('button', { name: 'Chrome version is greater than 100', exact: true }).click();
    await control(formRows(page), 'Value').fill('120');
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Enter');
    const matches = f => chromeVersion(f) > 120 && f.group?.includes('css');
    await expectFeatures(page, matches);

    await page.getByRole('button', { name: 'Saved filters' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('New CSS');
    await page.getByRole('button', { name: 'Save this filter' }).click();
    await openPlayground(page, {});
    await page.reload();
    await expectFeatures(page, () => true);
    await page.getByRole('button', { name: 'Saved filters' }).click();
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole('button', { name: 'New CSS', exact: true }).click();
    await expectFeatures(page, matches);
});

test("a tab's key has a chip, outlasts Apply, and is removed in the form by keyboard", async ({ page }) => {
    await openStory(page, 'forms--beside-tabs');
    await page.getByRole('tab', { name: 'Widely available' }).click();
    await page.getByRole('button', { name: 'Remove Baseline: Widely available' }).waitFor();
    await openForm(page);
    await control(formRows(page), 'Value').fill('grid');
    await apply(page);
    await expect.poll(() => panelJson(page, 'Keys')).toEqual({ baseline: 'high', name_q: 'grid' });

    await openForm(page);
    await tabTo(page, 'Remove');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Add filter' }).and(page.locator(':focus')).waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('tab', { name: 'All', selected: true }).waitFor();
    expect(await chips(page).allTextContents()).toEqual(['Name contains grid']);
});

test('a half-typed date does not pass for an open end', async ({ page }) => {
    await openPlayground(page);
    await openForm(page);
    await addRow(page, ['Newly available', 'Is between', { from: '2024-01-01', to: '' }]);
    await control(formRows(page), 'To').focus();
    await page.keyboard.type('06/30\n');
    await page.getByRole('alert').getByText('Enter a real date').waitFor();
    await control(formRows(page), 'To').fill('2024-06-30');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expectFeatures(page, f => newlyAvailable(f) >= '2024-01-01' && newlyAvailable(f) <= '2024-06-30');
    expect(await panelJson(page, 'Keys')).toEqual({
        baseline_low_date_between: ['2024-01-01', '2024-06-30'],
    });
});

test('a press on Apply lands although the last item of a list is still being typed', async ({ page }) => {
    const names = ['Grid', 'Subgrid', 'Container queries', 'Cascade layers'];
    await openPlayground(page);
    await openForm(page);
    await addRow(page, ['Name', 'Is any of']);
    await control(formRows(page), 'Value').focus();
    await page.keyboard.type(names.join('\n'));
    await page.getByRole('button', { name: 'Apply' }).hover();
    await page.mouse.down();
    expect(await control(formRows(page), 'Value').inputValue()).toBe(names.at(-1));
    await page.mouse.up();
    await expectFeatures(page, feature => names.includes(feature.name));
});

test.for([375, 1440])(
    '50 rows and long values fit a screen of %i px, with Apply in reach',
    async (width, { page }) => {
        await page.setViewportSize({ width, height: 700 });
        const rows = Array.from({ length: 48 }, (_, index) => ({
            name_nq: `${'long'.repeat(index % 5 ? 1 : 60)}${index}`,
        }));
        await openPlayground(page, {
            _or: [{ first_shipped_at_between: ['2020-01-01T10:00', null] }, { _not: { name_q: 'a' } }],
            _and: rows,
        });
        await openForm(page);
        await expect
            .poll(() => popover(page).evaluate(paper => getComputedStyle(paper).transform))
            .toBe('none');
        const paper = await popover(page).boundingBox();
        if (width === 375) expect(paper).toEqual({ x: 0, y: 0, width, height: 700 });
        expect(paper.y + paper.height).toBeLessThanOrEqual(700);
        expect(await popover(page).evaluate(each => each.scrollWidth - each.clientWidth)).toBe(0);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
        const button = await page.getByRole('button', { name: 'Apply' }).boundingBox();
        expect(button.y + button.height).toBeLessThanOrEqual(700);
    },
);

test('in Arabic a row runs from right to left', async ({ page }) => {
    await openStory(page, 'forms--languages');
    await page.getByRole('button', { name: 'English' }).click();
    await page.getByRole('menuitem', { name: 'العربية' }).click();
    await page.getByRole('button', { name: 'عوامل التصفية', exact: true }).click();
    expect(await axeViolations(page)).toEqual([]);
    const lefts = [];
    for (const part of ['sourceInput', 'operatorInput', 'valueInput']) {
        lefts.push((await page.locator(`.RaStackedFiltersForm-${part}`).first().boundingBox()).x);
    }
    expect(lefts[0]).toBeGreaterThan(lefts[1]);
    expect(lefts[1]).toBeGreaterThan(lefts[2]);
});

test('axe finds nothing in any story, nor in its popover', { timeout: 900_000 }, async ({ page }) => {
    const { entries } = await (await fetch(`${inject('playgroundUrl')}/index.json`)).json();
    const ids = Object.keys(entries);
    expect(ids.length).toBeGreaterThan(15);
    const violations = [];
    for (const id of ids) {
        await page.goto(storyUrl(id), { timeout: 60_000 });
        await page.getByRole('main').waitFor({ timeout: 60_000 });
        await page.waitForLoadState('networkidle');
        // react-admin fills in the page's title some renders after the layout.
        await page.locator('h1#react-admin-title:empty').waitFor({ state: 'detached' });
        const found = await axeViolations(page);
        if (await page.locator('.RaStackedFilters').count()) {
            await page.locator('.RaStackedFilters button').first().click();
            await popover(page).waitFor();
            found.push(...(await axeViolations(page)));
        }
        violations.push(...found.map(violation => `${id}: ${violation}`));
    }
    expect(violations).toEqual([]);
});
