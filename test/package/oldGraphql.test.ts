import { readFileSync } from 'node:fs';
import { afterAll, expect, inject, test } from 'vitest';
import { startHasura } from '../backends/hasura/standIn.js';
import { copyFixture, install, versionsOf } from './harness/projects.js';
import { npm, run } from './harness/run.js';

const standIn = await startHasura(`
    create table posts (id int primary key, created_at timestamptz, released_on date);
    create table comments (id int primary key, post_id int references posts, posted_at timestamptz);
    insert into posts values
        (1, '2024-03-09T22:59:00Z', '2024-03-09'),
        (2, '2024-03-09T23:00:00Z', '2024-03-10'),
        (3, '2024-03-10T14:30:00Z', null);
    insert into comments values (1, 1, '2024-03-10T09:00:00Z');
`);
afterAll(() => standIn.close());

const documented = JSON.parse(
    /```json\n([^]*?)```/.exec(readFileSync('docs/backends/hasura.md', 'utf8'))![1],
);

/** Installs ra-data-hasura 0.6.1 beside ra-core 5, and asks it for 10 March in Berlin. */
async function daysWith(name: string, overrides: object) {
    const project = copyFixture('hasura', name);
    await npm(project, 'pkg', 'set', '--json', `overrides=${JSON.stringify(overrides)}`);
    await install(project, inject('tarball'));
    const versions = await versionsOf(project, 'ra-data-graphql');
    const days = JSON.parse(await run(project, process.execPath, 'days.cjs', standIn.url));
    return { majors: versions['ra-data-graphql'].map(version => parseInt(version)), ...days };
}

const right = { created_at: [2, 3], untyped: [2, 3], released_on: [2], 'comments.posted_at': [1] };

test('on ra-data-graphql 4 a day is right, with or without a schema from the client', async () => {
    expect(await daysWith('graphql4', { 'ra-data-hasura': { 'ra-core': '^5.5.0' } })).toEqual({
        majors: [4],
        plain: right,
        withCallbacks: right,
        introspecting: right,
    });
});

test('the overrides in docs/backends/hasura.md bring a ra-data-graphql that gives its schema', async () => {
    expect(await daysWith('graphql5', documented.overrides)).toEqual({
        majors: [5],
        plain: right,
        withCallbacks: right,
        introspecting: right,
    });
});
