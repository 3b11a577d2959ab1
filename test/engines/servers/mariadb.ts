import { createConnection } from 'mysql2/promise';
import { dataFolder, findProgram, freePort, launch, unprivileged } from './launch.js';

export async function startMariadb() {
    const program = findProgram(
        'mariadbd',
        ['/usr/sbin'],
        'Install MariaDB: apt-get install mariadb-server-core',
    );
    const folder = dataFolder('mariadb');
    const port = await freePort();
    const url = `mysql://root@127.0.0.1:${port}`;
    const stop = await launch({
        program,
        args: [
            '--no-defaults',
            `--datadir=${folder}`,
            `--socket=${folder}/socket`,
            `--port=${port}`,
            '--bind-address=127.0.0.1',
            // With no accounts, an empty folder will do.
            '--skip-grant-tables',
            '--character-set-server=utf8mb4',
        ],
        options: { ...unprivileged, cwd: folder },
        probe: async () => (await createConnection(url)).end(),
    });
    return { url, stop };
}
