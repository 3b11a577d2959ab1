import { defineConfig } from 'vitest/config';

export default defineConfig({
    test: {
        include: ['test/package/*.test.ts'],
        globalSetup: 'test/package/harness/setup.ts',
        fileParallelism: false,
        testTimeout: 300_000,
        hookTimeout: 600_000,
        expect: { poll: { timeout: 45_000 } },
    },
});
