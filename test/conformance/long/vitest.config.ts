import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../../sourceAliases.js';

export default defineConfig({
    resolve: { alias: sourceAliases },
    test: { include: ['test/conformance/long/agreement.ts'], testTimeout: 0, disableConsoleIntercept: true },
});
