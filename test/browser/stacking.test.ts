import { expect } from 'vitest';
import { everyFeature } from '../stories/webFeatures.js';
import { test } from './harness/fixtures.js';
import { apply, control, formRows, openForm, stackFilters } from './harness/form.js';
import { expectFeatures, openPlayground, panelJson, panelSection } from './harness/playground.js';
import { threeFilters } from './threeFilters.js';

const { rows, keys, matches } = threeFilters;

const fieldsInForm = async page =>
    Promise.all((await formRows(page).all()).map(row => control(row, 'Field').inputValue()));

test('three stacked filters select their rows, and the panel shows each query', async ({ page }) => {
    await openPlayground(page);
    await expectFeatures(page, everyFeature);
    await stackFilters(page, ...rows);

    await expectFeatures(page, matches);
    expect(await page.locator('.RaStackedFilters .MuiBadge-badge').textContent()).toBe('3');
    expect(await panelJson(page, 'Keys')).toEqual(keys);
    expect(await panelJson(page, 'Hasura')).toEqual({
        group_ids: { _contains: ['css'] },
        baseline: { _eq: 'high' },
        baseline_low_date: { _gt: '2021-01-01' },
    });
    expect(await panelJson(page, 'REST')).toEqual([
        { field: 'group_ids', operator: 'inc', value: ['css'] },
        { field: 'baseline', operator: 'eq', value: 'high' },
        { field: 'baseline_low_date', operator: 'gt', value: '2021-01-01' },
    ]);
    expect(await panelJson(page, 'Simple GraphQL')).toEqual({
        group_ids: ['css'],
        baseline: 'high',
        baseline_low_date_gt: '2021-01-01',
    });
});

test('the panel says why a backend refuses, and still shows the others', async ({ page }) => {
    await openPlayground(page, { name_ends_with: 'grid' });
    await expectFeatures(page, f => /grid$/i.test(f.name));
    expect(await panelSection(page, 'Simple GraphQL').textContent()).toMatch(
        /Refused: unsupported.*name_ends_with/,
    );
    expect(await panelJson(page, 'Hasura')).toEqual({ name: { _ilike: '%grid' } });
});

test('a reload keeps the rows and the form', async ({ page }) => {
    await openPlayground(page);
    await stackFilters(page, ...rows);
    await expectFeatures(page, matches);
    await page.reload();

    await expectFeatures(page, matches);
    await openForm(page);
    expect(await fieldsInForm(page)).toEqual(rows.map(([field]) => field));
});

test('Back returns to the previous filter, in the rows and in the form', async ({ page }) => {
    await openPlayground(page);
    await stackFilters(page, rows[0]);
    await stackFilters(page, rows[1], rows[2]);
    await expectFeatures(page, matches);
    await page.goBack();

    await expectFeatures(page, f => f.group?.includes('css'));
    await openForm(page);
    expect(await fieldsInForm(page)).toEqual(['Groups']);
});

test('a pasted URL fills in the form, and Apply without an edit changes nothing', async ({ page }) => {
    await openPlayground(page, keys);
    await expectFeatures(page, matches);
    await openForm(page);
    expect(await fieldsInForm(page)).toEqual(rows.map(([field]) => field));
    expect(await control(formRows(page).last(), 'Value').inputValue()).toBe('2021-01-01');

    await apply(page);
    expect(await panelJson(page, 'Keys')).toEqual(keys);
});

test('applying returns to the first page', async ({ page }) => {
    await openPlayground(page);
    await page.getByRole('button', { name: 'Go to page 2' }).click();
    await page.getByText(/^26-50 of/).waitFor();
    await stackFilters(page, rows[1]);
    await expectFeatures(page, f => f.status.baseline === 'high');
});

test('the bar\'s search outlasts both Apply and "Remove all filters"', async ({ page }) => {
    await openPlayground(page);
    await page.getByRole('combobox', { name: 'Filter', exact: true }).fill('"font"');
    await page.keyboard.press('Enter');
    await expectFeatures(page, f => /font/i.test(f.name));
    await stackFilters(page, rows[1]);
    await expectFeatures(page, f => /font/i.test(f.name) && f.status.baseline === 'high');

    await openForm(page);
    await page.getByRole('button', { name: 'Remove all filters' }).click();
    await expectFeatures(page, f => /font/i.test(f.name));
});
