import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../sourceAliases.js';

export default defineConfig({
    resolve: { alias: sourceAliases },
    test: {
        globalSetup: 'servers/setup.ts',
        // PostgREST repeats the whole query in a response header.
        execArgv: ['--max-http-header-size=200000'],
        testTimeout: 120_000,
        hookTimeout: 300_000,
    },
});
