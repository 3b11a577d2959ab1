import { build } from 'vite';
import { expect, test } from 'vitest';
import { sourceAliases } from '../../sourceAliases.js';

/** The package's modules that a bundler so much as reads for an entry. */
async function modulesOf(entry: string): Promise<string[]> {
    const modules: string[] = [];
    await build({
        configFile: false,
        logLevel: 'silent',
        plugins: [{ name: 'list', moduleParsed: ({ id }) => void modules.push(id) }],
        build: {
            write: false,
            minify: false,
            lib: { entry: sourceAliases.find(({ find }) => find.test(entry))!.replacement, formats: ['es'] },
            rolldownOptions: { external: id => /^[@a-z][^:]/i.test(id) },
        },
    });
    return modules;
}

const inFolder = (folder: string) => (id: string) => id.includes(`/src/${folder}/`);

test('bundling the filters takes in nothing of the navigation', async () => {
    const modules = await modulesOf('ra-stacked-filters');
    expect(modules.filter(inFolder('ui/form'))).not.toEqual([]);
    expect(modules.filter(inFolder('navigation'))).toEqual([]);
});

test('bundling the navigation takes in only an icon maker, two hooks and a comparison of the filters', async () => {
    const modules = await modulesOf('ra-stacked-filters/navigation');
    const shared = modules.filter(id => id.includes('/src/') && !inFolder('navigation')(id));
    expect(shared.map(id => id.split('/src/ui/').at(-1)).sort()).toEqual([
        'form/icons.tsx',
        'i18n/useTranslateOr.ts',
        'scope/isEqual.ts',
        'scope/useQueryCacheClient.ts',
    ]);
});
