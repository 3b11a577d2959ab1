import { expect, inject, test } from 'vitest';
import { npm, run, scriptsIn } from './harness/run.js';

const exec = (...args: string[]) => npm(inject('clone'), 'exec', '--no', '--', ...args);

test('npm ci in a clone does not build', () => {
    expect(inject('filesAfterCi')).toContain('node_modules');
    expect(inject('filesAfterCi')).not.toContain('dist');
});

test('npm ci in a clone warns of no install script', () => {
    expect(scriptsIn(inject('warningsOfCi'))).toEqual([]);
});

test('npm pack leaves the clone as it was', async () => {
    expect(await run(inject('clone'), 'git', 'status', '--porcelain')).toBe('');
});

test('publint has nothing to say', async () => {
    expect(await exec('publint', '--strict', inject('tarball'))).toContain('All good!');
});

test('the types are right under every module resolution', async () => {
    expect(await exec('attw', '--profile', 'strict', inject('tarball'))).toContain('No problems found');
});
