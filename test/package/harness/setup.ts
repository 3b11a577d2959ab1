import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import type { TestProject } from 'vitest/node';
import { listen } from '../../backends/listen.js';
import { npm, npmWarnings, run } from './run.js';

declare module 'vitest' {
    interface ProvidedContext {
        scratch: string;
        /** A fresh clone, after `npm ci` and `npm pack`. */
        clone: string;
        filesAfterCi: string[];
        warningsOfCi: string;
        tarball: string;
        gitUrl: string;
    }
}

// Emotion, under MUI, writes <style> elements.
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

/** Commits the working tree, edits and new files included, to a repository of its own. */
async function snapshot(repository: string) {
    const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
    const options = ['--git-dir', repository, '--work-tree', '.', ...settings.flatMap(each => ['-c', each])];
    await run('.', 'git', 'init', '--bare', repository);
    await run('.', 'git', ...options, 'add', '--all');
    await run('.', 'git', ...options, 'commit', '--message', 'The working tree');
}

/** Packs a fresh clone of the working tree, and serves the folder in which the tests make their projects. */
export default async function setup(project: TestProject) {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'package-')));
    process.once('exit', () => {
        if (process.env.KEEP) console.log(`The projects are in ${scratch}`);
        else rmSync(scratch, { recursive: true });
    });
    const repository = join(scratch, 'repository.git');
    const clone = join(scratch, 'clone');
    await snapshot(repository);
    await run(scratch, 'git', 'clone', repository, clone);
    project.provide('warningsOfCi', await npmWarnings(clone, 'ci'));
    project.provide('filesAfterCi', readdirSync(clone));
    const tarball = (await npm(clone, 'pack', '--silent')).trim();

    const setHeaders = response => response.setHeader('Content-Security-Policy', POLICY);
    const server = await listen(sirv(scratch, { dev: true, setHeaders }));

    project.provide('scratch', scratch);
    project.provide('clone', clone);
    project.provide('tarball', join(clone, tarball));
    project.provide('gitUrl', `git+${pathToFileURL(repository)}`);
    // The one origin that the browser harness lets a page reach.
    project.provide('playgroundUrl', server.url);
    return server.close;
}
