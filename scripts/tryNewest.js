// Runs every check on the newest releases that the ranges allow, in a copy of the working tree.
// With --save, and if all pass, those releases become the pinned ones.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CHECKS = ['test', 'lint', 'typecheck', 'test:slow', 'test:package', 'test:engines', 'test:browser'];
const LOCKFILES = ['package-lock.json', 'test/engines/package-lock.json'];
const PINS = 'test/package/pins';

const copy = mkdtempSync(join(tmpdir(), 'newest-'));
const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\0').filter(existsSync);
for (const file of files.filter(file => !LOCKFILES.includes(file))) cpSync(file, join(copy, file));

const inCopy = folder => ({ cwd: join(copy, folder), stdio: 'inherit', env: { ...process.env, PIN: '1' } });
execFileSync('git', ['init', '--quiet'], inCopy('.'));
execFileSync('git', ['add', '--all'], inCopy('.'));
execFileSync('npm', ['install'], inCopy('.'));
execFileSync('npm', ['install', '--package-lock-only'], inCopy('test/engines'));

const failed = CHECKS.filter(check => spawnSync('npm', ['run', check], inCopy('.')).status !== 0);
if (failed.length > 0) {
    console.error(`On the newest releases these fail: ${failed.join(', ')}. The copy is in ${copy}`);
    process.exit(1);
}

console.log('Every check passes on the newest releases.');
if (process.argv.includes('--save')) {
    for (const path of [...LOCKFILES, PINS]) cpSync(join(copy, path), path, { recursive: true });
    console.log('They are now pinned. Run `npm ci`, and commit the lockfiles.');
}
rmSync(copy, { recursive: true });
