import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it("the manual's index lists every page once", () => {
    const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
        .map(path => path.replaceAll('\\', '/'))
        .filter(path => path.endsWith('.md') && path !== 'README.md');
    const lines = readFileSync('docs/README.md', 'utf8').matchAll(/^- \[.+?\]\((?!\.\.\/)(.+?)\)/gm);
    expect([...lines].map(([, page]) => page).sort()).toEqual(pages.sort());
});
