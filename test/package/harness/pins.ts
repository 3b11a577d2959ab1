import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };

interface Lockfile {
    packages: Record<string, { version?: string; resolved?: string; dependencies?: Record<string, string> }>;
}

const isRenewing = Boolean(process.env.PIN);

const pinsOf = (project: string) => new URL(`../pins/${basename(project)}.json`, import.meta.url);

const lockfileOf = (project: string) => join(project, 'package-lock.json');

/** A project's lockfile without registry addresses, and without this package, which differs from run to run. */
function readLockfile(path: string | URL): Lockfile {
    const lockfile: Lockfile = JSON.parse(readFileSync(path, 'utf8'));
    delete lockfile.packages[`node_modules/${manifest.name}`];
    delete lockfile.packages[''].dependencies?.[manifest.name];
    for (const entry of Object.values(lockfile.packages)) delete entry.resolved;
    return lockfile;
}

const releasesIn = ({ packages }: Lockfile): string[] =>
    Object.entries(packages).map(([path, { version }]) => `${path.split('node_modules/').pop()}@${version}`);

/** Gives a project the lockfile that is committed under its folder's name. */
export function applyPins(project: string) {
    if (isRenewing) return;
    if (!existsSync(pinsOf(project))) {
        throw new Error(`test/package/pins has no ${basename(project)}.json. Run this test with PIN=1.`);
    }
    writeFileSync(lockfileOf(project), readFileSync(pinsOf(project)));
}

/** Fails if npm has installed a release that is not pinned. With PIN=1, pins what it has installed. */
export function checkPins(project: string) {
    const installed = readLockfile(lockfileOf(project));
    if (isRenewing) return writeFileSync(pinsOf(project), `${JSON.stringify(installed, null, 2)}\n`);

    const pinned = releasesIn(readLockfile(pinsOf(project)));
    const unpinned = releasesIn(installed).filter(release => !pinned.includes(release));
    if (unpinned.length > 0) {
        throw new Error(
            `test/package/pins/${basename(project)}.json lacks ${unpinned.join(', ')}. Run this test with PIN=1.`,
        );
    }
}
