import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './sourceAliases.js';

// Nothing in test/stored is ever edited, so the two source files that it imports by path are followed from here.
const storedAliases = Object.entries({
    '../../src/model/operators.js': './src/core/operators.ts',
    '../../src/i18n/english.js': './src/ui/i18n/english.ts',
}).map(([find, path]) => ({ find, replacement: fileURLToPath(new URL(path, import.meta.url)) }));

/** These replace a module, so they cannot share those of other files. */
const MOCKING = ['test/graphql/laidOnce.test.ts'];

/** These would take `npm test` past three minutes on two slow cores, so `npm run test:slow` runs them. */
const SLOW_IN_NODE = ['test/conformance/params.test.ts', 'test/conformance/simpleGraphql.test.ts'];
const SLOW_IN_DOM = [
    'test/stories/stories.test.tsx',
    'test/bar/{clicking,typing}.test.tsx',
    'test/navigation/{layouts,links,menus}.test.tsx',
    'test/form/{editing,everywhere,misreads,pickerRefusals}.test.tsx',
    'test/form/{bareKeys,builders,groups,pasting,refusals,relatedRows,relativeDates,typing}.test.tsx',
];

/** .ci/run starts the slow tests beside the browser's, and lets those go first. */
const BESIDE_A_BROWSER = { testTimeout: 240_000, hookTimeout: 120_000 };

const IN_NODE = { setupFiles: ['test/setupNode.ts'], testTimeout: 30_000 };

const IN_DOM = {
    environment: 'jsdom',
    setupFiles: ['test/setupDom.ts'],
    // The GraphQL providers do not load as native Node ESM.
    server: { deps: { inline: [/ra-data-graphql/] } },
    testTimeout: 60_000,
};

export default defineConfig({
    resolve: { alias: [...sourceAliases, ...storedAliases] },
    test: {
        // The default leaves one core idle, which doubles the time on a machine with two.
        maxWorkers: '100%',
        // Loading the package, react-admin and MUI takes seconds, so the files of one worker share them.
        isolate: false,
        projects: [
            {
                name: 'node',
                include: ['test/**/*.test.ts'],
                exclude: [
                    'test/{browser,engines,package}/**',
                    '**/node_modules/**',
                    ...MOCKING,
                    ...SLOW_IN_NODE,
                ],
                ...IN_NODE,
            },
            { name: 'mocking', include: MOCKING, isolate: true },
            {
                name: 'ui',
                include: ['test/**/*.test.tsx'],
                exclude: ['**/node_modules/**', ...SLOW_IN_DOM],
                ...IN_DOM,
            },
            { name: 'slow-node', include: SLOW_IN_NODE, ...IN_NODE, ...BESIDE_A_BROWSER },
            { name: 'slow-ui', include: SLOW_IN_DOM, ...IN_DOM, ...BESIDE_A_BROWSER },
        ].map(test => ({ extends: true as const, test })),
    },
});
