import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';

const ALL = ['predicate', 'translate', 'query', 'growth', 'schema', 'size', 'form', 'postgres'];
const asked = process.argv.slice(2);
const unknown = asked.find(name => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose among ${ALL.join(', ')}.`);

/** The Hasura stand-in reads files beside its source. */
const keepFolders = {
    name: 'keep-folders',
    setup: ({ onLoad }) =>
        onLoad({ filter: /backends.*\.ts$/ }, ({ path }) => ({
            contents: readFileSync(path, 'utf8').replaceAll(
                'import.meta.dirname',
                JSON.stringify(dirname(path)),
            ),
            loader: 'ts',
        })),
};

// A process each, so that none inherits another's heap or optimised code.
for (const name of asked.length ? asked : ALL) {
    const outfile = `node_modules/.cache/bench/${name}.mjs`;
    await build({
        entryPoints: [`bench/${name}.ts`],
        outfile,
        bundle: true,
        platform: 'node',
        format: 'esm',
        plugins: [keepFolders],
        packages: 'external',
        tsconfig: 'stories/tsconfig.json',
        alias: { 'web-features/data.json': './node_modules/web-features/data.json' },
    });
    execFileSync(process.execPath, ['--expose-gc', '--max-old-space-size=4096', outfile], {
        stdio: 'inherit',
        env: { ...process.env, NODE_ENV: 'production' },
    });
}
