import { homedir } from 'node:os';
import { join } from 'node:path';
import { MongoClient } from 'mongodb';
import { dataFolder, freePort, launch, lookForProgram } from './launch.js';

/** Where .ci/install-databases puts it. */
const INSTALLED = join(homedir(), '.cache/ra-stacked-filters/mongodb/bin');

/** Undefined where this machine has none. Debian does not package it. */
export const mongod = lookForProgram('mongod', [INSTALLED]);

export async function startMongo(program: string) {
    const folder = dataFolder('mongo');
    const port = await freePort();
    const url = `mongodb://127.0.0.1:${port}`;
    const stop = await launch({
        program,
        // These only say where it listens. Everything that bears on a query stays at its default.
        args: ['--dbpath', folder, '--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket'],
        options: { cwd: folder },
        probe: async () => (await MongoClient.connect(url, { serverSelectionTimeoutMS: 200 })).close(),
    });
    return { url, stop };
}
