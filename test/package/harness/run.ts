import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { text } from 'node:stream/consumers';

// What npm and Vitest add to the environment would lend a project this checkout's tools and mode.
const { NODE_ENV, NODE_PATH, PATH = '', ...inherited } = process.env;
const env = {
    ...inherited,
    PATH: PATH.split(delimiter)
        .filter(folder => !folder.includes('node_modules'))
        .join(delimiter),
    NO_COLOR: '1',
};

/** Runs a command as a user's shell would. */
export async function attempt(cwd: string, command: string, ...args: string[]) {
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, 'close'),
    ]);
    return { status, stdout, stderr };
}

async function succeed(cwd: string, command: string, ...args: string[]) {
    const { status, stdout, stderr } = await attempt(cwd, command, ...args);
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`);
    return { stdout, stderr };
}

/** Gives a command's output, or fails with it. */
export const run = async (cwd: string, command: string, ...args: string[]): Promise<string> =>
    (await succeed(cwd, command, ...args)).stdout;

const QUIET = ['--no-audit', '--no-fund'];

export const npm = (cwd: string, ...args: string[]) => run(cwd, 'npm', ...QUIET, ...args);

export const npmWarnings = async (cwd: string, ...args: string[]): Promise<string> =>
    (await succeed(cwd, 'npm', ...QUIET, '--loglevel=warn', ...args)).stderr;

/** The install scripts that npm 11 has warned of, each as `package: event`. */
export const scriptsIn = (warnings: string): string[] =>
    [...warnings.matchAll(/^npm warn install-scripts +(\S+)@\S+ \((\w+):/gm)].map(
        ([, name, event]) => `${name}: ${event}`,
    );
