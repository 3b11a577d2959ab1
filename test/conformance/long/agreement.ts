import { afterAll, it } from 'vitest';
import { connectHasura } from '../../backends/hasura/backend.js';
import { startHasura } from '../../backends/hasura/standIn.js';
import { serve, simpleGraphqlBackends } from '../../backends/jsonGraphqlServer.js';
import { memoryBackend } from '../../backends/memory.js';
import { startRest } from '../../backends/rest.js';
import type { Backend } from '../backend.js';
import { records } from '../fixtures.js';
import { rounds } from '../properties.js';
import { expectAgreement } from './agree.js';
import { directBackends } from './direct.js';

const { RUNS = 100_000, SEED = 0, WIRE } = process.env;

const standIn = await startHasura();
const servers: { close: () => Promise<void> }[] = [standIn];
afterAll(() => Promise.all(servers.map(server => server.close())));

async function wiredBackends(): Promise<Backend[]> {
    const [rest, graphql] = [await startRest(), serve(structuredClone(records))];
    servers.push(rest, graphql);
    // The server infers its schema from its data, and a generated set may lack a NULL that a later one has.
    await graphql.getIntrospection();
    return [rest.backend, (await connectHasura(standIn.url)).backend, ...simpleGraphqlBackends(graphql)];
}

it(`finds no disagreement in ${RUNS} filters`, async () => {
    const backends = [memoryBackend(), ...(WIRE ? await wiredBackends() : await directBackends(standIn))];
    await expectAgreement(backends, rounds({ runs: Number(RUNS), seed: Number(SEED), perDataSet: 100 }));
});
