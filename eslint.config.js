import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const DEEP_PATHS = {
    regex: '^(ra-core|ra-ui-materialui|react-router|@mui/material/|@mui/icons-material)',
    message: 'Import from the root of a peer: any other path can load a second copy of its contexts.',
};
const OWN_NAME = {
    regex: '^ra-stacked-filters|^(\\.\\./)+(src/)?(index|translators)\\.js$',
    message: 'An entry point gathers several layers. Import the file that you need.',
};
const ZOD_INTERNALS = { regex: '^zod(?!/mini$)', message: 'Import zod/mini, its small public entry.' };
const REACT = { regex: '^(react|ra-|@mui/|@hookform/)', message: 'This code runs without React.' };
const ZOD = { regex: '^zod', message: 'Only the form validates with zod.' };

/** Each folder of src: the other folders that it may import, and the packages that it may not. */
const LAYERS = {
    core: { imports: [], bans: [REACT, ZOD] },
    translate: { imports: ['core'], bans: [REACT, ZOD] },
    schema: { imports: ['core'], bans: [REACT, ZOD] },
    provider: { imports: ['core', 'translate', 'schema'], bans: [REACT, ZOD] },
    query: { imports: ['core'], bans: [REACT, ZOD] },
    check: { imports: ['provider'], bans: [REACT, ZOD] },
    ui: { imports: ['core', 'provider', 'query', 'schema'], bans: [] },
    navigation: { imports: ['ui'], bans: [] },
    locales: { imports: ['ui', 'navigation'], bans: [] },
    hql: { imports: ['core', 'schema'], bans: [REACT, ZOD] },
    graphql: { imports: ['core', 'schema', 'ui', 'translators'], bans: [] },
};
const BACKEND = { imports: ['core', 'translate', 'provider', 'schema'], bans: [REACT, ZOD] };

const foldersIn = path =>
    readdirSync(new URL(path, import.meta.url), { withFileTypes: true })
        .filter(entry => entry.isDirectory())
        .map(entry => entry.name);

const unlisted = foldersIn('src').find(folder => !(folder in LAYERS));
if (unlisted) throw new Error(`Say what src/${unlisted} may import, in LAYERS in eslint.config.js.`);

/** How an import reaches src. Only the entry points stand beside its folders: elsewhere, `./graphql` is a layer's own. */
const FROM_FOLDER = '(\\.\\./)+';
const FROM_ENTRY = '(\\./|(\\.\\./)+)';

function restrict(files, { imports, bans }, toSrc = FROM_FOLDER) {
    const forbidden = [...Object.keys(LAYERS), 'translators'].filter(folder => !imports.includes(folder));
    const direction = {
        regex: `^${toSrc}(src/)?(${forbidden.join('|')})/`,
        message: `Imports go one way. This code may use: ${imports.join(', ')}. See docs/contributing/architecture.md.`,
    };
    const patterns = [direction, OWN_NAME, DEEP_PATHS, ZOD_INTERNALS, ...bans];
    return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const OTHER_BACKENDS = {
    regex: `^(\\.\\./)+(${foldersIn('translators').join('|')})/`,
    message: 'What two backends share belongs in src/translate.',
};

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
    Object.entries(LAYERS).map(([folder, { imports, bans }]) =>
        restrict([`src/${folder}/**`], { imports: [folder, ...imports], bans }),
    ),
    restrict(['src/ui/state/**'], { imports: ['ui', 'core', 'provider'], bans: [REACT] }),
    restrict(['src/index.ts'], { imports: ['ui'], bans: [] }, FROM_ENTRY),
    restrict(['src/translators.ts'], BACKEND, FROM_ENTRY),
    restrict(['translators/**'], { ...BACKEND, bans: [...BACKEND.bans, OTHER_BACKENDS] }),
);
