import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
    test: {
        include: [mode === 'screenshot' ? 'test/browser/screenshot.ts' : 'test/browser/**/*.test.ts'],
        globalSetup: 'test/browser/harness/serve.ts',
        // One Chromium at a time is all that two cores can drive.
        fileParallelism: false,
        // Generous, since .ci/run has another suite running beside this one.
        testTimeout: 240_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 45_000 } },
    },
}));
