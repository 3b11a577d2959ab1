import { spawnSync } from 'node:child_process';
import { dataFolder, freePort, launch } from './launch.js';

const hasFramework = (python: string): boolean =>
    spawnSync(python, ['-c', 'import rest_framework, django_filters, psycopg2']).status === 0;

/** Debian's packages are for the system's Python, which need not be the first on PATH. */
export async function startDjango(postgresUrl: string) {
    const program = ['/usr/bin/python3', 'python3'].find(hasFramework);
    if (!program) {
        throw new Error(
            'The engine tests need djangorestframework, django-filter and psycopg2. Run .ci/install-databases.',
        );
    }
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const stop = await launch({
        program,
        args: [
            '-B',
            `${import.meta.dirname}/../django/server.py`,
            String(port),
            dataFolder('django'),
            postgresUrl,
        ],
        probe: () => fetch(`${url}/lookups/`),
    });
    return { url, stop };
}
