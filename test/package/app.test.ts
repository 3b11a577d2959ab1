import { renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, inject } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { test } from '../browser/harness/fixtures.js';
import { addRow, apply, control, formRows, openForm } from '../browser/harness/form.js';
import { entries } from './harness/entries.js';
import { copyFixture, install, loadEntries, versionsOf } from './harness/projects.js';
import { attempt, npm, scriptsIn } from './harness/run.js';
import { stacks } from './stacks.js';

const LAYOUTS = ['MultiLevelMenu', 'IconMenu', 'ContainerLayout', 'SolarLayout'];

const chips = (page: Page) => page.locator('.RaFilterChips-chip');

const expectTitles = (page: Page, ...titles: string[]) =>
    expect.poll(() => page.locator('tbody td:first-child').allTextContents()).toEqual(titles);

/** A violation that the code catches, as in a probe for `new Function`, is otherwise silent. */
const reportViolations = () =>
    document.addEventListener('securitypolicyviolation', ({ blockedURI, sourceFile, lineNumber }) =>
        console.error(`The policy blocked ${blockedURI} at ${sourceFile}:${lineNumber}`),
    );

test('the lowest version of every peer range is in a stack', () => {
    const untried = Object.entries(manifest.peerDependencies).flatMap(([peer, range]) =>
        range
            .split(' || ')
            .filter(part => !Object.values(stacks).some(stack => `^${stack[peer]}` === part))
            .map(part => `${peer}@${part}`),
    );
    expect(untried).toEqual([]);
});

describe.each(Object.keys(stacks))('the %s app', name => {
    const hasNavigation = name !== 'oldest';
    let app: string;
    let warnings: string;

    beforeAll(async () => {
        const source = inject(name === 'newest' ? 'gitUrl' : 'tarball');
        const packages = Object.entries(stacks[name]).map(pair => pair.join('@'));
        app = copyFixture('app', name);
        warnings = await install(app, source, ...packages);
        if (!hasNavigation) renameSync(join(app, 'src/noLayouts.tsx'), join(app, 'src/layouts.tsx'));
        await Promise.all([npm(app, 'run', 'build'), npm(app, 'run', 'build:development')]);
    });

    async function open(page: Page, mode: string, query = '') {
        await page.addInitScript(reportViolations);
        await page.goto(`${inject('playgroundUrl')}/${name}/dist/${mode}/index.html${query}`);
    }

    async function photograph(page: Page, subject: string) {
        if (process.env.KEEP)
            await page.screenshot({ path: join(app, `${subject}.png`), animations: 'disabled' });
    }

    test('has one copy of each peer, and of the router', async () => {
        const peers = [...Object.keys(manifest.peerDependencies), 'ra-core', 'react-router'];
        const versions = await versionsOf(app, ...peers);
        console.log(`${name}: ${peers.map(peer => `${peer} ${versions[peer]}`).join(', ')}`);
        expect(peers.filter(peer => versions[peer].length !== 1)).toEqual([]);
    });

    test('type-checks, and so do the declarations of the package', async () => {
        const { status, stdout, stderr } = await attempt(app, 'npm', 'exec', '--no', '--', 'tsc');
        // Some peers' own declarations have errors, which `skipLibCheck` would hide along with ours.
        const errors = stdout.split('\n').filter(line => /^\S/.test(line));
        const ours = errors.filter(line => !/^node_modules\/(?!ra-stacked-filters)/.test(line));
        expect(ours).toEqual([]);
        expect(status === 0 || errors.length > 0, stderr).toBe(true);
    });

    test('filters a list', async ({ page }) => {
        await open(page, 'production');
        await openForm(page);
        await addRow(page, ['Title', 'Contains', 'GRID']);
        await addRow(page, ['Day', 'Is between', { from: '2024-01-01', to: '2024-12-31' }]);
        await addRow(page, ['Tags', 'Includes any of', { pick: ['Layout'] }]);
        await addRow(page, ['Views', 'Is greater than', 'many']);
        const dialog = page.getByRole('dialog', { name: 'Filters' });
        await dialog.getByRole('combobox', { name: 'Combine filters' }).waitFor();
        await dialog.getByRole('button', { name: 'Apply' }).click();
        await dialog.getByText('“many” is not a clear number').waitFor();
        await photograph(page, 'form');
        await control(formRows(page).last(), 'Value').fill('1,000');
        await apply(page);
        await expectTitles(page, 'Subgrid');
        await expect
            .poll(() => chips(page).allTextContents())
            .toEqual([
                'Title contains GRID',
                'Day is between Jan 1, 2024 – Dec 31, 2024',
                'Tags include Layout',
                'Views is greater than 1,000',
            ]);
        await photograph(page, 'chips');

        await page.getByRole('button', { name: /^Remove Views/ }).click();
        await expectTitles(page, 'Grid basics', 'Subgrid');
        await page.getByRole('button', { name: 'Title contains GRID', exact: true }).click();
        await control(formRows(page), 'Value').fill('flex');
        await apply(page);
        await expectTitles(page, 'Flexbox');

        await page.getByRole('button', { name: 'Saved filters' }).click();
        await page.getByLabel('Name').fill('Flex');
        await page.getByRole('button', { name: 'Save this filter' }).click();
        await page.getByRole('button', { name: 'Saved filters' }).click();
        await page.getByRole('button', { name: 'Delete Flex' }).waitFor();
    });

    test('filters from the bar, with no warning', async ({ page }) => {
        await open(page, 'development', '?bar');
        const box = page.getByRole('combobox', { name: 'Filter', exact: true });
        await box.click();
        await page.getByRole('option', { name: 'Tags', exact: true }).click();
        await page.getByRole('option', { name: /^Layout \d+ rows$/ }).click();
        await box.press('Escape');
        await box.fill('title:grid day:2024-01-01..2024-12-31 views>1,000');
        await box.press('Enter');
        await expectTitles(page, 'Subgrid');
        await page.getByRole('button', { name: 'Tags include Layout', exact: true }).click();
        await page.getByRole('option', { name: /^Layout/, selected: true }).waitFor();
        await photograph(page, 'bar');
    });

    // Only a development build warns of a prop that this version of MUI does not know.
    test('shows every kind of input in French, with no warning', async ({ page }) => {
        const filter = JSON.stringify({
            _or: [{ views_gt: 1999.5 }, { title_q: 'print' }, { day_within: 'next_3_days' }],
            title_neq_any: ['a', 'b'],
            day_between: ['2024-01-01', null],
            tag_ids_inc_any: [1, 2],
        });
        await open(page, 'development', `?locale=fr#/posts?filter=${encodeURIComponent(filter)}`);
        await expectTitles(page, 'Grid in print', 'Flexbox');
        expect(await chips(page).first().textContent()).toMatch(/1\s999,5 ou Title contient print ou/);
        await page.getByRole('button', { name: 'Filtres', exact: true }).click();
        await page.getByRole('button', { name: 'Appliquer' }).waitFor();
        await photograph(page, 'french');
    });

    test('reads a GraphQLSchema in /hql, /graphql and a translator', async ({ page }) => {
        await open(page, 'production');
        expect(await page.evaluate('graphqlAnswers()')).toEqual({
            invalid: [],
            arguments: { where: { views: { _gt: 10 } }, sort_order: 'new' },
            changed: { where: { views: { _lt: 1 } }, keep_in: 'trash' },
            types: { views: 'number', at: 'datetime' },
            where: { at: { _gte: '2024-03-09T23:00:00.000Z', _lt: '2024-03-10T23:00:00.000Z' } },
        });
    });

    test.for(hasNavigation ? LAYOUTS : [])(
        'goes to a view, a record and back in %s',
        async (layout, { page }) => {
            const breadcrumb = page.getByRole('navigation', { name: 'Breadcrumb' });
            await open(page, 'development', `?layout=${layout}#/posts`);
            await page.getByRole('cell', { name: 'Grid basics' }).waitFor();
            await page.getByRole('button', { name: 'Views', exact: true }).first().click();
            await page.getByRole('link', { name: 'Popular' }).waitFor();
            await photograph(page, layout);
            await page.getByRole('link', { name: 'Popular' }).click();
            await expectTitles(page, 'Subgrid', 'Flexbox');
            await page.getByRole('cell', { name: 'Flexbox' }).click();
            await expect
                .poll(() => breadcrumb.getByRole('listitem').allTextContents())
                .toEqual(['Posts', 'Flexbox']);
            await breadcrumb.getByRole('link', { name: 'Posts' }).click();
            await expectTitles(page, 'Subgrid', 'Flexbox');
        },
    );

    if (name !== 'newest') return;

    test('was warned, on installing from git, of no script but the build', async () => {
        const canWarn = (await attempt(app, 'npm', 'install-scripts', 'ls')).status === 0;
        expect(scriptsIn(warnings)).toEqual(canWarn ? ['ra-stacked-filters: prepare'] : []);
    });

    test('loads every entry in plain Node', async () => {
        const names = entries.map(entry => entry.name);
        expect(await loadEntries(app, 'import', names)).toEqual(await loadEntries(app, 'require', names));
    });

    test('is served with a policy whose violation shows, even when it is caught', async ({
        page,
        problems,
    }) => {
        await open(page, 'production');
        // What Playwright evaluates is exempt from the policy, but a string given to a timer is not.
        await page.evaluate(() => setTimeout('0'));
        await expect.poll(() => problems.join()).toContain('The policy blocked eval');
        problems.length = 0;
    });
});
