import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import type { TestProject } from 'vitest/node';
import { listen } from '../../backends/listen.js';

declare module 'vitest' {
    interface ProvidedContext {
        playgroundUrl: string;
    }
}

/** Builds and serves the playground, unless PLAYGROUND names a running one (a URL) or a built one (a folder). */
export default async function serve(project: TestProject) {
    const given = process.env.PLAYGROUND;
    if (given && /^https?:\/\//.test(given))
        return project.provide('playgroundUrl', given.replace(/\/$/, ''));
    if (given && !existsSync(join(given, 'iframe.html'))) {
        throw new Error(
            `PLAYGROUND is "${given}", which is neither a URL nor the output of "storybook build".`,
        );
    }

    const folder = given || build();
    const server = await listen(sirv(folder));
    project.provide('playgroundUrl', server.url);
    return async () => {
        await server.close();
        if (!given) rmSync(folder, { recursive: true });
    };
}

function build(): string {
    const folder = mkdtempSync(join(tmpdir(), 'playground-'));
    execFileSync('npx', ['--no', '--', 'storybook', 'build', '--output-dir', folder, '--loglevel', 'error'], {
        stdio: 'inherit',
        // Vitest has set it to "test".
        env: { ...process.env, NODE_ENV: 'production' },
    });
    return folder;
}
