import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const isPage = name => name.endsWith('.md');
const pages = [
    ...readdirSync('.').filter(isPage),
    ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
        .filter(isPage)
        .map(name => join('docs', name)),
];

const proseOf = page => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them. */
const anchorsOf = page =>
    [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
        heading
            .toLowerCase()
            .replace(/[^\p{L}\p{N} _-]/gu, '')
            .replaceAll(' ', '-'),
    );

const linksOf = page =>
    [...proseOf(page).matchAll(/\]\(([^)\s]+)\)/g)]
        .map(([, link]) => link)
        .filter(link => !link.startsWith('http'))
        .map(link => {
            const [path, anchor] = link.split('#');
            return { link, anchor, target: path ? join(dirname(page), path) : page };
        });

it.each(pages)('every link in %s leads somewhere', page => {
    const broken = linksOf(page).filter(
        ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
    );
    expect(broken.map(({ link }) => link)).toEqual([]);
});
