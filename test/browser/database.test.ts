import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { featuresWhere } from '../stories/webFeatures.js';
import { axeViolations } from './harness/axe.js';
import { test } from './harness/fixtures.js';
import { openForm, stackFilters } from './harness/form.js';
import { openStory } from './harness/playground.js';

const expectTotal = (page: Page, total: number) =>
    page.getByText(new RegExp(`^1-\\d+ of ${total}$`)).waitFor();

async function filterTwoTables(page: Page) {
    await stackFilters(
        page,
        ['Name', 'Contains', 'GRID'],
        ['Baseline', 'Is any of', { pick: ['high', 'low'] }],
    );
    await expectTotal(page, featuresWhere(f => /grid/i.test(f.name) && f.status.baseline).length);

    await page.getByRole('menuitem', { name: 'Implementations' }).click();
    await page.getByRole('columnheader', { name: 'Browser' }).waitFor();
    await stackFilters(
        page,
        ['Browser', 'Equals', { pick: ['Firefox'] }],
        ['Version', 'Is greater than', '119.5'],
    );
    await expectTotal(
        page,
        featuresWhere(f => Number(f.status.support.firefox?.replace('≤', '')) > 119.5).length,
    );
}

test('the story filters every table of a database with no config', { timeout: 180_000 }, async ({ page }) => {
    await openStory(page, 'backends--from-database');
    await filterTwoTables(page);
    expect(await axeViolations(page)).toEqual([]);

    const tables = await page.getByRole('menuitem').all();
    expect(tables).toHaveLength(7);
    for (const table of tables) {
        await table.click();
        await page.getByRole('heading', { name: (await table.textContent())!, exact: true }).waitFor();
        await page.getByText(/^1-\d+ of \d+$/).waitFor();
        await openForm(page);
        await page.getByRole('button', { name: 'Cancel' }).click();
    }
});

test('`npm run example` serves the same on loopback', { timeout: 180_000 }, async ({ browser }) => {
    // Vitest has set NODE_ENV to "test".
    const env = { ...process.env, NODE_ENV: 'development', PORT: '0', DATABASE_URL: '', NO_COLOR: '1' };
    const server = spawn(process.execPath, ['examples/database/start.js'], {
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(async () => void (server.kill() && (await once(server, 'exit'))));
    const url = await new Promise<string>((resolve, reject) => {
        server.stdout.on('data', text => /http:\S+/.exec(text)?.forEach(resolve));
        server.once('exit', () => reject(new Error('The example stopped.')));
    });
    expect(new URL(url).hostname).toBe('127.0.0.1');

    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-US' });
    const errors: unknown[] = [];
    page.on('pageerror', error => errors.push(error));
    await page.goto(`${url}#/features`, { timeout: 90_000 });
    await page.getByText(/^1-25 of/).waitFor({ timeout: 90_000 });
    await filterTwoTables(page);
    expect(errors).toEqual([]);
});
