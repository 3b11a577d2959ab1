import { expect, inject, test } from 'vitest';
import { npm } from './harness/run.js';

const exec = (...args: string[]) => npm(inject('clone'), 'exec', '--no', '--', ...args);

test('npm ci in a clone does not build', () => {
    expect(inject('filesAfterCi')).toContain('node_modules');
    expect(inject('filesAfterCi')).not.toContain('dist');
});

test('publint has nothing to say', async () => {
    expect(await exec('publint', '--strict', inject('tarball'))).toContain('All good!');
});

test('the types are right under every module resolution', async () => {
    expect(await exec('attw', '--profile', 'strict', inject('tarball'))).toContain('No problems found');
});
