import { expect } from 'vitest';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { control } from './harness/form.js';
import { openStory, panelJson } from './harness/playground.js';

test('rows across a relation are joined and added to by keyboard, and fit a phone', async ({ page }) => {
    const { keyboard } = page;
    const names = () => page.locator('main tbody td:first-child').allTextContents();
    const row = (number: string) => page.getByRole('group', { name: `Filter ${number}`, exact: true });
    const hasFocus = locator => locator.and(page.locator(':focus')).waitFor();

    await openStory(page, 'forms--related-rows');
    await expect.poll(names).toEqual(['Baguette', 'Croissant']);
    const join = page.getByRole('button', { name: 'Match the same one' });
    await join.waitFor();
    expect(await axeViolations(page)).toEqual([]);

    await page.getByRole('button', { name: 'Remove filter 4' }).focus();
    await keyboard.press('Tab');
    await hasFocus(join);
    await keyboard.press('Enter');
    await hasFocus(control(row('3'), 'Operator'));
    await control(row('3.2'), 'Value').press('Enter');
    await expect.poll(names).toEqual(['Baguette']);

    await page.getByRole('button', { name: 'Add filter' }).last().press('Enter');
    await hasFocus(control(row('4'), 'Field'));
    await keyboard.type('Reviews\n');
    await hasFocus(control(row('4.1'), 'Field'));
    await keyboard.type('Stars\n3\n');
    await expect
        .poll(() => panelJson(page, 'Keys'))
        .toEqual({
            'reviews._count_gte': 2,
            'reviews._none': { stars_lt: 2 },
            'reviews._some': { language_eq: 'French', stars_gt: 3 },
            _and: [{ 'reviews._some': { stars_eq: 3 } }],
        });
    await expect.poll(names).toEqual(['Baguette']);
    expect(await axeViolations(page)).toEqual([]);

    await page.setViewportSize({ width: 375, height: 800 });
    const form = page.locator('.RaStackedFiltersForm');
    expect(await form.evaluate(element => element.scrollWidth - element.clientWidth)).toBe(0);
});
