import { expect } from 'vitest';
import { featuresWhere } from '../stories/webFeatures.js';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { addRow, apply, control, formRows, openForm } from './harness/form.js';
import { expectFeatures, openPlayground, openStory, panelJson } from './harness/playground.js';

const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const option = (page, name: string) => page.getByRole('option', { name, exact: true });

async function paste(page, text: string) {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate(each => navigator.clipboard.writeText(each), text);
    await page.keyboard.press('ControlOrMeta+V');
}

test('a choice filter takes four clicks', async ({ page }) => {
    await openPlayground(page);
    await button(page, 'Filters').click();
    await option(page, 'Baseline').click();
    await option(page, 'Widely available').click();
    await button(page, 'Apply').click();
    await expectFeatures(page, f => f.status.baseline === 'high');
});

test('a text search takes three, and ignores case', async ({ page }) => {
    await openPlayground(page);
    await button(page, 'Filters').click();
    await option(page, 'Name').click();
    await page.keyboard.type('grid');
    await button(page, 'Apply').click();
    await expectFeatures(page, f => /grid/i.test(f.name));
});

test("a reference's whole name wins over a longer one that is listed first", async ({ page }) => {
    await openPlayground(page);
    await openForm(page);
    await option(page, 'Groups').click();
    await option(page, 'Animation').waitFor();
    await page.keyboard.type('Positioning');
    await option(page, 'Animation').waitFor({ state: 'detached' });
    await page.keyboard.press('Enter');
    await apply(page);
    await expect.poll(() => panelJson(page, 'Keys')).toEqual({ group_ids_eq: 'positioning' });
});

test('a long column pasted into a search becomes a count, and selects its rows', async ({ page }) => {
    const names = featuresWhere(f => !/["\t\n]/.test(f.name))
        .slice(0, 500)
        .map(f => f.name);
    const strangers = Array.from({ length: 1500 }, (_, index) => `No such feature ${index}`);
    await openPlayground(page);
    await openForm(page);
    await option(page, 'Name').click();
    await paste(page, `${[...names.map(name => `"${name}"`), ...strangers].join('\r\n')}\r\n`);
    await button(page, '2,000 values').click();
    expect(await axeViolations(page)).toEqual([]);
    await apply(page);
    await expectFeatures(page, f => names.includes(f.name));
});

test('a German app reads a German date in an American browser, and has a German calendar', async ({
    page,
}) => {
    await openStory(page, 'forms--languages');
    await button(page, 'English').click();
    await page.getByRole('menuitem', { name: 'Deutsch' }).click();
    await button(page, 'Filter').click();
    await page.getByLabel('Von', { exact: true }).selectText();
    await paste(page, '10.03.2024\r\n');
    await page.getByText('10. März 2024').waitFor();
    await button(page, 'Kalender öffnen').last().click();
    expect(await axeViolations(page)).toEqual([]);
    await button(page, 'Montag, 2. Dezember 2024').click();
    await button(page, 'Anwenden').click();
    await expect
        .poll(async () => (await panelJson(page, 'Keys'))._or[1].baseline_low_date_between)
        .toEqual(['2024-03-10', '2024-12-02']);
});

test.for([375, 1440])(
    'at %i px a range stays on one line, with its message under it',
    async (width, { page }) => {
        await page.setViewportSize({ width, height: 800 });
        await openPlayground(page, { name_q: 'a' });
        const inside = await page.locator('.RaStackedFilters .MuiBadge-badge').boundingBox();
        const outside = await button(page, 'Filters').boundingBox();
        expect(inside.x + inside.width).toBeLessThanOrEqual(outside.x + outside.width);
        expect(inside.y).toBeGreaterThanOrEqual(outside.y);

        await openForm(page);
        await addRow(page, [
            'First shipped at',
            'Is between',
            { from: '2024-03-10 14:30', to: '10.03.2024' },
        ]);
        await button(page, 'Apply').click();
        const row = formRows(page).last();
        const message = await row.getByRole('alert').boundingBox();
        const [from, to] = [await control(row, 'From').boundingBox(), await control(row, 'To').boundingBox()];
        expect(to.y).toBe(from.y);
        expect(message.y).toBeGreaterThan(to.y);
        expect(message.x + message.width).toBeGreaterThan(to.x + to.width - 1);
        expect(await axeViolations(page)).toEqual([]);
    },
);
