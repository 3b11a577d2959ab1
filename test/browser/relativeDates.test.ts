import { expect } from 'vitest';
import { newlyAvailable } from '../stories/webFeatures.js';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { addRow, apply, control, formRows, openForm } from './harness/form.js';
import { expectFeatures, openPlayground, panelJson } from './harness/playground.js';

const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const shippedSince = (day: string) => feature => newlyAvailable(feature) >= day;

test('a typed period stays a word, and moves with the clock', async ({ page }) => {
    await page.clock.setFixedTime('2024-03-14T16:00:00Z');
    await openPlayground(page);
    await openForm(page);
    await addRow(page, ['Newly available', 'Is on or after', 'past 3 months']);
    await page.getByText(/^Dec 15, 2023\s–\sMar 14, 2024$/).waitFor();
    await apply(page);
    await expectFeatures(page, shippedSince('2023-12-15'));
    expect(await panelJson(page, 'Keys')).toEqual({ baseline_low_date_gte: 'last_3_months' });

    await page.clock.setFixedTime('2025-03-14T16:00:00Z');
    await page.reload();
    await expectFeatures(page, shippedSince('2024-12-15'));
    await openForm(page);
    expect(await control(formRows(page), 'Value').inputValue()).toBe('Last 3 months');
});

test.for([375, 1440])(
    'at %i px the keyboard picks a relative date beside the calendar',
    async (width, { page }) => {
        await page.setViewportSize({ width, height: 700 });
        await openPlayground(page, { baseline_low_date_lt: '2024-03-10' });
        await openForm(page);
        await button(page, 'Open calendar').press('Enter');
        const calendar = page.getByRole('dialog', { name: 'Calendar' });
        expect(await calendar.evaluate(paper => paper.scrollWidth - paper.clientWidth)).toBe(0);
        expect(await axeViolations(page)).toEqual([]);
        for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
        expect(await button(page, 'Open calendar').evaluate(each => each === document.activeElement)).toBe(
            true,
        );
        await apply(page);
        await expect.poll(() => panelJson(page, 'Keys')).toEqual({ baseline_low_date_lt: 'yesterday' });
    },
);
