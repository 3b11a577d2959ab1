import { afterAll, expect, it } from 'vitest';
import { connectHasura } from '../../backends/hasura/backend.js';
import { startHasura } from '../../backends/hasura/standIn.js';
import { serve, simpleGraphqlBackends } from '../../backends/jsonGraphqlServer.js';
import { memoryBackend } from '../../backends/memory.js';
import { startRest } from '../../backends/rest.js';
import type { Backend } from '../backend.js';
import { records } from '../fixtures.js';
import { checkProperties, rounds } from '../properties.js';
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
    const totals = backends.map(({ name }) => ({
        name,
        filters: 0,
        refused: 0,
        refusedUnderNot: 0,
        disagreements: 0,
    }));
    for (const round of rounds({ runs: Number(RUNS), seed: Number(SEED), perDataSet: 100 })) {
        for (const [index, backend] of backends.entries()) {
            const { disagreements, ...counts } = await checkProperties(backend, [round]);
            for (const name in counts) totals[index][name] += counts[name];
            totals[index].disagreements += disagreements.length;
            if (disagreements.length) console.log(backend.name, JSON.stringify(disagreements[0]));
        }
    }
    console.table(totals);
    for (const [index, { name, filters, refused, disagreements }] of totals.entries()) {
        expect(filters, name).toBeGreaterThan(0);
        expect(disagreements, name).toBe(0);
        expect(refused / filters, name).toBeLessThanOrEqual(backends[index].refusals?.share ?? 0);
    }
});
