import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, inject } from 'vitest';
import { test as base } from '../browser/harness/fixtures.js';
import { stackFilters } from '../browser/harness/form.js';
import { install } from './harness/projects.js';
import { npm } from './harness/run.js';
import { readTutorial, type TableRow } from './tutorial/readTutorial.js';
import { startApp } from './tutorial/startApp.js';

const STARTER = 'examples/tutorial';
const { commands, versions } = readTutorial();
const [starter, ...edited] = versions;
const folderOf = version => `versions/${versions.indexOf(version)}`;

let url: string;

// The harness lets a page reach only its own server. This app has another, on loopback too.
const test = base.extend({
    page: async ({ page }, provide) => {
        await page.route(`${url}**`, route => route.continue());
        await provide(page);
    },
});

/** Makes each version a page of the app, so that one type check and one build serve them all. */
async function buildVersions(app: string) {
    for (const version of edited) {
        const folder = join(app, folderOf(version));
        for (const path of ['index.html', 'src']) {
            cpSync(join(app, path), join(folder, path), { recursive: true });
        }
        for (const [path, code] of Object.entries(version.files)) writeFileSync(join(folder, path), code);
    }
    const input = edited.map(version => `${folderOf(version)}/index.html`);
    // `npm start` serves what is in `public`, beside the API.
    const config = {
        base: './',
        publicDir: false,
        build: { outDir: 'public/built', rollupOptions: { input } },
    };
    writeFileSync(join(app, 'versions.config.js'), `export default ${JSON.stringify(config)};`);
    await npm(app, 'run', 'build', '--', '--config', 'versions.config.js');
}

beforeAll(async () => {
    const app = join(inject('scratch'), 'tutorial');
    cpSync(join(inject('clone'), STARTER), app, { recursive: true });
    await install(app, inject('tarball'));
    await buildVersions(app);
    const server = await startApp(app);
    url = server.url;
    return server.stop;
});

const titles = (page: Page) => page.locator('td.column-title').allTextContents();
const allTitles = starter.posts.map(post => post.Title);

async function enter(page: Page, trial: TableRow) {
    if ('Field' in trial) return stackFilters(page, [trial.Field, trial.Operator, trial.Value]);
    const box = page.getByRole('combobox', { name: 'Filter', exact: true });
    await box.fill(trial['Type in the bar']);
    await box.press('Enter');
}

base('the page gives the commands that this test runs, with the tarball in place of the name', () => {
    expect(commands).toEqual([
        `cp -r ${STARTER} ../tutorial`,
        'cd ../tutorial',
        'npm install',
        'npm start',
        'npm install ra-stacked-filters',
    ]);
});

test('the starting app shows the posts that the page lists', async ({ page }) => {
    // On its first request Vite bundles the dependencies.
    await page.goto(url, { timeout: 120_000 });
    const cells = () => page.locator('tbody td[class*="column-"]').allTextContents();
    await expect.poll(cells).toEqual(starter.posts.flatMap(post => Object.values(post)));
});

describe.each(edited)('from $heading', version => {
    async function open(page: Page) {
        await page.goto(`${url}built/${folderOf(version)}/index.html`);
        await expect.poll(() => titles(page)).toEqual(allTitles);
    }

    test.for(version.trials)('%j', async (trial, { page }) => {
        await open(page);
        await enter(page, trial);
        if ('Rows' in trial) {
            const rows = trial.Rows.split(', ');
            // Where the rows stay the same, only the bar's announcement shows that the answer has come.
            if (rows.length === allTitles.length)
                await page.getByText(/^Filter applied\. \d+ rows/).waitFor();
            await expect.poll(() => titles(page)).toEqual(rows);
        } else {
            await page.getByRole('alert').getByText(trial['The message includes']).waitFor();
            expect(await titles(page)).toEqual(allTitles);
        }
    });

    test.for(version.reports)('the console says: %s', async (report, { page }) => {
        const firstLines = [];
        page.on('console', message => firstLines.push(message.text().split('\n')[0]));
        await open(page);
        await expect.poll(() => firstLines).toContain(report);
    });
});
