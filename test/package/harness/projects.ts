import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { npm, run } from './run.js';

type Fixture = 'app' | 'hasura' | 'server';

/** Copies a fixture to a folder outside the checkout. */
export function copyFixture(fixture: Fixture, name: string): string {
    const project = join(inject('scratch'), name);
    cpSync(new URL(`../${fixture}`, import.meta.url), project, { recursive: true });
    return project;
}

/** Copies a fixture, and runs `npm install` there with these arguments. */
export async function createProject(fixture: Fixture, name: string, ...args: string[]) {
    const project = copyFixture(fixture, name);
    await npm(project, 'install', '--save-exact', ...args);
    return project;
}

/** The versions that a project has of these packages, one for each copy. */
export async function versionsOf(project: string, ...names: string[]): Promise<Record<string, string[]>> {
    const copies = JSON.parse(await npm(project, 'query', names.map(name => `[name="${name}"]`).join()));
    const versions = (name: string) => copies.filter(copy => copy.name === name).map(copy => copy.version);
    return Object.fromEntries(names.map(name => [name, versions(name)]));
}

type Loader = 'import' | 'require';

/** The names that each entry exports, in plain Node. */
export async function loadEntries(project: string, loader: Loader, entries: string[]) {
    const [type, load] = loader === 'import' ? ['module', 'await import'] : ['commonjs', 'require'];
    const members = entries.map(entry => `'${entry}': Object.keys(${load}('${entry}')).sort()`);
    const script = `console.log(JSON.stringify({ ${members} }))`;
    return JSON.parse(await run(project, process.execPath, `--input-type=${type}`, '--eval', script));
}
