import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What a react-admin app has already. */
const PRESENT = ['react', 'react/*', 'react-dom', 'react-admin', 'react-hook-form', '@mui/*', '@emotion/*'];

/** The bytes of a module with its dependencies, minified and gzipped. Run it from the root of the checkout. */
export async function gzippedSize(contents: string): Promise<number> {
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
    return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
