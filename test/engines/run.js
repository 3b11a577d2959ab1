// Installs this folder's packages where they are missing or stale, then runs its tests with any given arguments.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));

function run(program, args, env) {
    const { status } = spawnSync(program, args, { stdio: 'inherit', env: { ...process.env, ...env } });
    if (status !== 0) process.exit(status ?? 1);
}

const stamp = 'node_modules/.installed-lock';
const lock = readFileSync('package-lock.json', 'utf8');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
    // Prisma's install script downloads an engine that only migrations need.
    run('npm', ['ci', '--ignore-scripts']);
    // Where no prebuilt binary can be fetched, optimising SQLite would take longer than all of its tests.
    run('npm', ['rebuild', 'better-sqlite3'], { CFLAGS: '-O0', CXXFLAGS: '-O0' });
    writeFileSync(stamp, lock);
}
run('npx', ['prisma', 'generate', '--no-hints'], {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
});
run(process.execPath, ['../../node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
