import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `npm start` in an app, and gives the address that it prints. */
export async function startApp(cwd: string): Promise<{ url: string; stop: () => Promise<void> }> {
    const env = { ...process.env, NODE_ENV: 'development', NO_COLOR: '1' };
    // In a process group of its own, so that stopping npm stops Vite too.
    const child = spawn('npm', ['start'], { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
    const closed = once(child, 'close');

    const url = await new Promise<string>((resolve, reject) => {
        let output = '';
        child.stdout.on('data', chunk => {
            output += chunk;
            const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
            if (address) resolve(address[0]);
        });
        closed.then(() => reject(new Error(`npm start ended:\n${output}`)), reject);
    });

    async function stop() {
        process.kill(-child.pid);
        await closed;
    }
    return { url, stop };
}
