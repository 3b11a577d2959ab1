import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What a react-admin app has already. */
const PRESENT = ['react', 'react/*', 'react-dom', 'react-admin', 'react-hook-form', '@mui/*', '@emotion/*'];

export interface Bundle {
    /** Minified and gzipped. */
    bytes: number;
    /** The minified bytes that each file contributes. */
    inputs: Record<string, number>;
}

/** Bundles a module's source with its dependencies. Run it from the root of the checkout. */
export async function bundle(contents: string): Promise<Bundle> {
    const { outputFiles, metafile } = await build({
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
    const { inputs } = Object.values(metafile.outputs)[0];
    return {
        bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
        inputs: Object.fromEntries(
            Object.entries(inputs).map(([path, input]) => [path, input.bytesInOutput]),
        ),
    };
}
