import { fakeRest, jsonServer } from 'ra-stacked-filters/params';
import { afterAll } from 'vitest';
import { isOnApiPlatform, startApiPlatform } from '../backends/apiPlatform.js';
import { fakeRestInProcess, fakeRestOverHttp, isOnFakeRest } from '../backends/fakeRest.js';
import { isOnJsonServer, startJsonServer } from '../backends/jsonServer.js';
import { allowsUndocumented, onItsOwn, withFallback } from '../backends/params.js';
import { keysOf } from './keysOf.js';
import { describeStacks } from './stacks.js';
import { describeBackend } from './suite.js';

const run = { runs: Number(process.env.RUNS ?? 200), seed: Number(process.env.SEED ?? 0) };

const [overHttp, json, hydra] = await Promise.all([
    fakeRestOverHttp(),
    startJsonServer(),
    startApiPlatform(),
]);
afterAll(() => Promise.all([overHttp, json, hydra].map(server => server.close())));

const inProcess = fakeRestInProcess();
const onFakeRest = { allows: allowsUndocumented(isOnFakeRest), cases: 22, share: 0.5 };
describeBackend(onItsOwn(inProcess, onFakeRest), { ...run, runs: 5 * run.runs });
describeBackend(onItsOwn(overHttp, onFakeRest), run);
describeBackend(withFallback(inProcess), run);
describeStacks(onItsOwn(inProcess), 0.4, 2000);
describeStacks(withFallback(inProcess), 0.7, 2000);

describeBackend(onItsOwn(json, { allows: allowsUndocumented(isOnJsonServer), cases: 39, share: 0.6 }), run);
describeBackend(withFallback(json), run);
describeStacks(onItsOwn(json), 0.3);
describeStacks(withFallback(json), 0.7);

describeBackend(onItsOwn(hydra, { allows: allowsUndocumented(isOnApiPlatform), cases: 52, share: 0.7 }), run);
// The provider gives each record its IRI for an id, which is no number.
const testsId = (filter, options) => keysOf(filter, options).some(key => key.field === 'id');
describeBackend(withFallback(hydra, { allows: testsId, cases: 0, share: 0.1 }), run);
describeStacks(onItsOwn(hydra), 0.2);

// With fewer suffixes, conditions are said in other words.
for (const suffixes of [['_gte', '_lte', '_neq'], ['_gt', '_lt', '_neq_any', '_inc_any'], []]) {
    const server = {
        ...inProcess,
        name: `FakeRest with only [${suffixes}]`,
        dialect: fakeRest({ suffixes }),
    };
    describeStacks(onItsOwn(server), 0.2, 1000);
    describeStacks(withFallback(server), 0.7, 500);
}
describeStacks(
    onItsOwn({
        ...json,
        name: 'json-server with only its bounds',
        dialect: jsonServer({ suffixes: ['_gte', '_lte'] }),
    }),
    0.2,
);
