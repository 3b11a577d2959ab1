import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const HEADINGS = ['What the server needs', 'Set-up', 'What it refuses', 'What it was tested on'];

/** The pages of the folder that are about no one backend. */
const OTHERS = ['README.md', 'hql.md', 'operators.md', 'params.md'];

const read = (page: string) => readFileSync(`docs/backends/${page}`, 'utf8');
const pages = readdirSync('docs/backends');

describe.each(pages.filter(page => !OTHERS.includes(page)))('docs/backends/%s', page => {
    it('opens with a title, some words and an example', () => {
        const [opening] = read(page).split(/^## /m);
        expect(opening).toMatch(/^# .+\n\n(?!```).+\n[^]*```ts\n/);
    });

    it('has the four sections of every backend, in order', () => {
        const prose = read(page).replace(/^```[^]*?^```/gm, '');
        expect([...prose.matchAll(/^## (.+)$/gm)].map(([, heading]) => heading)).toEqual(HEADINGS);
    });
});

it('leads to every page from docs/backends/README.md', () => {
    const index = read('README.md');
    expect(pages.filter(page => !index.includes(`](${page}`))).toEqual(['README.md']);
});
