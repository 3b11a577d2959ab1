import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const forbid = (message, ...group) => ({
    'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
    { ignores: ['**/dist', '**/node_modules', 'storybook-static', 'coverage'] },
    js.configs.recommended,
    tseslint.configs.recommended,
    {
        languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
        plugins: { 'react-hooks': reactHooks },
        rules: {
            'react-hooks/rules-of-hooks': 'error',
            'react-hooks/exhaustive-deps': 'error',
            '@typescript-eslint/no-unused-vars': [
                'error',
                { argsIgnorePattern: '^_', ignoreRestSiblings: true },
            ],
        },
    },
    {
        files: ['src/**'],
        rules: forbid(
            'Import from the root of a peer: any other path can load a second copy of its contexts.',
            'ra-core',
            'ra-ui-materialui',
            'react-router*',
            '@mui/material/*',
            '@mui/icons-material*',
        ),
    },
    {
        files: ['src/model/**', 'translators/**'],
        rules: forbid('This code runs on servers without React.', 'react*', 'ra-*', '@mui/*', 'zod*'),
    },
);
