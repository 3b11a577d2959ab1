import { match, strictEqual } from 'node:assert';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from '../test/browser/harness/chromium.js';
import { heading, median, report, type Target } from './measure.js';

const folder = mkdtempSync(join(tmpdir(), 'bench-'));
buildSync({
    entryPoints: ['bench/formPage.tsx'],
    outfile: join(folder, 'page.js'),
    bundle: true,
    minify: true,
    tsconfig: 'stories/tsconfig.json',
    logLevel: 'error',
});
writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>',
);
const browser = await launchChromium();

async function open(name: string, height = 720) {
    const page = await browser.newPage({ viewport: { width: 1280, height } });
    await page.goto(`${pathToFileURL(join(folder, 'index.html'))}?${name}`);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async () => {
        await page.waitForTimeout(300);
        const { metrics } = await session.send('Performance.getMetrics');
        return metrics.find(metric => metric.name === 'TaskDuration')!.value * 1000;
    };
    /** The milliseconds that the page's main thread spends on an action and its effects. */
    async function cost(action: () => Promise<unknown>): Promise<number> {
        const before = await busy();
        await action();
        return (await busy()) - before;
    }
    const toggle = () => page.evaluate(() => document.getElementById('toggle')!.click());
    return { page, cost, toggle };
}

async function contestant(name: string, height?: number) {
    const { page, cost, toggle } = await open(name, height);
    const times = { open: [] as number[], keystroke: [] as number[] };
    async function round(): Promise<void> {
        times.open.push(await cost(toggle));
        const rows = page.locator('.RaStackedFiltersForm-row, .rule');
        strictEqual(await rows.count(), 50, `${name} does not show the 50 rows`);
        const input = await page.locator('input[value=text]').nth(5).elementHandle();
        await input!.press('End');
        const typed = 'abcdefghij';
        times.keystroke.push((await cost(() => page.keyboard.type(typed))) / typed.length);
        strictEqual(await input!.inputValue(), `text${typed}`);
        await toggle();
    }
    return { round, times };
}

/** Each text has suggestions at every keystroke. */
const TEXTS = { 'a few letters': 'defigoku b', 'a query': 'field12:defi' };

async function bar() {
    const { page, cost, toggle } = await open('bar');
    const times = { open: [] as number[], 'a few letters': [] as number[], 'a query': [] as number[] };
    async function round(): Promise<void> {
        await toggle();
        const input = await page.getByRole('combobox').elementHandle();
        times.open.push(await cost(() => input!.click()));
        for (const kind of ['a few letters', 'a query'] as const) {
            times[kind].push((await cost(() => page.keyboard.type(TEXTS[kind]))) / TEXTS[kind].length);
            match((await page.getByRole('option').first().textContent())!, /defi/);
            await input!.fill('');
        }
        await toggle();
    }
    return { round, times };
}

/** A window in which no row is out of sight, so that our form mounts the inputs of each. */
const TALL = 3000;

function compare(what: string, ourTimes: number[], theirTimes: number[], target?: Target): void {
    const [mine, other] = [median(ourTimes), median(theirTimes)];
    report(`${what}: ${mine.toFixed(1)} ms against ${other.toFixed(1)}, faster by`, other / mine, target);
}

try {
    const [ours, theirs, ourBar] = [await contestant('ours'), await contestant('theirs'), await bar()];
    const [oursTall, theirsTall] = [await contestant('ours', TALL), await contestant('theirs', TALL)];
    for (let round = 0; round < 9; round++) {
        for (const each of [ours, theirs, oursTall, theirsTall, ourBar]) await each.round();
    }
    heading('The form in Chromium: 50 rows and 200 fields, beside react-querybuilder with its MUI skin');
    compare('opening', ours.times.open, theirs.times.open, { atLeast: 1 });
    compare('with all rows in sight', oursTall.times.open, theirsTall.times.open);
    compare('a keystroke', oursTall.times.keystroke, theirsTall.times.keystroke);
    heading(
        'The bar, with 200 fields and 10,000 choices, beside a keystroke in that form of react-querybuilder',
    );
    const other = median(theirs.times.keystroke);
    for (const kind of ['a few letters', 'a query'] as const) {
        const mine = median(ourBar.times[kind]);
        report(`${kind}: ${mine.toFixed(1)} ms a keystroke, so faster by`, other / mine, { atLeast: 1 });
    }
    console.log(`  The first click takes ${median(ourBar.times.open).toFixed(0)} ms.`);
} finally {
    await browser.close();
    rmSync(folder, { recursive: true });
}
