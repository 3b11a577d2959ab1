import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export type Stop = () => Promise<void>;

const nobody = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));

/** Neither database runs as root. */
export const unprivileged = process.getuid?.() === 0 ? { uid: nobody('-u'), gid: nobody('-g') } : undefined;

export function lookForProgram(name: string, folders: string[]): string | undefined {
    const places = [...(process.env.PATH ?? '').split(delimiter), ...folders];
    return places.map(folder => join(folder, name)).find(existsSync);
}

export function findProgram(name: string, folders: string[], advice: string): string {
    const found = lookForProgram(name, folders);
    if (!found) throw new Error(`The engine tests need ${name}. ${advice}`);
    return found;
}

/** A folder for a server's data, removed when this process ends. */
export function dataFolder(name: string): string {
    const folder = mkdtempSync(join(tmpdir(), `${name}-`));
    if (unprivileged) chownSync(folder, unprivileged.uid, unprivileged.gid);
    process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
    return folder;
}

export async function freePort(): Promise<number> {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    await once(server.close(), 'close');
    return port;
}

interface Launch {
    program: string;
    args?: string[];
    options?: { cwd?: string; env?: NodeJS.ProcessEnv; uid?: number; gid?: number };
    /** The signal that ends it at once, with any children. */
    signal?: NodeJS.Signals;
    /** Rejects until the server answers. */
    probe: () => Promise<unknown>;
}

/** Starts a server and waits for it. It also stops when this process ends without having called `stop`. */
export async function launch({
    program,
    args = [],
    options,
    signal = 'SIGKILL',
    probe,
}: Launch): Promise<Stop> {
    const child = spawn(program, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
    let log = '';
    let ended = false;
    child.stderr.on('data', chunk => (log = (log + chunk).slice(-4000)));
    child.on('error', error => (log += error.message));
    const closed = new Promise(resolve => child.once('close', resolve)).then(() => (ended = true));
    process.once('exit', () => child.kill(signal));
    const stop = async () => {
        child.kill(signal);
        await closed;
    };
    let failure: unknown;
    for (let tries = 0; tries < 600 && !ended; tries++) {
        try {
            await probe();
            return stop;
        } catch (error) {
            failure = error;
            await setTimeout(100);
        }
    }
    await stop();
    throw new Error(`${program} did not start:\n${log}`, { cause: failure });
}
