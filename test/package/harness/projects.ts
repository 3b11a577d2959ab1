import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { applyPins, checkPins } from './pins.js';
import { npm, npmWarnings, run } from './run.js';

type Fixture = 'app' | 'hasura' | 'server';

/** Copies a fixture to a folder outside the checkout. */
export function copyFixture(fixture: Fixture, name: string): string {
    const project = join(inject('scratch'), name);
    cpSync(new URL(`../${fixture}`, import.meta.url), project, { recursive: true });
    return project;
}

const NAME_AND_RANGE = /^((?:@[\w.-]+\/)?[\w.-]+)@(.+)$/;

/** Runs `npm install` with these arguments, at the versions in `pins/<folder>.json`. Gives npm's warnings. */
export async function install(project: string, ...args: string[]): Promise<string> {
    // On the command line a range would take its newest release, whatever the lockfile says.
    const path = join(project, 'package.json');
    const manifest = JSON.parse(readFileSync(path, 'utf8'));
    for (const [, name, range] of args.map(arg => NAME_AND_RANGE.exec(arg)).filter(match => match !== null)) {
        manifest.dependencies = { ...manifest.dependencies, [name]: range };
    }
    writeFileSync(path, JSON.stringify(manifest, null, 4));

    applyPins(project);
    const others = args.filter(arg => !NAME_AND_RANGE.test(arg));
    const warnings = await npmWarnings(project, 'install', ...others);
    checkPins(project);
    return warnings;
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
