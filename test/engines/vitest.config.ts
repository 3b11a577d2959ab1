import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../sourceAliases.js';

/** examples/database imports it, and only this folder installs it. */
const sqliteDriver = {
    find: 'better-sqlite3',
    replacement: createRequire(import.meta.url).resolve('better-sqlite3'),
};

export default defineConfig(({ mode }) => ({
    resolve: { alias: [...sourceAliases, sqliteDriver] },
    test: {
        globalSetup: 'servers/setup.ts',
        // PostgREST repeats the whole query in a response header.
        execArgv: ['--max-http-header-size=200000'],
        // The default leaves one core idle, which doubles the time on a machine with two.
        maxWorkers: '100%',
        // Generous, since .ci/run lets the browser tests go first.
        testTimeout: 600_000,
        hookTimeout: 600_000,
        ...(mode === 'long' && { include: ['longRun.ts'], disableConsoleIntercept: true }),
    },
}));
