import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stacks } from './package/stacks.js';

const lockfiles = [
    'package-lock.json',
    'test/engines/package-lock.json',
    ...readdirSync('test/package/pins').map(name => `test/package/pins/${name}`),
];

test.each(lockfiles)('%s gives each package a version and a checksum, and no address', path => {
    const { packages } = JSON.parse(readFileSync(path, 'utf8'));
    const loose = Object.keys(packages).filter(folder => {
        const { version, integrity, resolved, inBundle } = packages[folder];
        return folder !== '' && !inBundle && (!version || !integrity || resolved);
    });
    expect(loose).toEqual([]);
});

test('the tested versions in docs/start/install.md are the pinned ones', () => {
    const columns = [
        'react',
        '@mui/material',
        'react-router',
        'react-admin',
        'react-hook-form',
        'graphql',
        'typescript',
    ];
    const rows = Object.keys(stacks).map(name => {
        const { packages } = JSON.parse(readFileSync(`test/package/pins/${name}.json`, 'utf8'));
        return `| ${columns.map(column => packages[`node_modules/${column}`].version).join(' | ')} |`;
    });
    expect(readFileSync('docs/start/install.md', 'utf8').match(/^\| \d.*/gm)).toEqual(rows);
});
