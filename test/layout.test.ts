import { readdirSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

async function isAllowed(filePath: string, imported: string): Promise<boolean> {
    const [{ messages }] = await eslint.lintText(`export * from '${imported}';`, { filePath });
    return messages.length === 0;
}

it.each([
    ['src/core/a.ts', '../translate/like.js', false],
    ['src/core/evaluator/a.ts', '../../provider/paging.js', false],
    ['src/core/a.ts', 'zod/mini', false],
    ['src/core/a.ts', 'react', false],
    ['src/core/a.ts', '../translators.js', false],
    ['src/translate/a.ts', '../provider/withFilters.js', false],
    ['src/translate/a.ts', '../core/tree.js', true],
    ['src/provider/a.ts', '../ui/config/types.js', false],
    ['src/schema/a.ts', 'react-admin', false],
    ['src/schema/a.ts', '../graphql/index.js', false],
    ['src/schema/a.ts', './graphql/table.js', true],
    ['src/index.ts', './graphql/index.js', false],
    ['src/ui/form/a.ts', '../../../translators/memory/index.js', false],
    ['src/ui/form/a.ts', 'ra-stacked-filters/memory', false],
    ['src/ui/form/a.ts', '../../navigation/icons.js', false],
    ['src/ui/form/a.ts', 'ra-core', false],
    ['src/ui/form/a.ts', 'zod/v4/core', false],
    ['src/ui/form/a.ts', 'zod/mini', true],
    ['src/ui/state/a.ts', 'react-hook-form', false],
    ['src/graphql/a.ts', '../../translators/hasura/toHasura.js', true],
    ['translators/sql/a.ts', '../../src/translate/like.js', true],
    ['translators/sql/a.ts', '../../src/ui/config/types.js', false],
    ['translators/sql/a.ts', '../hasura/boolExp.js', false],
])('whether %s may import %s: %s', async (file, imported, expected) => {
    expect(await isAllowed(file, imported)).toBe(expected);
});

it('keeps a folder for each backend in translators, and nothing else', () => {
    const entries = readdirSync('translators', { withFileTypes: true });
    expect(entries.filter(entry => !entry.isDirectory())).toEqual([]);
});
