import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../sourceAliases.ts';

export default {
    framework: '@storybook/react-vite',
    stories: ['../stories/**/*.stories.tsx'],
    core: { disableTelemetry: true, disableWhatsNewNotifications: true },
    features: {
        actions: false,
        backgrounds: false,
        controls: false,
        interactions: false,
        sidebarOnboardingChecklist: false,
    },
    typescript: { reactDocgen: false },
    viteFinal: config =>
        mergeConfig(config, {
            resolve: { alias: sourceAliases },
            // It finds its WebAssembly beside its own files.
            optimizeDeps: { exclude: ['@electric-sql/pglite'] },
        }),
} satisfies StorybookConfig;
