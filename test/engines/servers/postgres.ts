import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import pg from 'pg';
import { dataFolder, findProgram, freePort, launch, unprivileged } from './launch.js';

const DEBIAN = '/usr/lib/postgresql';

export async function startPostgres() {
    const folders = existsSync(DEBIAN)
        ? readdirSync(DEBIAN).map(version => join(DEBIAN, version, 'bin'))
        : [];
    const initdb = findProgram('initdb', folders, 'Install PostgreSQL: apt-get install postgresql');
    const folder = dataFolder('postgres');
    const options = { ...unprivileged, cwd: folder };
    // The plain C locale would fold only ASCII.
    const locale = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';
    const setup = ['-D', folder, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
    execFileSync(initdb, [...setup, `--locale=${locale}`], options);
    const port = await freePort();
    const url = `postgres://postgres@127.0.0.1:${port}`;
    // These only say where it listens. Everything that bears on a query stays at its default.
    const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories='];
    const stop = await launch({
        program: join(dirname(realpathSync(initdb)), 'postgres'),
        args: ['-D', folder, '-p', String(port), ...settings.flatMap(setting => ['-c', setting])],
        options,
        signal: 'SIGQUIT',
        async probe() {
            const client = new pg.Client(`${url}/postgres`);
            await client.connect();
            await client.end();
        },
    });
    return { url, stop };
}
