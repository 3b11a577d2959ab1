import { gzipSync } from 'node:zlib';
import { build, type OutputFile } from 'esbuild';

/** What a react-admin app has already. */
const PRESENT = ['react', 'react/*', 'react-dom', 'react-admin', 'react-hook-form', '@mui/*', '@emotion/*'];

/** A module with its dependencies, minified. Run it from the root of the checkout. */
async function bundle(contents: string): Promise<OutputFile> {
    const { outputFiles } = await build({
        stdin: { contents, resolveDir: process.cwd() },
        bundle: true,
        minify: true,
        format: 'esm',
        charset: 'utf8',
        jsx: 'automatic',
        external: PRESENT,
        write: false,
        logLevel: 'error',
    });
    return outputFiles[0];
}

export const gzippedSize = async (contents: string): Promise<number> =>
    gzipSync((await bundle(contents)).contents, { level: 9 }).length;

/** Which of the packages that an app has already a module imports. They are not counted in its size. */
export async function peersOf(contents: string): Promise<string[]> {
    const imports = (await bundle(contents)).text.matchAll(/\b(?:from|import)"([@\w/-]+)"/g);
    return [...new Set([...imports].map(([, name]) => name))];
}
