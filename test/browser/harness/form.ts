import type { Locator, Page } from 'playwright-core';

/** Text to type, the ends of a range, or options to pick. */
export type Value = string | { from: string; to: string } | { pick: string[] };
export type Row = [field: string, operator: string, value?: Value];

export const formRows = (page: Page) => page.getByRole('group', { name: /^Filter \d+$/ });

export const control = (row: Locator, label: string) =>
    row
        .getByRole('combobox', { name: new RegExp(`^${label}\\b`) })
        .or(row.locator('input').and(row.getByLabel(new RegExp(`^${label}\\b`))));

export async function openForm(page: Page) {
    await page.getByRole('button', { name: /^Filters/ }).click();
    await page.getByRole('button', { name: 'Apply' }).waitFor();
}

/** Fills in the form's last row if that is blank, and otherwise a new one. */
export async function addRow(page: Page, [field, operator, value]: Row) {
    const last = formRows(page).last();
    if (!(await last.count()) || (await control(last, 'Field').inputValue())) {
        await page.getByRole('button', { name: 'Add filter' }).click();
    }
    await pick(control(last, 'Field'), field);
    await pick(control(last, 'Operator'), operator);
    if (typeof value === 'string') {
        await control(last, 'Value').fill(value);
    } else if (value && 'pick' in value) {
        for (const option of value.pick) await pick(control(last, 'Value'), option);
    } else if (value) {
        await control(last, 'From').fill(value.from);
        await control(last, 'To').fill(value.to);
    }
}

/** Picks an option of a select or an autocomplete. */
export async function pick(combobox: Locator, name: string) {
    if (await combobox.evaluate(element => element.tagName === 'INPUT')) await combobox.fill(name);
    if ((await combobox.getAttribute('aria-expanded')) !== 'true') await combobox.click();
    const option = combobox.page().getByRole('option', { name, exact: true });
    await option.click();
    // A select's menu hides the rest of the page from queries by role until it has faded.
    await combobox.page().locator('.MuiMenu-root').waitFor({ state: 'detached' });
}

/** Applies the popover's form, and waits for the popover to close. */
export async function apply(page: Page) {
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.locator('.RaStackedFilters-popover').waitFor({ state: 'detached' });
}

export async function stackFilters(page: Page, ...rows: Row[]) {
    await openForm(page);
    for (const row of rows) await addRow(page, row);
    await apply(page);
}
