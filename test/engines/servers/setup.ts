import type { TestProject } from 'vitest/node';
import { startMariadb } from './mariadb.js';
import { startPostgres } from './postgres.js';

declare module 'vitest' {
    interface ProvidedContext {
        postgres: string;
        mariadb: string;
    }
}

/** One server of each kind for the whole run. Each test file makes its own database there. */
export default async function setup(project: TestProject) {
    const postgres = await startPostgres();
    const mariadb = await startMariadb();
    project.provide('postgres', postgres.url);
    project.provide('mariadb', mariadb.url);
    return () => Promise.all([postgres.stop(), mariadb.stop()]);
}
