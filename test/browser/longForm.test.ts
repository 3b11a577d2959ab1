import { expect } from 'vitest';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { apply, control, formRows, openForm } from './harness/form.js';
import { expectFeatures, openPlayground, panelJson } from './harness/playground.js';

const words = Array.from({ length: 60 }, (_, index) => `word${index}`);
const rowsFor = texts => ({ _and: texts.map(text => ({ name_nq: text })) });

test('a long form mounts a row when it is reached, and applies those that never were', async ({ page }) => {
    await openPlayground(page, rowsFor(words));
    await openForm(page);
    const row = index => formRows(page).nth(index);
    expect(await formRows(page).count()).toBe(60);
    expect(await row(59).textContent()).toBe('Name does not contain word59');
    expect(await axeViolations(page)).toEqual([]);

    await row(59).getByRole('button').focus();
    await expect.poll(() => control(row(59), 'Field').and(page.locator(':focus')).count()).toBe(1);

    // It came into view with the last one.
    await control(row(57), 'Value').fill('grid');
    expect(await row(30).locator('input').count()).toBe(0);
    await apply(page);

    await expectFeatures(page, feature => !/grid/i.test(feature.name));
    const applied = JSON.stringify(await panelJson(page, 'Keys')).match(/word\d+|grid/g);
    expect(applied!.sort()).toEqual(words.with(57, 'grid').sort());
});
