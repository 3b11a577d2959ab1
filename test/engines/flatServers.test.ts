import { jsonServer } from 'ra-stacked-filters/params';
import { afterAll } from 'vitest';
import { isOnApiPlatform, startApiPlatform } from '../backends/apiPlatform.js';
import { fakeRestOverHttp, fakeRestRefusals } from '../backends/fakeRest.js';
import { isOnJsonServer, startJsonServer } from '../backends/jsonServer.js';
import { allowsUndocumented, onItsOwn, withFallback } from '../backends/params.js';
import { keysOf } from '../conformance/keysOf.js';
import { describeStacks } from '../conformance/stacks.js';
import { describeBackend } from '../conformance/suite.js';
import { propertyRun } from './propertyRun.js';

const [overHttp, json, hydra] = await Promise.all([
    fakeRestOverHttp(),
    startJsonServer(),
    startApiPlatform(),
]);
afterAll(() => Promise.all([overHttp, json, hydra].map(server => server.close())));

describeBackend(onItsOwn(overHttp, fakeRestRefusals), propertyRun);
describeBackend(withFallback(overHttp), propertyRun);

describeBackend(
    onItsOwn(json, { allows: allowsUndocumented(isOnJsonServer), cases: 39, share: 0.6 }),
    propertyRun,
);
describeBackend(withFallback(json), propertyRun);
describeStacks(onItsOwn(json), 0.3, 2000);
describeStacks(withFallback(json), 0.7, 1000);

const withBounds = jsonServer({ suffixes: ['_gte', '_lte'] });
describeStacks(onItsOwn({ ...json, name: 'json-server with only its bounds', dialect: withBounds }), 0.2);

describeBackend(
    onItsOwn(hydra, { allows: allowsUndocumented(isOnApiPlatform), cases: 52, share: 0.7 }),
    propertyRun,
);
describeStacks(onItsOwn(hydra), 0.2, 1000);

// The provider gives each record its IRI for an id, which is no number.
const testsId = (filter, options) => keysOf(filter, options).some(key => key.field === 'id');
describeBackend(withFallback(hydra, { allows: testsId, cases: 0, share: 0.1 }), propertyRun);
