import type { Browser, Page } from 'playwright-core';
import { test as base, expect, inject } from 'vitest';
import { launchChromium } from './chromium.js';

interface Fixtures {
    browser: Browser;
    /** Console errors, uncaught errors and requests to other origins. A test must end with none. */
    problems: string[];
    /** A page with empty storage, in New York so that a slip between local time and UTC shows. */
    page: Page;
}

/** Without a GPU, drawing Storybook's spinner while a story loads costs more than loading it. */
function hideSpinner() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.sb-preparing-story, .sb-preparing-docs { display: none !important }');
    document.adoptedStyleSheets.push(sheet);
}

export const test = base.extend<Fixtures>({
    browser: [
        // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
        async ({}, provide) => {
            const browser = await launchChromium();
            await provide(browser);
            await browser.close();
        },
        { scope: 'file' },
    ],
    // eslint-disable-next-line no-empty-pattern
    problems: ({}, provide) => provide([]),
    page: async ({ browser, problems }, provide) => {
        const context = await browser.newContext({
            viewport: { width: 1440, height: 900 },
            locale: 'en-US',
            timezoneId: 'America/New_York',
        });
        context.setDefaultTimeout(45_000);
        await context.addInitScript(hideSpinner);
        context.on('console', message => message.type() === 'error' && problems.push(message.text()));
        context.on('weberror', error => problems.push(String(error.error())));
        const { origin } = new URL(inject('playgroundUrl'));
        await context.route(
            url => url.origin !== origin,
            route => {
                problems.push(`Request to ${route.request().url()}`);
                return route.abort();
            },
        );
        await provide(await context.newPage());
        await context.close();
        expect(problems).toEqual([]);
    },
});
