import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
    test: {
        include: [mode === 'screenshot' ? 'test/browser/screenshot.ts' : 'test/browser/**/*.test.ts'],
        globalSetup: 'test/browser/harness/serve.ts',
        // One Chromium at a time is all that two cores can drive.
        fileParallelism: false,
        testTimeout: 90_000,
        hookTimeout: 60_000,
        expect: { poll: { timeout: 15_000 } },
    },
}));
