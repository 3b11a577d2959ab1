import { gzipSync } from 'node:zlib';
import { build, type BuildResult } from 'esbuild';

/** What a react-admin app has already. */
const PRESENT = ['react', 'react/*', 'react-dom', 'react-admin', 'react-hook-form', '@mui/*', '@emotion/*'];

/** A module with its dependencies, minified. Run it from the root of the checkout. */
function bundle(contents: string): Promise<BuildResult<{ write: false; metafile: true }>> {
    return build({
        stdin: { contents, resolveDir: process.cwd() },
        bundle: true,
        minify: true,
        format: 'esm',
        charset: 'utf8',
        jsx: 'automatic',
        external: PRESENT,
        write: false,
        metafile: true,
        logLevel: 'error',
    });
}

export const gzippedSize = async (contents: string): Promise<number> =>
    gzipSync((await bundle(contents)).outputFiles[0].contents, { level: 9 }).length;

/** Which of the packages that an app has already a module imports. They are not counted in its size. */
export async function peersOf(contents: string): Promise<string[]> {
    const imports = (await bundle(contents)).outputFiles[0].text.matchAll(/\b(?:from|import)"([@\w/-]+)"/g);
    return [...new Set([...imports].map(([, name]) => name))];
}

/** The source files that have code in a module's bundle. */
export async function filesIn(contents: string): Promise<string[]> {
    const [{ inputs }] = Object.values((await bundle(contents)).metafile.outputs);
    return Object.keys(inputs).filter(path => inputs[path].bytesInOutput > 0);
}
