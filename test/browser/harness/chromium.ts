import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chromium-headless-shell'];

function findChromium(): string {
    const folders = process.env.PATH?.split(delimiter) ?? [];
    const onPath = NAMES.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync);
    const path = process.env.CHROMIUM || onPath;
    if (!path) throw new Error('There is no Chromium on PATH. Install it, or set CHROMIUM to its path.');
    return path;
}

export const launchChromium = () =>
    chromium.launch({
        executablePath: findChromium(),
        args: [
            '--disable-background-networking',
            '--disable-component-update',
            '--disable-sync',
            '--no-first-run',
        ],
    });
